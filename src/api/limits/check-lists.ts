import { getNullableType, isInputObjectType, isListType, type GraphQLInputType } from 'graphql';
import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { isRecord } from '../../model/reading/input-reader';
import { MOST_ROWS } from '../../tournaments/setup/check-setup';
import { JsonScalar } from '../scalars';

/** By the name of an input's field. Any other list has at most an item for each player. */
const LONGEST: Record<string, number | undefined> = {
  upsets: MOST_ROWS.upsets,
  upsetIds: MOST_ROWS.upsets,
  rivalryIds: MOST_ROWS.rivalries,
  labels: LIMITS.labelsPerPlayer * LIMITS.valuesPerLabel,
  rules: LIMITS.placeRules,
  ruleIds: LIMITS.placeRules,
};
const MOST_IN_ALL = MOST_ROWS.upsets;

/** graphql-js would print all of such a value to say that it is of the wrong type. */
function isBulky(value: object): boolean {
  const keys = Object.keys(value) as (keyof typeof value)[];
  return keys.length > 10 || keys.some((key) => typeof value[key] === 'object');
}

/**
 * Refuses lists that are too long to be of any use, before their items are looked at, and bulk where one value belongs.
 * Its count spans its calls.
 */
export function listChecker(): (path: string, type: GraphQLInputType, value: unknown) => void {
  let total = 0;
  function check(path: string, declared: GraphQLInputType, value: unknown, name: string): void {
    const type = getNullableType(declared);
    if (isListType(type)) {
      // GraphQL takes a lone value for a list of one.
      if (!Array.isArray(value)) return check(path, type.ofType, value, name);
      const most = Math.min(LONGEST[name] ?? LIMITS.players, MOST_IN_ALL - total);
      if (value.length > most) {
        const message = `There are ${value.length}, and the limit is ${most}. Leave some out.`;
        throw InputError.at(path, message, 'LIMIT_EXCEEDED');
      }
      total += value.length;
      value.forEach((item, index) => check(`${path}[${index}]`, type.ofType, item, name));
    } else if (!isRecord(value) && !Array.isArray(value)) return;
    else if (isInputObjectType(type)) {
      for (const field of Object.values(type.getFields())) {
        const inner = (value as Record<string, unknown>)[field.name];
        if (typeof inner === 'object') {
          check(path ? `${path}.${field.name}` : field.name, field.type, inner, field.name);
        }
      }
    } else if (type !== JsonScalar && isBulky(value)) {
      throw InputError.at(path, `Expected one ${type.name}, but found a list or an object.`);
    }
  }
  return (path, type, value) => check(path, type, value, path);
}
