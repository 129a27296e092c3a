import {
  getNullableType,
  GraphQLString,
  isInputObjectType,
  isListType,
  type GraphQLArgument,
  type GraphQLInputType,
} from 'graphql';
import { printable } from '../model/names';
import { InputReader, isRecord } from '../model/reading/input-reader';

/** Tabs and line breaks have their uses, in a file's contents or as a separator. Names refuse those too. */
const UNSTORABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/u;

/** Returns how many characters and items it has looked at. */
function check(reader: InputReader, path: string, declared: GraphQLInputType, value: unknown): number {
  const type = getNullableType(declared);
  let size = typeof value === 'string' ? value.length : 1;
  if (type === GraphQLString && typeof value === 'string') {
    const [found] = UNSTORABLE.exec(value) ?? [];
    if (found) reader.fault(path, `The text holds the control character ${printable(found)}. Remove it.`);
  } else if (isListType(type) && Array.isArray(value)) {
    value.forEach((item, index) => (size += check(reader, `${path}[${index}]`, type.ofType, item)));
  } else if (isInputObjectType(type) && isRecord(value)) {
    for (const { name, type: inner } of Object.values(type.getFields())) {
      size += check(reader, path ? `${path}.${name}` : name, inner, value[name]);
    }
  }
  return size;
}

/**
 * Refuses text that PostgreSQL cannot store or a terminal would act on, wherever it stands in a field's arguments.
 * Returns their size.
 */
export function checkText(
  declared: readonly GraphQLArgument[],
  args: Readonly<Record<string, unknown>>,
): number {
  const reader = new InputReader();
  let size = 0;
  for (const { name, type } of declared) {
    size += check(reader, name === 'input' ? '' : name, type, args[name]);
  }
  reader.finish();
  return size;
}
