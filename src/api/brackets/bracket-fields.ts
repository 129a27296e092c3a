import { Arg, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { ExportFormat } from '../../formats/export/export-format';
import type { MatchState } from '../../model/live/match';
import type { Publication } from '../../platform/database';
import type { BracketRow } from '../../tournaments/brackets/find-brackets';
import { renderExport } from '../../tournaments/brackets/render-draw';
import type { Context } from '../context';
import { enumOf } from '../enum-of';
import { DateTimeScalar } from '../scalars';
import { loadFingerprint, loadTournament } from '../tournaments/loaders';
import { Tournament } from '../tournaments/tournament';
import { Bracket } from './bracket';
import { Entrant } from './entrant';
import { loadDraw, loadDrawSource, loadPublication } from './loaders';
import { Match, MatchStateEnum } from './match';

const ExportFormatEnum = enumOf<ExportFormat>(
  'ExportFormat',
  'A form in which a bracket can be taken away.',
  {
    SVG: 'A picture to print.',
    CSV: 'The matches, for a spreadsheet.',
    TEXT: 'A drawing in plain text.',
    JSON: 'The slots and the matches, for programs.',
    SEED_LIST: 'One name a line, in the order that gives this draw in a tool with standard seeding.',
    BRACKETS_MANAGER: 'The tables that the npm package brackets-manager imports.',
  },
);

export async function publicationOf(
  { id, tournamentId }: BracketRow,
  context: Context,
): Promise<Publication | undefined> {
  const publication = await loadPublication(context, tournamentId);
  return publication?.bracketId === id ? publication : undefined;
}

@Resolver(() => Bracket)
export class BracketFields {
  @FieldResolver(() => Tournament, { description: 'The tournament for which it was drawn.' })
  tournament(@Root() { tournamentId }: BracketRow, @Ctx() context: Context): Promise<Tournament> {
    return loadTournament(context, tournamentId);
  }

  @FieldResolver(() => [Entrant], { nullable: 'items', description: 'From top to bottom; null is a bye.' })
  async slots(@Root() { id }: BracketRow, @Ctx() context: Context): Promise<(Entrant | null)[]> {
    const saved = await loadDraw(context, id);
    return saved.draw.slots.map((rank) => saved.entrant(rank));
  }

  @FieldResolver(() => [Match], { description: 'By round, then from top to bottom.' })
  async matches(
    @Root() { id }: BracketRow,
    @Arg('round', () => Int, { nullable: true, description: 'Only those of this round.' })
    round: number | null | undefined,
    @Arg('state', () => MatchStateEnum, { nullable: true, description: 'Only those in this state.' })
    state: MatchState | null | undefined,
    @Ctx() context: Context,
  ): Promise<Match[]> {
    const saved = await loadDraw(context, id);
    return saved.draw.matches
      .filter((match) => match.round === (round ?? match.round) && match.state === (state ?? match.state))
      .map((match) => saved.view(match));
  }

  @FieldResolver(() => Boolean, {
    description:
      "True while the tournament's players or rules differ from those for which it was drawn. A new name is no difference.",
  })
  async isStale(
    @Root() { tournamentId, fingerprint }: BracketRow,
    @Ctx() context: Context,
  ): Promise<boolean> {
    return (await loadFingerprint(context, tournamentId)) !== fingerprint;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'While it is published: its page, which needs no account.',
  })
  async publicUrl(@Root() bracket: BracketRow, @Ctx() context: Context): Promise<string | undefined> {
    const publication = await publicationOf(bracket, context);
    return publication && `${context.requestInfo.origin}/draws/${publication.publicId}`;
  }

  @FieldResolver(() => DateTimeScalar, { nullable: true, description: 'While it is published: since when.' })
  async publishedAt(@Root() bracket: BracketRow, @Ctx() context: Context): Promise<Date | undefined> {
    return (await publicationOf(bracket, context))?.publishedAt;
  }

  @FieldResolver(() => String, {
    complexity: 2000,
    description: 'The bracket with its results, as the text of a file.',
  })
  async export(
    @Root() { id }: BracketRow,
    @Arg('format', () => ExportFormatEnum, { description: 'The kind of file.' }) format: ExportFormat,
    @Ctx() context: Context,
  ): Promise<string> {
    const source = await loadDrawSource(context, id);
    return context.remember(`${format} ${id}`, () => context.inOrder(() => renderExport(source, format)));
  }
}
