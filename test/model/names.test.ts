import { didYouMean, isInvisible, nearestName, quote } from '../../src/model/names';

const NAMES = ['Bo', 'Ada', 'Ines Varga', 'Tomás Reik', 'Aldermoor FC'];

describe('a suggestion', () => {
  it.each([
    ['Boo', 'Bo'],
    ['Aad', 'Ada'],
    ['Varga, Ines', 'Ines Varga'],
    ['tomas riek', 'Tomás Reik'],
    ['Aldermoor', 'Aldermoor FC'],
  ])('for %j is %j', (text, name) => expect(nearestName(text, NAMES)).toBe(name));

  it.each(['Cy', 'X', 'Ines Marsh', 'Brackwater FC'])('is not made for %j, which is like nobody', (text) =>
    expect(didYouMean(text, NAMES)).toBe(''),
  );
});

describe('what cannot be seen', () => {
  it('is spelled out in a message', () => {
    expect(quote('Ines\u00A0Varga\u200B')).toBe('"Ines<U+00A0>Varga<U+200B>"');
  });

  it('makes a name invisible only if there is nothing else', () => {
    expect(['\u3164', '\u200D \u2800', 'A\u200D'].map(isInvisible)).toEqual([true, true, false]);
  });
});
