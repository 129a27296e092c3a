import path from 'node:path';
import { planExport } from '../../../cli/draws/plan-export';
import { useFiles } from '../../support/command';

const write = useFiles();
const cup = write('cup.json', '{}');
const folder = path.dirname(cup);
const beside = (name: string) => path.join(folder, name);

describe('the plan for an export', () => {
  it.each([
    ['wall.SVG', 'SVG'],
    ['wall.txt', 'TEXT'],
    ['wall.seeds.txt', 'SEED_LIST'],
    ['wall.json', 'JSON'],
    ['wall.brackets-manager.json', 'BRACKETS_MANAGER'],
  ])('takes the format of %s from its name', (name, format) => {
    expect(planExport({ out: beside(name) }, [cup])).toEqual({ format, targets: [beside(name)] });
  });

  it("keeps a JSON export from taking the problem file's name", () => {
    expect(planExport({ format: 'json', out: folder }, [cup])?.targets).toEqual([beside('cup.draw.json')]);
  });

  it.each([
    ['a name that tells no format', { out: beside('wall.pdf') }, [cup], /Add --format/],
    ['to overwrite the problem file', { out: `${folder}/./cup.json` }, [cup], /one of the files to be read/],
    ['a folder that does not exist', { out: beside('none/wall.svg') }, [cup], /cannot be written/],
    ['a file as a folder', { out: beside('cup.json/wall.svg') }, [cup], /cannot be written/],
    ['to share standard output with --json', { json: true, format: 'svg' }, [cup], /Add --out/],
    ['one file for several brackets', { out: beside('wall.svg') }, [cup, cup], /Name a folder/],
    [
      'two brackets of one name',
      { format: 'svg', out: folder },
      [cup, write('cup.json', '')],
      /both be written/,
    ],
  ])('refuses %s', (_, flags, files, message) => {
    expect(() => planExport(flags, files)).toThrow(message);
  });
});
