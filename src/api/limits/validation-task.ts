/** Runs on a thread, where the schema comes from its file: the one in code would bring the whole service with it. */
import { readFileSync } from 'node:fs';
import { buildSchema, parse, validate } from 'graphql';
import { packagePath } from '../../platform/package-path';

const schema = buildSchema(readFileSync(packagePath('schema.graphql'), 'utf8'));

export const findErrors = (query: string): string[] =>
  validate(schema, parse(query, { noLocation: true })).map(({ message }) => message);
