import { accessSync, constants, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import { EXPORT_FORMATS, FILE_TYPES, type ExportFormat } from '../../src/formats/export/export-format';
import { InputReader } from '../../src/model/reading/input-reader';
import { quote } from '../../src/model/names';
import type { OutputFlags } from './output-flags';
import { asConstant } from './read-solve-options';
import { STANDARD_INPUT } from './read-text-file';

export interface ExportPlan {
  readonly format: ExportFormat;
  /** A path for each problem file; undefined for standard output. */
  readonly targets: readonly string[] | undefined;
}

export const stemOf = (file: string): string => (file === STANDARD_INPUT ? 'draw' : path.parse(file).name);

/** Settles what is exported and where, before any time is spent on a bracket that could not be saved. */
export function planExport(
  { json, format: named, out }: OutputFlags,
  problems: readonly string[],
  inputs: readonly string[] = problems,
): ExportPlan | undefined {
  if (named === undefined && out === undefined) return undefined;
  const reader = new InputReader();
  const format = reader.choice('--format', asConstant(named) ?? formatOf(out!), EXPORT_FORMATS);
  const isFolder = out !== undefined && (/[\\/]$/.test(out) || statOf(out)?.isDirectory());

  if (named === undefined && !format) {
    reader.fault('--out', `${quote(out!)} does not tell the format. Add --format.`);
  }
  if (json && out === undefined) {
    reader.fault('--format', 'With --json, standard output is taken. Add --out, or leave one flag out.');
  }
  if (problems.length > 1 && !isFolder) {
    reader.fault('--out', 'Several problem files give several exports. Name a folder for them.');
  }
  reader.finish();
  if (out === undefined) return { format: format!, targets: undefined };

  const { extension } = FILE_TYPES[format!];
  const targets = problems.map((file) => (isFolder ? path.join(out, `${stemOf(file)}.${extension}`) : out));
  const inputStats = inputs.map(statOf);
  targets.forEach((target, index) => {
    const fault =
      targets.indexOf(target) < index
        ? `Two problem files would both be written to ${quote(target)}. Rename one.`
        : faultOfTarget(target, inputStats);
    if (fault) reader.fault('--out', fault);
  });
  reader.finish();
  return { format: format!, targets };
}

/** Why this file should not be written by a command that reads those, if it should not. */
export function faultOfTarget(target: string, inputs: readonly (Stats | undefined)[]): string | undefined {
  const stats = statOf(target);
  if (stats?.isFile() && inputs.some((input) => input?.ino === stats.ino && input.dev === stats.dev)) {
    return `${quote(target)} is one of the files to be read. Choose another name.`;
  }
  if (stats?.isDirectory() || !isWritable(stats ? target : path.dirname(target) + path.sep)) {
    return `${quote(target)} cannot be written. Check that its folder exists and is yours.`;
  }
  return undefined;
}

/** The longest extension decides, so that "cup.seeds.txt" is a seed list and "cup.txt" is not. */
function formatOf(out: string): ExportFormat | undefined {
  const name = out.toLowerCase();
  const known = EXPORT_FORMATS.findLast((format) => name.endsWith(`.${FILE_TYPES[format].extension}`));
  return known ?? (name.endsWith('.json') ? 'JSON' : undefined);
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
