import { readConfig } from '../../src/platform/config';

export type Part = 'bare' | 'serve' | 'worker';

/** Each part loads only its own code, as it would on its own. */
async function start(part: Part): Promise<{ url?: string }> {
  const config = readConfig(process.env);
  if (part === 'bare') return (await import('./bare-stack')).startBareStack(config);
  if (part === 'serve') return (await import('../../cli/start-server')).startServer(config);
  await (await import('../../cli/start-runtime')).startRuntime(config);
  return {};
}

// One process of the benchmark. It says where it listens, answers any message with its memory, and dies with its parent.
process.on('disconnect', () => process.exit());
process.on('message', () => {
  gc!();
  process.send!(process.memoryUsage());
});
void start(process.argv[2] as Part).then(({ url }) => process.send!({ url }));
