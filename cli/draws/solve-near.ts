/** `marquee solve --near`: the service's mend and redraw, on files. */
import { SolverThread } from '../../jobs/solver-thread';
import { describeRivalry } from '../../src/model/broken-rules';
import { InputError } from '../../src/model/input-error';
import { LIMITS } from '../../src/model/limits';
import { predictedRivalries, ruledSlots } from '../../src/model/live/worth';
import { printable } from '../../src/model/names';
import type { ProblemFile } from '../../src/model/problem-file';
import { readProblem } from '../../src/model/reading/read-problem';
import { reportPreferences } from '../../src/model/score';
import { assertCovers } from '../../src/solver/algorithms';
import type { Outcome, SolveOptions } from '../../src/solver/outcome';
import { adopt } from '../../src/tournaments/amendments/adopt-lines';
import { open, type OpenDraw } from '../../src/tournaments/amendments/draft';
import { openDrawFile, snapshotOfFile } from '../../src/tournaments/amendments/draw-file';
import { describeMove, movesBetween } from '../../src/tournaments/amendments/moves';
import {
  conflictOf,
  planNear,
  proposalOf,
  valueAndBound,
  type NearPlan,
} from '../../src/tournaments/amendments/near';
import { describeMisses } from './describe-misses';
import { describeOutcome, describeValue, verdictLine } from './describe-outcome';
import { FaultList } from './fault-list';
import { figure } from './figures';
import { parseJson } from './parse-json';
import { planExport, type ExportPlan } from './plan-export';
import { printReport, type Report } from './present';
import { parseDrawFile } from './read-draw-file';
import { readSolveOptions, type SolveFlags } from './read-solve-options';
import { labelOf, readTextFile, STANDARD_INPUT } from './read-text-file';
import { solveInView } from './solve-in-view';

interface Work {
  readonly options: SolveOptions;
  readonly exportPlan: ExportPlan | undefined;
  readonly before: OpenDraw;
  readonly plan: NearPlan;
  /** Whether the draw came with its amendments, to which this one is then added. */
  readonly hasRecord: boolean;
}

export async function solveNear(files: readonly string[], flags: SolveFlags): Promise<void> {
  const thread = new SolverThread();
  const interrupt = new AbortController();
  const onInterrupt = (): void => interrupt.abort();
  try {
    const work = await checkEverything(files, flags);
    process.on('SIGINT', onInterrupt);
    const outcome = await solveInView(thread, work.plan.remaining.file, work.options, interrupt.signal);
    const report = outcome.slots ? reportProposal(work, outcome, flags) : reportFailure(work.plan, outcome);
    await printReport({ file: files[0], ...report }, flags, work.exportPlan);
  } finally {
    await thread.close();
    process.off('SIGINT', onInterrupt);
  }
}

async function checkEverything(files: readonly string[], flags: SolveFlags): Promise<Work> {
  const [[file], { near }] = [files, flags];
  if (near === undefined) {
    throw InputError.at(
      '--redraw',
      'A redraw needs the draw whose survivors it pairs. Name its file with --near.',
    );
  }
  if (files.length > 1) throw InputError.at('--near', 'A draw belongs to one problem file. Name only that.');
  if (file === STANDARD_INPUT && near === STANDARD_INPUT) {
    throw InputError.at(
      '--near',
      'The problem is already read from standard input. Name a file for the draw.',
    );
  }

  const faults = new FaultList();
  const options = await faults.check('', () => readSolveOptions(flags));
  const exportPlan = await faults.check('', () => planExport(flags, files, [file, near]));
  const given = await faults.check(labelOf(file), async () => {
    const content = await parseJson(await readTextFile(file));
    return { problem: readProblem(content), now: snapshotOfFile(content as ProblemFile) };
  });
  const drawn = await faults.check(labelOf(near), async () => {
    const text = await readTextFile(near);
    if (!given) return undefined;
    const content = await parseDrawFile(given.problem, text);
    const names = given.problem.players.map(({ name }) => name);
    return { before: openDrawFile(content, names), hasRecord: 'amendments' in content };
  });
  faults.finish();

  const plan = await faults.check(labelOf(file), () => {
    const plan = planNear(drawn!.before, given!.now, flags.redraw === true);
    assertCovers(options!.algorithm ?? 'AUTO', readProblem(plan.remaining.file));
    return plan;
  });
  faults.finish();
  const stallSeconds = options!.stallSeconds ?? LIMITS.defaultNearStallSeconds;
  return { options: { ...options, stallSeconds }, exportPlan, ...drawn!, plan: plan! };
}

function reportFailure(plan: NearPlan, outcome: Outcome): Omit<Report, 'file'> {
  const data = { ...outcome, conflict: outcome.conflict && conflictOf(plan, outcome.conflict) };
  return { shown: undefined, data, paragraphs: [describeOutcome(open(plan).saved.draw.problem, data)] };
}

function reportProposal(work: Work, outcome: Outcome, { thirdPlace }: SolveFlags): Omit<Report, 'file'> {
  const { before, plan, hasRecord } = work;
  const proposal = proposalOf(plan, outcome.slots!);
  const hasThirdPlaceMatch = proposal.row.hasThirdPlaceMatch || thirdPlace === true;
  const { draw, row } = open({ ...proposal, row: { ...proposal.row, hasThirdPlaceMatch } }, proposal).saved;
  const { problem } = draw;
  const played = predictedRivalries(draw);
  const moves = movesBetween(before.saved, proposal.saved);
  const { status, algorithm, solveMs } = outcome;
  const data = {
    status,
    slots: draw.slots.map((rank) => (rank === null ? null : problem.players[rank].name)),
    ...valueAndBound(proposal, outcome),
    leftOut: [...problem.rivalries.keys()].filter((index) => !played.has(index)),
    ...reportPreferences(problem, ruledSlots(draw)),
    moves: moves.map(({ name, fromLine, toLine }) => ({ name, fromLine, toLine })),
    algorithm,
    solveMs,
  };

  const made = hasRecord && moves.length > 0 ? adopt(before, proposal, []) : undefined;
  const amendments = made
    ? [...row.amendments, { kind: made.kind, summary: made.summary, createdAt: new Date().toISOString() }]
    : row.amendments;
  const leftOut = data.leftOut.map((index) => describeRivalry(problem, problem.rivalries[index]));
  const findings = [
    moves.length === 0 ? 'nobody moves' : `${moves.length} ${moves.length === 1 ? 'move' : 'moves'}`,
    describeValue(problem, data.value, data.leftOut),
    ...(status === 'OPTIMAL' ? [] : doubts(outcome, data.value, data.bound)),
  ];
  const paragraphs = [
    ...listUnder('Moves', moves.map(describeMove)),
    ...listUnder('Left out, by the results or under the predictions', leftOut),
    ...describeMisses(problem, data),
    verdictLine(outcome, findings.join('; ')),
  ];
  return { shown: { draw, schedules: row.matches, amendments }, data, paragraphs };
}

/** What a search that ended without a proof has left open. */
function doubts({ misplaced = 0, clashes = [] }: Outcome, value: number, bound: number): string[] {
  return [
    ...(misplaced > 0 || clashes.some(Boolean)
      ? ['another draw may keep closer to the lines and the preferences']
      : []),
    ...(figure(bound) === figure(value) ? [] : [`none that is as close passes ${figure(bound)}`]),
  ];
}

const listUnder = (heading: string, rows: readonly string[]): string[] =>
  rows.length === 0 ? [] : [[heading, ...rows.map(printable)].join('\n  ')];
