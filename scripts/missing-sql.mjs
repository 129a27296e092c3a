import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as engine from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { startPostgres } from '../dist/src/platform/embedded/start-postgres.js';
import { migrate } from '../dist/src/platform/migrations.js';

const TYPE = { char: 18, name: 19, text: 25, nameList: 1003, textList: 1009 };
const READ_AS = { [TYPE.char]: TYPE.text, [TYPE.name]: TYPE.text, [TYPE.nameList]: TYPE.textList };

/** The SQL that would take a database with these migrations to prisma/schema.prisma, or undefined if it is there. */
export async function missingSql(migrations) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'marquee-shadow-'));
  const postgres = await startPostgres(folder, ['fsync=off']);
  const pool = new pg.Pool({ connectionString: postgres.url });
  try {
    await migrate(postgres.url, migrations);
    return await compare(await catalogueAdapter(pool), fs.readFileSync('prisma/schema.prisma', 'utf8'));
  } finally {
    await pool.end();
    await postgres.stop();
    fs.rmSync(folder, { recursive: true });
  }
}

/** Uses the WebAssembly build of Prisma's schema engine, since the native one is not on npm. */
async function compare(adapter, content) {
  const binary = new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm'));
  const { instance } = await WebAssembly.instantiate(fs.readFileSync(binary), {
    './schema_engine_bg.js': engine,
  });
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  engine.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();

  const files = [{ path: 'schema.prisma', content }];
  const session = await engine.SchemaEngine.new(
    { datamodels: [[files[0].path, content]] },
    () => {},
    adapter,
  );
  const { exitCode, stdout } = await session.diff({
    from: { tag: 'schemaDatasource', files, configDir: 'prisma' },
    to: { tag: 'schemaDatamodel', files },
    filters: { externalTables: [], externalEnums: [] },
    script: true,
    exitCode: true,
  });
  return exitCode === 0 ? undefined : stdout;
}

/** Prisma's pg adapter, taught the types of PostgreSQL's catalogue, which it otherwise refuses. */
async function catalogueAdapter(pool) {
  const factory = new PrismaPg(pool);
  const connection = await factory.connect();
  const [query, queryRaw] = [pool.query.bind(pool), connection.queryRaw.bind(connection)];
  // The engine asks one thing at a time, so these are always the types of the answer in hand.
  let trueTypes = [];
  pool.query = async (...args) => {
    const result = await query(...args);
    trueTypes = result.fields.map((field) => field.dataTypeID);
    for (const field of result.fields) field.dataTypeID = READ_AS[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };
  connection.queryRaw = async (statement) => {
    const result = await queryRaw(statement);
    trueTypes.forEach((type, column) => {
      if (type === TYPE.char) result.columnTypes[column] = ColumnTypeEnum.Character;
    });
    return result;
  };
  factory.connect = async () => connection;
  return bindMigrationAwareSqlAdapterFactory(factory);
}
