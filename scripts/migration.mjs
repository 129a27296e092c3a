// npm run migration -- NAME     writes a migration for what prisma/schema.prisma has gained
// npm run migration -- --redo   writes the newest one afresh; never do that to one that has been released
import fs from 'node:fs';
import { readMigrations } from '../dist/src/platform/migrations.js';
import { missingSql } from './missing-sql.mjs';

const [argument = ''] = process.argv.slice(2);
if (!/^(--redo|[a-z][a-z0-9_]*)$/.test(argument)) {
  console.error('Name the migration in lower case, as in `npm run migration -- add_venues`, or give --redo.');
  process.exit(2);
}

const migrations = readMigrations();
const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const name = argument === '--redo' ? migrations.pop().name : `${timestamp}_${argument}`;
const sql = await missingSql(migrations);
if (sql) {
  fs.mkdirSync(`prisma/migrations/${name}`, { recursive: true });
  fs.writeFileSync(`prisma/migrations/${name}/migration.sql`, `${sql.trim()}\n`);
}
console.log(sql ? `Wrote prisma/migrations/${name}/migration.sql.` : 'There is nothing to migrate.');
