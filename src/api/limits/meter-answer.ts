import { getNullableType, isListType, type GraphQLFieldResolver, type GraphQLOutputType } from 'graphql';
import type { Context } from '../context';

type Resolve = GraphQLFieldResolver<unknown, Context>;

export const isAnswerTooLarge = (context: Context): boolean =>
  context.answerValues > context.services.config.limits.answerValues;

function takeList(context: Context, list: unknown): unknown {
  if (Array.isArray(list)) context.answerValues += list.length;
  return isAnswerTooLarge(context) ? [] : list;
}

/**
 * Counts a field towards the size of the answer. Past the limit every list comes back empty, which winds the
 * operation down far sooner than an error from each field would. The transport then sends a refusal in its place.
 */
export function meterAnswer(type: GraphQLOutputType, resolve: Resolve): Resolve {
  const isList = isListType(getNullableType(type));
  return (root, args, context, info) => {
    context.answerValues++;
    if (!isList) return resolve(root, args, context, info);
    if (isAnswerTooLarge(context)) return [];
    const list = resolve(root, args, context, info);
    return list instanceof Promise ? list.then((items) => takeList(context, items)) : takeList(context, list);
  };
}
