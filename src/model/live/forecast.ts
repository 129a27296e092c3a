import { liveDraw, matchAt, type LiveDraw } from './live-draw';
import { hasResult } from './match';
import { playResults } from './play-results';

/** The draw played to its end: real results where there are any, and the predictions from there on. */
export function forecast(draw: LiveDraw): LiveDraw {
  const { problem, slots, thirdPlace } = draw;
  const played = playResults(slots, thirdPlace, (place, [top, bottom]) => {
    const match = matchAt(draw, place);
    const favourite = problem.predictions.beats(top, bottom) ? top : bottom;
    return { ...place, winner: hasResult(match) ? (match.winner ?? null) : favourite };
  });
  const results = played.map(({ round, position, winner }) => ({ round, position, winner: winner ?? null }));
  return liveDraw(problem, slots, results, { thirdPlace });
}
