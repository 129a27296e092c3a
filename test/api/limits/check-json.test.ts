import fc from 'fast-check';
import { checkJson } from '../../../src/api/limits/check-json';
import { readConfig } from '../../../src/platform/config';

const { limits } = readConfig({});
const childrenOf = (value: unknown) =>
  typeof value === 'object' && value !== null ? Object.values(value) : undefined;

function depthOf(value: unknown): number {
  const children = childrenOf(value);
  return children ? 1 + Math.max(0, ...children.map(depthOf)) : 0;
}

test('depth is measured exactly, whatever brackets, quotes and backslashes the strings hold', () => {
  const stringUnit = fc.constantFrom('[', '{', ']', '}', '"', '\\', ',', 'é');
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ stringUnit })), (value) => {
      const bytes = Buffer.from(JSON.stringify(value));
      expect(() => checkJson(bytes, { ...limits, jsonDepth: depthOf(value) })).not.toThrow();
      expect(() => checkJson(bytes, { ...limits, jsonDepth: depthOf(value) - 1 })).toThrow('nested');
    }),
    { seed: 1 },
  );
});

test('values are counted with the lists and objects that hold them', () => {
  const bytes = Buffer.from('{"a": [1, 2, "3,4"], "b": null}');
  expect(() => checkJson(bytes, { ...limits, jsonValues: 6 })).not.toThrow();
  expect(() => checkJson(bytes, { ...limits, jsonValues: 5 })).toThrow('5 JSON values');
});
