import { SetupError } from './setup-error';

export type Environment = Readonly<Record<string, string | undefined>>;

/** A kind of value: how to read it from text, and how to describe it to someone who got it wrong. */
export interface Kind<Value> {
  readonly description: string;
  /** Its text may hold a password, and is never repeated. */
  readonly isSecret?: boolean;
  parse(text: string): Value | undefined;
}

export const anyText: Kind<string> = { description: 'text', parse: (text) => text };

export function wholeNumber(least: number, most = 2 ** 31 - 1): Kind<number> {
  return {
    description: `a whole number from ${least} to ${most}`,
    parse: (text) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
  };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Kind<Choice> {
  return {
    description: `one of ${choices.join(', ')}`,
    parse: (text) => choices.find((choice) => choice === text.toLowerCase()),
  };
}

export function address(example: string, ...schemes: string[]): Kind<string> {
  return {
    description: `an address such as ${example}`,
    isSecret: true,
    parse: (text) =>
      URL.canParse(text) && schemes.some((scheme) => text.startsWith(`${scheme}://`)) ? text : undefined,
  };
}

export const origins: Kind<string[]> = {
  description: '*, or origins between commas such as https://app.example.org,http://localhost:5173',
  parse(text) {
    const read = text.split(',').map((part) => {
      const given = part.trim();
      if (given === '*') return given;
      const url = URL.canParse(given) ? new URL(given) : undefined;
      return url?.host && ['', '/'].includes(url.pathname) && !/[*?#@]/.test(given)
        ? `${url.protocol}//${url.host}`
        : undefined;
    });
    return read.every((origin) => origin !== undefined) ? read : undefined;
  },
};

/** One setting's value. An empty one counts as unset, since Compose passes unset variables that way. */
export function readSetting<Value>(env: Environment, name: string, kind: Kind<Value>): Value | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  const value = kind.parse(text);
  if (value !== undefined) return value;
  const found = kind.isSecret ? '' : `, not ${JSON.stringify(text)}`;
  throw new SetupError(`${name} must be ${kind.description}${found}.`);
}
