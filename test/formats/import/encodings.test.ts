import { encode } from 'iconv-lite';
import { load, refusal } from './importing';

const WESTERN = ['Zoë Müller', 'Søren Åberg', 'Cara O’Neil', 'Inês Gonçalves'];
const table = (names) => `Name;Rating\r\n${names.map((name, at) => `${name};${2000 - at}\r\n`).join('')}`;

describe('text', () => {
  it.each([
    ['utf-8', true],
    ['utf-8', false],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['utf-16be', false],
    ['utf-32le', true],
  ])('is read in %s (with a mark: %s)', async (encoding, addBOM) => {
    const names = [...WESTERN, '李娜'];
    const read = await load(encode(table(names), encoding, { addBOM }));
    expect(read).toMatchObject({ names, report: { encoding, warnings: [] } });
  });

  it.each([
    ['windows-1252', WESTERN],
    ['windows-1252', ['Ada', 'Renée']],
    ['windows-1252', ['Þórður Sigurðsson', 'Ada O´Neil', 'Nº 1']],
    ['windows-1252', ['Hélène Lefèvre', 'Niccolò Muñoz', 'JOSÉ ÁLVAREZ', 'Jørgen Kjær']],
    ['windows-1250', ['Łukasz Wałęsa', 'Paweł Żak', 'Ada']],
    ['windows-1250', ['Jiří Dvořák', 'Tomáš Černý', 'Petr Němec']],
    ['windows-1250', ['Ivan Kovačević', 'Luka Perić']],
    ['windows-1251', ['Иван Петров', 'Мария Соколова', 'Олег Кузнецов']],
    ['windows-1253', ['Νίκος Παππάς', 'Μαρία Οικονόμου', 'Γιώργος Δήμου']],
    ['windows-1254', ['Ayşe Yılmaz', 'Çağlar Doğan', 'İbrahim Şahin']],
    ['windows-1255', ['דוד כהן', 'שרה לוי', 'יוסף מזרחי']],
    ['windows-1256', ['محمد علي', 'فاطمة حسن', 'خالد يوسف']],
    ['shift_jis', ['山田 太郎', '佐藤 はな', '鈴木 一郎']],
    ['gbk', ['王小明', '张伟', '李娜', '赵子龙']],
    ['gbk', ['张伟', '刘洋', '陈静']],
    ['big5', ['王小明', '張偉', '陳美玲', '林志豪']],
    ['euc-kr', ['김민준', '이서연', '박지훈', '최수아']],
    ['macintosh', WESTERN],
  ])('is read in %s, with a warning: %j', async (encoding, names) => {
    const read = await load(encode(table(names), encoding));
    expect(read).toMatchObject({ names, warnings: expect.stringContaining('"encoding" option') });
  });

  it('is not taken for Western symbols when it has one short Chinese name', async () => {
    const bytes = encode('Ada\n北京', 'gbk');
    expect((await refusal(bytes)).message).toMatch(/^row 2: .*"北京" in gbk/);
    expect((await load(bytes, { encoding: 'gbk' })).names).toEqual(['Ada', '北京']);
  });

  it('is refused where two code pages fit, until one is named', async () => {
    const bytes = encode('Ada\nLuka Perić', 'windows-1250');
    expect((await refusal(bytes)).message).toMatch(
      /^row 2: .*"Perić" in windows-1250 or .*"encoding" option/,
    );
    expect((await load(bytes, { encoding: 'cp1250' })).names).toEqual(['Ada', 'Luka Perić']);
  });

  it('keeps its UTF-8 around a stray byte', async () => {
    const bytes = Buffer.concat([Buffer.from('Zoë Müller\n'), encode('Renée', 'windows-1252')]);
    expect((await load(bytes)).names).toEqual(['Zoë Müller', 'Renée']);
  });

  it('is refused in an encoding that does not fit, or that is none', async () => {
    expect((await refusal(encode('Ada\nRenée', 'latin1'), { encoding: 'utf-8' })).message).toMatch(
      /^row 2: .*not valid utf-8/,
    );
    for (const encoding of ['klingon', 'base64', 'constructor']) {
      expect((await refusal('Ada\nBo', { encoding })).message).toMatch(/^encoding: Expected/);
    }
  });

  it.each([
    ['\xD0\xCF\x11\xE0\xA1\xB1', 'an old .xls workbook'],
    ['%PDF-1.7', 'a PDF'],
    ['<!DOCTYPE html><table>', 'a web page'],
    ['\x1F\x8B\x08\x01\x02\x03\x04\xFE\x99', 'not text'],
  ])('is not made of %j', async (start, what) => {
    expect((await refusal(Buffer.from(start, 'latin1'))).message).toContain(what);
  });
});
