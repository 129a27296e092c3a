import fs from 'node:fs';
import path from 'node:path';
import { MarqueeProcess, useFolders } from './process';

/** Runs the built command to its end. */
export async function marquee(...args: string[]) {
  const run = new MarqueeProcess(args);
  return { code: await run.ended, stdout: run.stdout, stderr: run.stderr };
}

/** Writes files, each in a temporary folder of its own, and returns their paths. An object is written as JSON. */
export function useFiles() {
  const newFolder = useFolders();
  return (name: string, content: unknown) => {
    const file = path.join(newFolder(), name);
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.writeFileSync(file, isRaw ? content : JSON.stringify(content));
    return file;
  };
}
