import { favouriteIn, liveDraw, resultsIn, sourceOf, type LiveDraw } from './live-draw';
import { playResults } from './play-results';

/** The draw played to its end: real results where there are any, and the predictions from there on. */
export function forecast(draw: LiveDraw): LiveDraw {
  const { problem, slots, matches } = draw;
  const played = playResults(draw, sourceOf(problem.size, resultsIn(matches)), favouriteIn(problem));
  return liveDraw(problem, slots, resultsIn(played), draw);
}
