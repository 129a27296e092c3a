// Fails unless the migrations lead to prisma/schema.prisma, and schema.graphql is what the code serves.
import fs from 'node:fs';
import { printApiSchema } from '../dist/src/api/schema.js';
import { readMigrations } from '../dist/src/platform/migrations.js';
import { missingSql } from './missing-sql.mjs';

const faults = [];
const sql = await missingSql(readMigrations());
if (sql) faults.push(`The migrations lack this. Run \`npm run migration -- NAME\`.\n\n${sql}`);
if (fs.readFileSync('schema.graphql', 'utf8').trim() !== (await printApiSchema()).trim()) {
  faults.push('schema.graphql is not what the code serves. Run `npm run schema`.');
}
console.log(faults.join('\n') || 'No drift.');
process.exitCode = faults.length > 0 ? 1 : 0;
