import { InputError } from '../../src/model/input-error';
import { printable, quote } from '../../src/model/names';

const REMEDIES: Record<string, string> = {
  InvalidSymbol: 'Put names and keys in straight double quotes.',
  PropertyNameExpected: 'Add a key in double quotes, or remove the comma before.',
  ValueExpected: 'Add a value, or remove the comma before.',
  ColonExpected: 'Add a colon after the key.',
  CommaExpected: 'Add a comma, or close the list or object before.',
  CloseBraceExpected: 'Close the object with }.',
  CloseBracketExpected: 'Close the list with ].',
  EndOfFileExpected: 'Remove what follows the last bracket.',
  InvalidCommentToken: 'Remove the comment: JSON has none.',
  UnexpectedEndOfString: 'Close the quotes on this line.',
  InvalidEscapeCharacter: 'Write a backslash as \\\\.',
  InvalidCharacter: 'Remove the tab or other control character between the quotes.',
};

/** Like `JSON.parse`, but a syntax error is an InputError with its line and column. */
export async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.trim() === '') throw InputError.at('', 'This file is empty.');
    throw (
      (await locate(text)) ?? InputError.at('', `This is not JSON: ${printable((error as Error).message)}.`)
    );
  }
}

/** The engine's own message often lacks a position, so a parser that gives one has a second look. */
async function locate(text: string): Promise<InputError | undefined> {
  const { visit, printParseErrorCode } = await import('jsonc-parser');
  const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
    const found = length > 0 ? quote(text.slice(offset, offset + length)) : 'its end';
    const remedy = /^\s*[[{]/.test(text)
      ? (REMEDIES[printParseErrorCode(code)] ?? 'Correct it.')
      : 'To make a problem file from a list or a table, use `marquee import`.';
    throw InputError.at(
      `line ${line + 1}, column ${column + 1}`,
      `This is not valid JSON at ${found}. ${remedy}`,
    );
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    // Anything else is this parser running out of stack on deep nesting.
    if (error instanceof InputError) return error;
  }
  return undefined;
}
