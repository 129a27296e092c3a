import {
  getNullableType,
  isLeafType,
  isListType,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
} from 'graphql';
import type { Context } from '../context';
import { JsonText } from '../json-text';
import type { Meter } from './meter';

type Resolve = GraphQLFieldResolver<unknown, Context>;

/** The cost of an operation allows for lists of this length, so they need no pacing. */
const SHORT_LIST = 16;
/** Quotes and a comma; or about a number. */
const SIGNS = 4;

function takeLeaf(meter: Meter, value: unknown): unknown {
  const text = value instanceof JsonText ? value.text : value;
  meter.answerBytes += SIGNS + (typeof text === 'string' ? Buffer.byteLength(text) : 0);
  return value;
}

function takeList(meter: Meter, list: unknown): unknown {
  if (!Array.isArray(list)) return list;
  meter.answerValues += list.length;
  if (meter.excess) return [];
  for (const item of list) takeLeaf(meter, item);
  if (list.length <= SHORT_LIST) return list;
  return list.map((item: unknown) => meter.pace(1)?.then(() => (meter.check(), item)) ?? item);
}

/**
 * Counts a field towards the size of the answer, and spreads a long list over slices. Past a limit every list comes
 * back empty, which winds the operation down far sooner than an error from each field would.
 */
export function meterAnswer(declared: GraphQLOutputType, resolve: Resolve): Resolve {
  const type = getNullableType(declared);
  const take = isListType(type) ? takeList : isLeafType(type) ? takeLeaf : undefined;
  return (root, args, context, info) => {
    const { meter } = context;
    meter.answerValues++;
    meter.answerBytes += SIGNS + String(info.path.key).length;
    if (take === takeList && meter.excess) return [];
    const value = resolve(root, args, context, info);
    if (!take) return value;
    return value instanceof Promise ? value.then((settled) => take(meter, settled)) : take(meter, value);
  };
}
