/** Keeps work that would hold up other requests off the main thread. */
import { packagePath } from '../../platform/package-path';
import { ThreadPool } from './thread-pool';

/** A chore on this much JSON takes a few milliseconds, which is less than a thread takes to start. */
const SMALL_CHARACTERS = 64_000;

type Tasks<Module> = Record<keyof Module, (...args: never[]) => unknown>;

/** Calls one of a module's functions, in the turn of the account for which it works. */
export type RunTask<Module extends Tasks<Module>> = <Name extends keyof Module & string>(
  account: string,
  name: Name,
  ...args: Parameters<Module[Name]>
) => Promise<Awaited<ReturnType<Module[Name]>>>;

// Two pools, so that an edit or a page never waits for a search to use up its time.
const searchThreads = new ThreadPool(true);
const choreThreads = new ThreadPool();

function runner<Module extends Tasks<Module>>(pool: ThreadPool, path: string): RunTask<Module> {
  const file = packagePath(`dist/${path}.js`);
  return (account, name, ...args) => pool.run(account, { file, name, args }) as never;
}

/** For functions that may be slow on any input. `path` is their module's, from the root and with no extension. */
export const searches = <Module extends Tasks<Module>>(path: string): RunTask<Module> =>
  runner(searchThreads, path);

/** For functions whose time follows the length of the JSON texts that they are given. Small ones need no thread. */
export function chores<Module extends Tasks<Module>>(path: string, module: Module): RunTask<Module> {
  const onThread = runner<Module>(choreThreads, path);
  return async (account, name, ...args): Promise<Awaited<ReturnType<Module[typeof name]>>> => {
    const length = args.reduce((sum, arg: unknown) => sum + (typeof arg === 'string' ? arg.length : 0), 0);
    return length > SMALL_CHARACTERS ? onThread(account, name, ...args) : (module[name](...args) as never);
  };
}
