import { exportDraw } from '../../../src/formats/export/export-draw';
import { fitName } from '../../../src/formats/export/svg/fit-text';
import { Layout, ROW_HEIGHT } from '../../../src/formats/export/svg/layout';
import { after, AWKWARD_NAMES, FIELD, seededDraw } from '../../support/draws';
import { names } from '../../support/problems';

describe('the SVG export', () => {
  const start = seededDraw({ players: FIELD.slice(0, 6), rivalries: [{ players: ['Ada', 'Ed'] }] }, true);
  const svgOf = (draw = start, title = 'Cup') => exportDraw('SVG', { title, draw });

  it('names the rounds and the byes, and says that the draw was arranged', () => {
    const texts = svgOf().match(/(?<=>)[^<]+(?=<\/text>)/g);
    expect(texts).toEqual(
      expect.arrayContaining(['Quarter-finals', 'Semi-finals', 'Final', 'Third place', 'bye']),
    );
    expect(svgOf()).toContain('arranged, not drawn by lot');
  });

  it('sets a winner in bold and a prediction in italics', () => {
    const styles = svgOf(after(start, 'Ed')).match(/<text[^>]*>Ed</g)!;
    expect(styles.map((tag) => /font-(weight|style)/.exec(tag)?.[1])).toEqual(['weight', undefined, 'style']);
  });

  it('marks a rivalry once the results lead to it', () => {
    const marks = (svg: string) => svg.split('★').length;
    expect(marks(svgOf(after(start, 'Ed')))).toBe(marks(svgOf()) + 1);
  });

  it('keeps names and titles as text', () => {
    const svg = svgOf(seededDraw({ players: AWKWARD_NAMES }), '</title><script>');
    expect(svg).not.toMatch(/<b>|<script/);
    expect(svg).toContain('&lt;b&gt;Ada&lt;/b&gt; &amp; &quot;Bo&quot;');
  });

  it.each([2, 4, 8, 32, 64, 256])('lays out %i players with no box on another or off the sheet', (count) => {
    const { problem, matches } = seededDraw({ players: names(count) }, true);
    const layout = new Layout(problem.rounds, 200);
    const points = matches.map((match) => layout.pointOf(match));
    for (const point of points) {
      const { x, y } = point;
      expect(
        x > 0 && x + 200 < layout.width && y - ROW_HEIGHT > layout.top && y + ROW_HEIGHT < layout.height,
      ).toBe(true);
      expect(
        points.filter((other) => Math.abs(other.x - x) < 200 && Math.abs(other.y - y) < 3 * ROW_HEIGHT),
      ).toEqual([point]);
    }
  });
});

describe('a name in its box', () => {
  const linesOf = (name: string) => fitName(name, 13, 188).lines.map(({ text }) => text);

  it('is left alone when it is short', () => {
    expect(fitName('Ada', 13, 188)).toEqual({ fontSize: 13, lines: [{ text: 'Ada', length: undefined }] });
  });

  it('breaks between words when it is long', () => {
    expect(linesOf('Royal Northern Amateur Lawn Tennis and Croquet Club')).toEqual([
      'Royal Northern Amateur Lawn',
      'Tennis and Croquet Club',
    ]);
  });

  it.each(['W', '李', 'e\u0301'])('keeps all 60 of %s', (letter) => {
    expect(linesOf(letter.repeat(60))).toEqual([letter.repeat(30), letter.repeat(30)]);
  });

  it('is cut short only past that, between whole characters', () => {
    expect(linesOf('👩🏽‍🚀'.repeat(40))[1]).toMatch(/^(👩🏽‍🚀)+…$/);
  });
});
