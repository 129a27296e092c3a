import { isEnumType, isInputObjectType, isObjectType } from 'graphql';
import { apiSchema } from '../../src/api/schema';

test('every type, field, argument and enum value has a description', () => {
  const bare: string[] = [];
  const check = (path: string, { description }: { description?: string | null }) => {
    if (!description?.trim()) bare.push(path);
  };
  for (const type of Object.values(apiSchema().getTypeMap())) {
    if (type.name.startsWith('__')) continue;
    check(type.name, type);
    if (isEnumType(type)) for (const value of type.getValues()) check(`${type.name}.${value.name}`, value);
    if (!isObjectType(type) && !isInputObjectType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      check(`${type.name}.${field.name}`, field);
      for (const arg of 'args' in field ? field.args : []) {
        check(`${type.name}.${field.name}(${arg.name})`, arg);
      }
    }
  }
  expect(bare).toEqual([]);
});
