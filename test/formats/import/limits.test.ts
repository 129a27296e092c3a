import { deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { LIMITS } from '../../../src/model/limits';
import { load, refusal, workbook } from './importing';

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

/** An archive with one part that unpacks to just over the limit, and claims to have `claimed` bytes. */
function bomb(claimed) {
  const packed = deflateRawSync(Buffer.alloc(LIMITS.unpackedFileBytes + 1), { level: 1 });
  const archive = Buffer.from(zipSync({ 'xl/workbook.xml': Uint8Array.from(packed) }, { level: 0 }));
  for (const methodAt of [8, archive.lastIndexOf('PK\x01\x02') + 10]) {
    archive.writeUInt16LE(8, methodAt);
    archive.writeUInt32LE(claimed, methodAt + 14);
  }
  return archive;
}

describe('the limits of an import', () => {
  it.each<[string, () => unknown, string]>([
    ['a large file', () => Buffer.alloc(LIMITS.fileBytes + 1, 'a'), 'larger than 10 MB'],
    ['an archive that says it is large', () => bomb(LIMITS.unpackedFileBytes + 1), 'more than 100 MB'],
    ['an archive that says it is small', () => bomb(100), 'more than 100 MB'],
    [
      'a cell in the far corner of a sheet',
      () => workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
      'span more than',
    ],
    ['a row that no sheet has', () => workbook({ A: '<row r="9e15"></row>' }), 'span more than'],
    ['too many rows', () => 'a\n'.repeat(600_000), 'more than 500,000 rows'],
    ['too many columns', () => `${'a,'.repeat(6000)}\n`.repeat(2), 'There are 6000 columns'],
    ['too many entries', () => lines(LIMITS.players + 1, (at) => `P${at}x`), 'more than 4096 players'],
    [
      'too many names in results',
      () => `Winner,Loser\n${lines(2049, (at) => `A${at},B${at}`)}`,
      'more than 4096 players',
    ],
    ['a long name', () => `Ada\n${'o'.repeat(201)}`, 'at most 200 characters'],
  ])('refuse %s', async (_, make, message) => {
    expect(await refusal(make())).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining(message),
    });
  });

  it('let the largest field in', async () => {
    expect((await load(lines(LIMITS.players, (at) => `P${at}x`))).names).toHaveLength(LIMITS.players);
  });

  it('list the first skipped rows, and count them all', async () => {
    const { report } = await load(`Home,Away,Score\n${lines(1500, () => 'Ada,Bo,')}`);
    expect([report.skippedRows.length, report.skippedRowCount]).toEqual([1000, 1500]);
  });
});
