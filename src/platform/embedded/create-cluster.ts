import { once } from 'node:events';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { SetupError } from '../setup-error';
import type { DataFolder } from './data-folder';
import type { Programs } from './programs';

const OPTIONS = [
  '--username=marquee',
  '--auth=scram-sha-256',
  '--pwfile=/dev/stdin',
  '--encoding=UTF8',
  // The built-in locale needs nothing of the system, so the folder can move to another.
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
];

// Node gives a child a socket for its input, which /dev/stdin cannot open; `cat` turns it into a pipe.
const THROUGH_A_PIPE = 'cat | "$@" >/dev/null';

/** Makes an empty database beside its place and then moves it there, so that no half-made one is ever found. */
export async function createCluster(folder: DataFolder, programs: Programs): Promise<void> {
  const draft = fs.mkdtempSync(`${folder.cluster}-new-`);
  try {
    programs.handOver(draft);
    const initdb = programs.run(THROUGH_A_PIPE, 'initdb', draft, OPTIONS, 'pipe');
    initdb.stdin?.end(`${folder.password}\n`);
    const [complaint] = await Promise.all([text(initdb.stderr!), once(initdb, 'close')]);
    if (initdb.exitCode !== 0) {
      throw new SetupError(
        `Cannot make a database in ${folder.root} (${complaint.split('\n')[0]}): mend that, or set DATABASE_URL to a server of your own.`,
      );
    }
    // Another process may have got there first, and then PostgreSQL's lock settles which of us goes on.
    if (!folder.version) fs.renameSync(draft, folder.cluster);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
