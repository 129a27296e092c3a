// Builds the organiser's app into dist/web.
import fs from 'node:fs';
import path from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse } from 'graphql';
import { build } from 'vite';

const ROOT = path.join(import.meta.dirname, '..');
const SOURCE = path.join(ROOT, 'web/src');
const parseFile = (file) => parse(fs.readFileSync(file, 'utf8'));

/** Holds the app's operations against schema.graphql, and writes them out with their types. */
async function typeOperations() {
  const filename = path.join(SOURCE, 'api/generated.ts');
  const documents = fs
    .readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith('.graphql'))
    .map((file) => ({ location: file, document: parseFile(path.join(SOURCE, file)) }));
  const code = await codegen({
    filename,
    documents,
    schema: parseFile(path.join(ROOT, 'schema.graphql')),
    pluginMap: { typescript, operations, typedDocumentNode },
    plugins: [{ typescript: {} }, { operations: {} }, { typedDocumentNode: {} }],
    config: {
      avoidOptionals: { field: true },
      enumsAsTypes: true,
      onlyOperationTypes: true,
      skipTypename: true,
      useTypeImports: true,
      scalars: { DateTime: 'string', JSON: 'unknown' },
    },
  });
  fs.writeFileSync(filename, code);
}

await typeOperations();
await build({
  root: path.join(ROOT, 'web'),
  // Relative, so that a proxy may put the service under any path.
  base: './',
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir: path.join(ROOT, 'dist/web'),
    emptyOutDir: true,
    // The content security policy allows no data: address.
    assetsInlineLimit: 0,
    // The app is one script, so that nothing is left to load when a connection is lost. A test holds its size.
    chunkSizeWarningLimit: Infinity,
    // Libraries mark their modules "use client" for React's servers, of which there is none here.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
    // The notices of the packages that the script contains.
    license: { fileName: 'licences.md' },
  },
});
