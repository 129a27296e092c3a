import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { codeOf, reasonOf, SetupError } from '../setup-error';

/** What PostgreSQL's lock file says of the server that holds it. */
export interface Lock {
  readonly pid: number;
  readonly port: number;
  readonly status: string;
}

/** The folder that holds an embedded database: PostgreSQL's own files, its password and its log. */
export class DataFolder {
  readonly cluster: string;
  readonly logFile: string;
  private readonly passwordFile: string;

  constructor(readonly root: string) {
    this.cluster = path.join(root, 'postgres');
    this.logFile = path.join(root, 'postgres.log');
    this.passwordFile = path.join(root, 'postgres.password');
  }

  /** The major version of the PostgreSQL that wrote it, if it has a database. */
  get version(): string | undefined {
    return this.read(path.join(this.cluster, 'PG_VERSION'))?.trim();
  }

  get password(): string {
    const password = this.read(this.passwordFile)?.trim();
    if (password) return password;
    throw new SetupError(
      `${this.passwordFile} is missing or empty: copy a data folder whole, or restore a backup.`,
    );
  }

  /** It stays behind when the server is killed, so it alone does not show that one is running. */
  get lock(): Lock | undefined {
    const lines = this.read(path.join(this.cluster, 'postmaster.pid'))?.split('\n');
    return lines && { pid: Number(lines[0]), port: Number(lines[3]), status: lines[7]?.trim() ?? '' };
  }

  url(port: number): string {
    return `postgresql://marquee:${this.password}@127.0.0.1:${port}/postgres`;
  }

  /** Makes the folder and a password for a database to come. */
  create(): void {
    if (this.version) return;
    fs.mkdirSync(this.root, { recursive: true, mode: 0o700 });
    try {
      fs.writeFileSync(this.passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flag: 'wx' });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }

  /** The sentence for a failure of the file system. */
  unusable(cause: unknown): SetupError {
    return new SetupError(
      `Cannot use the data folder ${this.root} (${reasonOf(cause)}): check who owns it, or choose another with --data-dir.`,
      { cause },
    );
  }

  private read(file: string): string | undefined {
    try {
      return fs.readFileSync(file, 'utf8');
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw this.unusable(error);
    }
  }
}
