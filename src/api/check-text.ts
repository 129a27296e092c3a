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

function check(reader: InputReader, path: string, declared: GraphQLInputType, value: unknown): void {
  const type = getNullableType(declared);
  if (type === GraphQLString && typeof value === 'string') {
    const [found] = UNSTORABLE.exec(value) ?? [];
    if (found) reader.fault(path, `The text holds the control character ${printable(found)}. Remove it.`);
  } else if (isListType(type) && Array.isArray(value)) {
    value.forEach((item, index) => check(reader, `${path}[${index}]`, type.ofType, item));
  } else if (isInputObjectType(type) && isRecord(value)) {
    for (const { name, type: inner } of Object.values(type.getFields())) {
      check(reader, path ? `${path}.${name}` : name, inner, value[name]);
    }
  }
}

/** Refuses text that PostgreSQL cannot store or a terminal would act on, wherever it stands in a field's arguments. */
export function checkText(
  declared: readonly GraphQLArgument[],
  args: Readonly<Record<string, unknown>>,
): void {
  const reader = new InputReader();
  for (const { name, type } of declared) check(reader, name === 'input' ? '' : name, type, args[name]);
  reader.finish();
}
