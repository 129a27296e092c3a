import { LIMIT_SETTINGS, type Limits } from '../../platform/limit-settings';
import { Refusal } from '../../platform/refusal';

const SENTENCES = {
  bodyBytes: (most) => `A request has at most ${most} bytes. Send less at a time.`,
  jsonDepth: (most) => `JSON may be nested ${most} deep at most. Check for a stray bracket.`,
  jsonValues: (most) => `A request holds at most ${most} JSON values. Send less at a time.`,
  queryLength: (most) => `A query has at most ${most} characters. Pass large values as variables.`,
  queryTokens: (most) =>
    `A query has at most ${most} words, signs and lines. Pass large values as variables.`,
  queryDepth: (most) => `Fields may be nested ${most} deep at most. Ask in several queries.`,
  queryAliases: (most) => `An operation has at most ${most} aliases. Ask in several requests.`,
  queryCost: (most) => `An operation may cost ${most} at most. Ask for smaller pages or fewer nested lists.`,
  queryComparisons: (most) =>
    `Checking a query may take ${most} comparisons at most. Ask for each field once, and leave out what will not run.`,
  answerValues: (most) =>
    `An answer holds at most ${most} values. Ask for smaller pages or fewer fields. Any change that you asked for was made.`,
  answerBytes: (most) =>
    `An answer has at most ${most} bytes. Ask for smaller pages or fewer exports. Any change that you asked for was made.`,
  readBytes: (most) =>
    `An operation reads at most ${most} bytes of tournaments and brackets. Ask for fewer at a time. Any change that you asked for was made.`,
  subscriptionsPerConnection: (most) =>
    `A connection runs at most ${most} operations at once. End one first.`,
} satisfies Partial<Record<keyof Limits, (most: number) => string>>;

/** The refusal for a request that is past one of the limits on size. It names the setting, for the operator. */
export function exceeded(limits: Limits, name: keyof typeof SENTENCES, found?: number): Refusal {
  const details = { setting: LIMIT_SETTINGS[name].variable, limit: limits[name], found };
  return new Refusal('LIMIT_EXCEEDED', SENTENCES[name](limits[name]), details);
}

/** The refusal for a large request from a caller who has no token, or whose token has ended. */
export function needsToken({ anonymousBodyBytes: limit }: Limits): Refusal {
  const message = `A request of more than ${limit} bytes needs a valid token. Get one from logIn.`;
  return new Refusal('UNAUTHENTICATED', message, {
    setting: LIMIT_SETTINGS.anonymousBodyBytes.variable,
    limit,
  });
}
