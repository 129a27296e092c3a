import { codeOf, SetupError } from './setup-error';

/** A failure to listen as a sentence for the operator, naming the setting to change. Any other error stays as it is. */
export function explainListenError(
  error: unknown,
  { host, port }: { host: string; port: number },
  setting: { host: string; port: string },
): unknown {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return new SetupError(
        `Port ${port} is in use: stop what has it, or choose another with ${setting.port}.`,
      );
    case 'EACCES':
      return new SetupError(
        `This user may not listen on port ${port}: choose a higher one with ${setting.port}.`,
      );
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
    case 'EINVAL':
      return new SetupError(
        `${host} is not an address of this machine: choose another with ${setting.host}.`,
      );
    default:
      return error;
  }
}
