export const IMPOSSIBLE = 10;
const UNLIKELY = 2;

/** The accented letters of each language. One word takes all of its own from one of them. */
const ALPHABETS = [
  'äöüßé', // German
  'àâçéèêëîïôùûüÿœ', // French, Dutch
  'áéíóúüñ', // Spanish, Irish
  'áâãàçéêíóôõú', // Portuguese
  'àçèéíïòóúüìù', // Catalan, Italian
  'åäöæøéü', // Scandinavian
  'áðéíóúýþæö', // Icelandic
  'äöõüšž', // Estonian, Finnish
  'áäčďéěíĺľňóôŕřšťúůýž', // Czech, Slovak
  'ąćęłńóśźż', // Polish
  'áéíóöőúüű', // Hungarian
  'čćđšž', // Croatian, Slovene
  'ăâîşţ', // Romanian
  'âçğıîöşûü', // Turkish
  'ąčęėįšųūž', // Lithuanian
  'āčēģīķļņšūž', // Latvian
];

const SCRIPTS = [
  /\p{Script=Latin}/u,
  /\p{Script=Cyrillic}/u,
  /\p{Script=Greek}/u,
  /\p{Script=Hebrew}/u,
  /\p{Script=Arabic}/u,
  /\p{Script=Hangul}/u,
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u,
];

/** Spellings that the wrong code page produces far more often than any language does. */
const PATTERNS: readonly (readonly [RegExp, number])[] = [
  [/[\uFFFD\p{Cc}\p{Co}─-▓]|^\p{M}|[^\p{ASCII}]°/gu, IMPOSSIBLE],
  // A symbol inside a word, other than the punctuation that names have.
  [
    /\p{L}[^\p{L}\p{M}\p{ASCII}\s‘’´–—“”„«»°·…®™€・]|[^\p{L}\p{M}\p{ASCII}\s‘’´–—“”„«»°·…®™€・]\p{L}/gu,
    IMPOSSIBLE,
  ],
  [/\p{L}[“”„«»…®™€°]\p{Ll}/gu, IMPOSSIBLE],
  [/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}/gu, IMPOSSIBLE],
  [/^\p{Lu}(?![A-Z])\p{Lu}\p{Ll}/gu, IMPOSSIBLE / 2],
  [/[À-ž]{4}|[a-zÀ-ž]\p{M}/gu, IMPOSSIBLE],
  [/ς\p{L}|[ךםןףץ]\p{L}|^[ъыьğ]|[ΐΰ]|σ$/gu, IMPOSSIBLE],
  [/^[б-джзк-нп-тф-ъь]{3,}$|[б-джзк-нп-тф-ъ]{5}|^[βγδζθκ-ξπ-τφ-ψ]{3,}$/giu, IMPOSSIBLE / 2],
  [/^[а-яα-ω]/gu, UNLIKELY],
  [/[ъђѓѕќџξψϊϋ]/giu, UNLIKELY],
  // Western letters that stand where Central European and Turkish pages have everyday ones.
  [
    /iæ$|[ìùò]\p{L}|^è\p{L}|[aeiou]è|è[aeiou]|ø[áíéi]|[aeiou]ø[aeiou]|ñ[^aeiouáéíóú]|ý\p{L}|\p{L}þ|ð[aiuüý]|ð$/giu,
    UNLIKELY,
  ],
  [/[ŕĺďűįųģķļņ]|ğ[^aeıioöuül]/giu, UNLIKELY],
  [/[¡-¼¾¿×÷]{2}/gu, IMPOSSIBLE / 2],
  // Any Korean text is also everyday Chinese, but not the other way round. A repeat is no new evidence.
  [/(\p{Script=Han})(?!.*\1)/gu, 0.5],
];

/** How unlike a word of any language this is: 0 for an ordinary one. */
export const oddness = (text: string): number =>
  text.split(/[|_\\]/).reduce((sum, word) => sum + oddnessOfWord(word), 0);

function oddnessOfWord(word: string): number {
  const accents = word.toLowerCase().match(/[ß-öø-ž]/g) ?? [];
  const isOneLanguage = ALPHABETS.some((alphabet) => accents.every((letter) => alphabet.includes(letter)));
  const isOneScript = SCRIPTS.filter((script) => script.test(word)).length <= 1;
  const mixture = (isOneLanguage ? 0 : IMPOSSIBLE / 2) + (isOneScript ? 0 : IMPOSSIBLE);
  return PATTERNS.reduce((sum, [pattern, cost]) => sum + (word.match(pattern)?.length ?? 0) * cost, mixture);
}
