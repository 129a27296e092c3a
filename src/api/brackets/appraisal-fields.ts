import { Arg, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { LIMITS } from '../../model/limits';
import {
  drawnRivalries,
  entrantChances,
  rulesBrokenBy,
  standingsOf,
} from '../../tournaments/brackets/appraisal';
import type { BracketRow } from '../../tournaments/brackets/find-brackets';
import { renderProblem } from '../../tournaments/brackets/render-draw';
import type { Context } from '../context';
import { JsonText } from '../json-text';
import { JsonScalar } from '../scalars';
import { BracketRivalry, BrokenRule, EntrantChances, Standing } from './appraisal';
import { Bracket } from './bracket';
import { loadDraw, loadDrawSource } from './loaders';
import { preferenceFields } from './preference-fields';

@Resolver(() => Bracket)
export class AppraisalFields {
  @FieldResolver(() => [BracketRivalry], {
    complexity: 500,
    description: 'The rivalries for which it was drawn, and how each fares.',
  })
  async rivalries(
    @Root() { id }: BracketRow,
    @Arg('isLeftOut', () => Boolean, {
      nullable: true,
      description: 'Only those that are, or are not, left out.',
    })
    isLeftOut: boolean | null | undefined,
    @Ctx() context: Context,
  ): Promise<BracketRivalry[]> {
    const rivalries = drawnRivalries(await loadDraw(context, id));
    return rivalries.filter((rivalry) => rivalry.isLeftOut === (isLeftOut ?? rivalry.isLeftOut));
  }

  @FieldResolver(() => [EntrantChances], {
    nullable: true,
    complexity: 500,
    description: "Each entrant's chances, strongest first; null unless every player had a rating.",
  })
  async chances(@Root() { id }: BracketRow, @Ctx() context: Context): Promise<EntrantChances[] | undefined> {
    return entrantChances(await loadDraw(context, id));
  }

  @FieldResolver(() => [BrokenRule], {
    description: `The rules that it breaks, if it was made elsewhere or has been amended: ${LIMITS.listedBreaches} at most.`,
  })
  async brokenRules(@Root() { id }: BracketRow, @Ctx() context: Context): Promise<BrokenRule[]> {
    return rulesBrokenBy(await loadDraw(context, id));
  }

  @FieldResolver(() => [Standing], {
    description: 'Every player who has a line, under the results so far, the furthest first.',
  })
  async standings(@Root() { id }: BracketRow, @Ctx() context: Context): Promise<Standing[]> {
    return standingsOf(await loadDraw(context, id));
  }

  @FieldResolver(() => JsonScalar, {
    complexity: 500,
    description:
      'The problem file for which it was drawn, with the names of that time. After an amendment, it may list players who are on no line.',
  })
  async problem(@Root() { id }: BracketRow, @Ctx() context: Context): Promise<JsonText> {
    const source = await loadDrawSource(context, id);
    return new JsonText(await context.inOrder(() => renderProblem(source)));
  }
}

export const BracketPreferenceFields = preferenceFields(Bracket, ({ id }: BracketRow, context) =>
  loadDraw(context, id),
);
