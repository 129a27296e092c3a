import type { Origin, TitledDraw } from './export-format';

const HOW: Record<Origin, string> = {
  ARRANGED: 'was arranged, not drawn by lot',
  BY_HAND: 'was entered by hand',
  LOT: 'was drawn by lot',
  LOT_ELSEWHERE: 'is a copy, said to have been drawn by lot',
};

/** How a draw came to be, in a sentence. */
export function captionOf({ origin = 'ARRANGED', amendments = [] }: TitledDraw): string {
  return `This draw ${HOW[origin]}${amendments.length > 0 ? ', and has since been amended' : ''}.`;
}
