import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type { Origin, TitledDraw } from '../../src/formats/export/export-format';
import { toText } from '../../src/formats/export/to-text';
import type { Slots } from '../../src/model/bracket';
import { InputError } from '../../src/model/input-error';
import { liveDraw } from '../../src/model/live/live-draw';
import { printable } from '../../src/model/names';
import type { Problem } from '../../src/model/problem';
import type { PreferenceReport, Score } from '../../src/model/score';
import type { Outcome } from '../../src/solver/outcome';
import { describeBracket } from './describe-bracket';
import { describeMisses } from './describe-misses';
import type { OutputFlags } from './output-flags';
import { stemOf, type ExportPlan } from './plan-export';

/** What a command found for one problem file. */
export interface Finding {
  readonly file: string;
  readonly problem: Problem;
  readonly slots: Slots | undefined;
  /** How the bracket came to be, for an export's caption. Default: arranged. */
  readonly origin?: Origin;
  /** What `--json` prints. */
  readonly data: Partial<Pick<Score, 'leftOut' | 'chances'> & Pick<Outcome, 'slots'>> & PreferenceReport;
  /** The last lines of the report, which stay in sight under a tall bracket. */
  readonly verdict: string;
}

/** The same, in words. */
export interface Report {
  readonly file: string;
  /** Absent without a bracket, and where none is printed or exported. */
  readonly shown: Omit<TitledDraw, 'title'> | undefined;
  readonly data: object;
  /** What follows the bracket. */
  readonly paragraphs: readonly string[];
}

/** Prints a finding as the flags ask, and exports its bracket. `index` is its place among the problem files. */
export function present(
  finding: Finding,
  flags: OutputFlags,
  plan: ExportPlan | undefined,
  index = 0,
): Promise<void> {
  const { file, problem, slots, origin, data, verdict } = finding;
  const shown =
    slots && (plan || !flags.json) ? { origin, draw: liveDraw(problem, slots, [], flags) } : undefined;
  const paragraphs = flags.json
    ? []
    : [...(slots ? describeBracket(problem, slots, data) : []), ...describeMisses(problem, data), verdict];
  return printReport({ file, shown, data, paragraphs }, flags, plan, index);
}

export async function printReport(
  report: Report,
  flags: OutputFlags,
  plan: ExportPlan | undefined,
  index = 0,
): Promise<void> {
  const { file, shown, data, paragraphs } = report;
  const title = flags.title ?? stemOf(file);
  const titled = shown && { title, ...shown };
  const target = plan?.targets?.[index];
  // Where standard output carries the export, the report keeps out of its way.
  const reportTo = plan && target === undefined ? process.stderr : process.stdout;

  if (flags.json) reportTo.write(`${JSON.stringify(data)}\n`);
  else {
    const heading = titled && !plan ? toText(titled).trimEnd() : printable(title);
    reportTo.write(`${index > 0 ? '\n' : ''}${[heading, ...paragraphs].join('\n\n')}\n`);
  }
  if (!plan) return;
  if (!titled) return void process.stderr.write('There is no bracket, so nothing was exported.\n');

  // The other formats need packages that take longer to load than most solves take.
  const { exportDraw, exportFile } = await import('../../src/formats/export/export-draw');
  try {
    if (target === undefined) return void process.stdout.write(exportDraw(plan.format, titled));
    save(target, exportFile(plan.format, titled));
    process.stderr.write(`Wrote ${printable(target)}.\n`);
  } catch (error) {
    // The bracket may have taken an hour to find, so it is shown even though it cannot be exported.
    if (!flags.json) reportTo.write(`\n${toText(titled)}\n`);
    throw error instanceof InputError ? InputError.at('--format', error.faults[0].message) : error;
  }
}

/** Replaces a file whole or not at all. A pipe or a device can only be written to. */
export function save(target: string, text: string): void {
  const exists = existsSync(target);
  if (exists && !statSync(target).isFile()) return writeFileSync(target, text);
  const file = exists ? realpathSync(target) : target;
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
