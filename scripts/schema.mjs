// Writes schema.graphql from the code.
import fs from 'node:fs';
import { printApiSchema } from '../dist/src/api/schema.js';

fs.writeFileSync('schema.graphql', `${(await printApiSchema()).trim()}\n`);
