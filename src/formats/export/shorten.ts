let segmenter: Intl.Segmenter | undefined;

/** The characters that a reader sees: a letter with its accents, or a whole emoji. */
export function* graphemes(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter('en');
  for (const { segment } of segmenter.segment(text)) yield segment;
}

/** The text, or as much of its start as fits the width with an ellipsis. */
export function shorten(text: string, width: number, measure: (text: string) => number): string {
  if (measure(text) <= width) return text;
  let room = width - measure('…');
  let start = '';
  for (const grapheme of graphemes(text)) {
    room -= measure(grapheme);
    if (room < 0) break;
    start += grapheme;
  }
  return `${start.trimEnd()}…`;
}
