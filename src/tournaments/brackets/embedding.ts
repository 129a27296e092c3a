import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import { quote } from '../../model/names';
import type { Database } from '../../platform/database';
import { Refusal } from '../../platform/refusal';
import { changeBracket } from './change-bracket';
import type { BracketRow } from './find-brackets';

export interface Embedding {
  readonly bracketId: string;
  readonly sites: readonly string[];
}

const MOST_SITES = 10;

/** An origin goes into a header, where much that a URL's host may hold would mean something else. */
const PLAIN_ORIGIN = /^https?:\/\/[a-z\d.-]{1,253}(:\d+)?$/;

/** "club.example/cup" is the site https://club.example. */
function readSite(given: string, index: number): string {
  const address = given.includes('://') ? given.trim() : `https://${given.trim()}`;
  const origin = URL.canParse(address) ? new URL(address).origin : '';
  if (PLAIN_ORIGIN.test(origin)) return origin;
  const message = `${quote(given)} is not the address of a site. Write it like https://club.example.`;
  throw InputError.at(`sites[${index}]`, message);
}

/** Says which other sites may show a published draw's page in a frame. */
export function allowEmbedding(
  db: Database,
  caller: Caller,
  { bracketId, sites }: Embedding,
): Promise<BracketRow> {
  return changeBracket(db, caller, { bracketId, permission: 'organise' }, async (tx, bracket) => {
    if (sites.length > MOST_SITES) {
      throw InputError.at('sites', `A draw can be embedded in ${MOST_SITES} sites at most. Name fewer.`);
    }
    const embeddingSites = [...new Set(sites.map(readSite))];
    const { count } = await tx.publication.updateMany({ where: { bracketId }, data: { embeddingSites } });
    if (count === 0) throw new Refusal('CONFLICT', 'This bracket has no public page. Publish it first.');
    return bracket;
  });
}
