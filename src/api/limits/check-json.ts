import type { Limits } from '../../platform/limit-settings';
import { exceeded } from './exceeded';

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

/** Measures JSON in UTF-8 before it is parsed, since it is the parsing that a deep or dense text makes slow. */
export function checkJson(bytes: Uint8Array, limits: Limits): void {
  let depth = 0;
  let values = 1;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      values++;
      if (++depth > limits.jsonDepth) throw exceeded(limits, 'jsonDepth');
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === COMMA) values++;
    if (values > limits.jsonValues) throw exceeded(limits, 'jsonValues');
  }
}
