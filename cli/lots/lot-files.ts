/** What the three forms of `marquee lot` do. */
import path from 'node:path';
import { InputError } from '../../src/model/input-error';
import { printable, quote } from '../../src/model/names';
import { demandsOf, type Problem } from '../../src/model/problem';
import { isRecord } from '../../src/model/reading/input-reader';
import { readDraw } from '../../src/model/reading/read-draw';
import { score } from '../../src/model/score';
import { lotOf, randomText, type Lot } from '../../src/solver/lot/draw-lot';
import { UNPROVEN_MISSES, WAYS_IN_WORDS } from '../../src/solver/lot/lot-in-words';
import type { LotOutcome } from '../../src/solver/lot/lot-task';
import { digestOf, readTerms, type Terms } from '../../src/solver/lot/terms';
import { wordsOf } from '../../src/solver/lot/version-1/text';
import { describeOutcome } from '../draws/describe-outcome';
import { FaultList } from '../draws/fault-list';
import { parseJson } from '../draws/parse-json';
import { planExport } from '../draws/plan-export';
import { present, save } from '../draws/present';
import { labelOf, readTextFile } from '../draws/read-text-file';
import type { DrawFlags, NowFlags, PrepareFlags } from './lot-flags';
import { checkTermsTarget, settleFile } from './settle-file';

/** What `prepareLot` would have given. */
function asPrepared({ status, conflict, prepared }: LotOutcome): object {
  const terms: unknown = prepared && JSON.parse(prepared.terms);
  return { status, conflict, terms, sha256: prepared?.sha256 };
}

const caveatsOf = ({ status }: LotOutcome): string[] => (status === 'OPTIMAL' ? [] : [UNPROVEN_MISSES]);

const describeLot = ({ sha256, way }: Lot, text: string): string[] => [
  `Drawn by lot. ${WAYS_IN_WORDS[way]}`,
  `SHA-256 of the terms: ${sha256}`,
  `Text: ${printable(wordsOf(text))}`,
];

function describePreparing(problem: Problem, outcome: LotOutcome): string {
  const { prepared } = outcome;
  if (!prepared) return describeOutcome(problem, outcome);
  return [
    ['These terms make public:', ...prepared.discloses].join('\n  '),
    ...caveatsOf(outcome),
    `SHA-256 of the terms: ${prepared.sha256}`,
    'Announce it, and where the text will come from, before anybody can know that text.',
  ].join('\n');
}

function saveTerms(target: string, terms: string): void {
  save(target, terms);
  process.stderr.write(`Wrote ${printable(target)}.\n`);
}

export async function prepareFile(file: string, flags: PrepareFlags): Promise<void> {
  const { json, out } = flags;
  const faults = new FaultList();
  await faults.check('--out', () => checkTermsTarget(out));
  const { problem, outcome } = await settleFile(file, flags, faults);
  const { prepared } = outcome;

  if (prepared && out !== undefined) saveTerms(out, prepared.terms);
  if (json) process.stdout.write(`${JSON.stringify(asPrepared(outcome))}\n`);
  else if (out !== undefined) process.stdout.write(`${describePreparing(problem, outcome)}\n`);
  else {
    if (prepared) process.stdout.write(prepared.terms);
    process.stderr.write(`${describePreparing(problem, outcome)}\n`);
  }
}

export async function drawNow(file: string, flags: NowFlags): Promise<void> {
  const faults = new FaultList();
  const inputs = [file, flags.sameRivalriesAs ?? file];
  const plan = await faults.check('', () => planExport(flags, [file], inputs));
  await faults.check('--terms', () => {
    checkTermsTarget(flags.terms);
    if (flags.terms !== undefined && plan?.targets?.some((out) => !path.relative(out, flags.terms!))) {
      throw InputError.at('', 'The export is written to this file. Choose another name.');
    }
  });
  const { problem, outcome } = await settleFile(file, flags, faults);
  if (!outcome.prepared) {
    const verdict = describeOutcome(problem, outcome);
    return present({ file, problem, slots: undefined, data: asPrepared(outcome), verdict }, flags, plan);
  }

  if (flags.terms !== undefined) saveTerms(flags.terms, outcome.prepared.terms);
  const text = randomText();
  const lot = lotOf(readTerms(JSON.parse(outcome.prepared.terms)), text);
  const slots = readDraw(problem, lot.slots);
  const data = { ...asPrepared(outcome), text, ...lot, ...score(problem, slots) };
  const verdict = [
    ...describeLot(lot, text),
    ...caveatsOf(outcome),
    'The text was chosen here, so nothing shows others that this was the only lot drawn.',
  ].join('\n');
  await present({ file, problem, slots, origin: 'LOT', data, verdict }, flags, plan);
}

export async function drawFromFile(file: string, text: string, flags: DrawFlags): Promise<void> {
  const faults = new FaultList();
  const plan = await faults.check('', () => planExport(flags, [file]));
  const terms = await faults.check(labelOf(file), () => readTermsFile(file, flags.sha256));
  await faults.check('', () => wordsOf(text));
  faults.finish();

  const lot = lotOf(terms!, text);
  const problem = shownProblem(terms!);
  const slots = readDraw(problem, lot.slots);
  const verdict = describeLot(lot, text).join('\n');
  await present({ file, problem, slots, origin: 'LOT', data: lot, verdict }, flags, plan);
}

/** The terms themselves, or what `--json` printed with them. */
async function readTermsFile(file: string, announced: string | undefined): Promise<Terms> {
  const json = await parseJson(await readTextFile(file));
  const terms = readTerms(isRecord(json) && 'terms' in json && !('method' in json) ? json.terms : json);
  const digest = digestOf(terms);
  if (announced === undefined || announced.trim().toLowerCase() === digest) return terms;
  const message = `The SHA-256 of these terms is ${digest}, not ${quote(announced)}. Ask for the terms that were announced.`;
  throw InputError.at('', message);
}

/** The ratings in terms are only an order, and their optional rivalries only excuse clashes, so neither is shown. */
const shownProblem = ({ problem }: Terms): Problem => ({
  ...problem,
  players: problem.players.map(({ name }) => ({ name })),
  rivalries: demandsOf(problem),
});
