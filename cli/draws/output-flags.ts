import type { Command } from 'commander';
import { EXPORT_FORMATS } from '../../src/formats/export/export-format';

export interface OutputFlags {
  readonly json?: boolean;
  readonly format?: string;
  readonly out?: string;
  readonly title?: string;
  readonly thirdPlace?: boolean;
}

/** The flags of every command that ends with a bracket. */
export const addOutputFlags = (command: Command, jsonHelp: string): Command =>
  command
    .option('--json', jsonHelp)
    .option('--format <name>', `export the bracket as ${EXPORT_FORMATS.join(', ')}`)
    .option('--out <path>', 'write the export to this file, or into this folder')
    .option('--title <text>', "the bracket's heading (default: the file's name)")
    .option('--third-place', 'add a match for third place');
