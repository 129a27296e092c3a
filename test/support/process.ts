import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../../src/platform/package-path';
import type { Environment } from '../../src/platform/settings';
import { eventually } from './eventually';

/** The built command as a process of its own, with no settings but these. */
export class MarqueeProcess {
  stdout = '';
  stderr = '';
  /** Its exit code, or null if a signal ended it. */
  readonly ended: Promise<number | null>;
  private readonly child;

  constructor(args: string[], env: Environment = {}) {
    this.child = spawn(process.execPath, [packagePath('dist/cli/marquee.js'), ...args], {
      env: { PATH: process.env.PATH, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.ended = once(this.child, 'close').then(([code]) => code);
  }

  get isRunning() {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  get log() {
    return this.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  /** Where `serve` listens, once it is ready. */
  get url(): string {
    return this.log.find(({ msg }) => msg === 'Listening').url;
  }

  async ready() {
    await eventually(() => expect(!this.isRunning || this.stderr.includes('Ctrl-C')).toBe(true));
    if (!this.isRunning) throw new Error(`It did not start: ${this.stderr}`);
    return this;
  }

  signal(signal: NodeJS.Signals) {
    this.child.kill(signal);
  }

  stop(signal: NodeJS.Signals) {
    this.signal(signal);
    return this.ended;
  }
}

/** Makes temporary folders, and removes them after the file's tests. */
export function useFolders() {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'marquee-test-'));
  // As root, PostgreSQL runs as another user; a private parent is the hard case for that, and stays in every test.
  afterAll(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 20 }));
  return () => fs.mkdtempSync(path.join(root, 'folder-'));
}
