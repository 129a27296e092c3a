import type { Response } from 'express';
import { exportFile } from '../formats/export/export-draw';
import {
  EXPORT_FORMATS,
  FILE_TYPES,
  type ExportFormat,
  type TitledDraw,
} from '../formats/export/export-format';
import { listInWords, quote } from '../model/names';
import { Refusal } from '../platform/refusal';

/** Even at four bytes a character, this leaves a file's name inside the 255 bytes that file systems allow. */
const LONGEST_STEM = 50;

export const formatInPath = (format: ExportFormat): string => format.toLowerCase().replaceAll('_', '-');

/** Sends a draw as a file to save. `name` is the last part of the path: "svg", "seed-list". */
export function sendExport(response: Response, name: string, titled: TitledDraw): void {
  const format = EXPORT_FORMATS.find((known) => known === name.toUpperCase().replaceAll('-', '_'));
  if (!format) {
    const known = listInWords(EXPORT_FORMATS.map(formatInPath), Infinity, 'or');
    throw new Refusal('NOT_FOUND', `There is no format ${quote(name)}. End the address with ${known}.`);
  }
  const file = exportFile(format, titled);
  const { mediaType, extension } = FILE_TYPES[format];
  response
    .attachment(`${fileStem(titled.title)}.${extension}`)
    .set('Content-Type', `${mediaType}; charset=utf-8`)
    .set('Content-Security-Policy', "default-src 'none'; sandbox")
    .send(file);
}

/** A title's words, in any script, and nothing that a header, a shell or a file system could misread. */
function fileStem(title: string): string {
  const words = title.normalize('NFC').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ['draw'];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
}
