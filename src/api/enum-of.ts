import { registerEnumType } from 'type-graphql';

/** Declares an enum from a description of each value. Name the union as `Value`, and none can be forgotten. */
export function enumOf<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): object {
  const entries = Object.entries<string>(values);
  const type = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(type, { name, description, valuesConfig });
  return type;
}
