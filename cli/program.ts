import fs from 'node:fs';
import { Command, CommanderError } from 'commander';
import { describeFault, InputError } from '../src/model/input-error';
import { packagePath } from '../src/platform/package-path';
import { codeOf, SetupError } from '../src/platform/setup-error';
import { addBackupCommand } from './backup';
import { addImportCommand } from './import';
import { addLotCommand } from './lot';
import { addResetPasswordCommand } from './reset-password';
import { addRestoreCommand } from './restore';
import { addScoreCommand } from './score';
import { addServeCommand } from './serve';
import { addSolveCommand } from './solve';
import { addWorkerCommand } from './worker';

const OWN_FAILURE = 1;
const BAD_INPUT = 2;

/** Each command loads what it needs only when it runs, so that `solve` never waits for the service's packages. */
function createProgram(): Command {
  const manifest = fs.readFileSync(packagePath('package.json'), 'utf8');
  const { description, version } = JSON.parse(manifest) as Record<string, string>;
  const program = new Command('marquee').description(description).version(version).exitOverride();
  addServeCommand(program);
  addWorkerCommand(program);
  addSolveCommand(program);
  addLotCommand(program);
  addScoreCommand(program);
  addImportCommand(program);
  addBackupCommand(program);
  addRestoreCommand(program);
  addResetPasswordCommand(program);
  return program;
}

/** Says what went wrong, and returns the exit code. Only a failure of our own gets a stack trace. */
function report(error: unknown): number {
  // Commander has had its say already, and also ends this way after --help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError) console.error(error.faults.map(describeFault).join('\n'));
  else if (error instanceof SetupError) console.error(error.message);
  else console.error(error instanceof Error ? error.stack : error);
  return error instanceof InputError || error instanceof SetupError ? BAD_INPUT : OWN_FAILURE;
}

// Whoever was reading, such as `head`, has had enough.
process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : report(error)));

createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = report(error)));
