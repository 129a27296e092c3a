/** HTML or SVG that is safe as it stands. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function write(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === 'string') return part.replace(/[&<>"']/g, (character) => ENTITIES[character]);
  if (typeof part === 'number') return String(Math.round(part * 100) / 100);
  return part ? part.map(write).join('') : '';
}

/** A template whose values are escaped unless they are Markup, so text cannot become markup by an oversight. */
export const markup = (template: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(template.reduce((text, piece, index) => text + write(parts[index - 1]) + piece));
