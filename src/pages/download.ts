import type { Response } from 'express';
import { EXPORT_FORMATS, FILE_TYPES, type ExportFormat } from '../formats/export/export-format';
import { listInWords, quote } from '../model/names';
import { Refusal } from '../platform/refusal';
import { sendBody } from './body';
import type { Download } from './page-tasks';

/** Even at four bytes a character, this leaves a file's name inside the 255 bytes that file systems allow. */
const LONGEST_STEM = 50;

export const formatInPath = (format: ExportFormat): string => format.toLowerCase().replaceAll('_', '-');

/** The format at the end of an address: "svg", "seed-list". */
export function readFormat(name: string): ExportFormat {
  const format = EXPORT_FORMATS.find((known) => known === name.toUpperCase().replaceAll('-', '_'));
  if (format) return format;
  const known = listInWords(EXPORT_FORMATS.map(formatInPath), Infinity, 'or');
  throw new Refusal('NOT_FOUND', `There is no format ${quote(name)}. End the address with ${known}.`);
}

/** Sends a draw as a file to save. */
export function sendDownload(response: Response, { title, format, body }: Download): void {
  const { extension, mediaType } = FILE_TYPES[format];
  response
    .set('Content-Disposition', attachment(title, extension))
    .set('Content-Type', `${mediaType}; charset=utf-8`)
    .set('Content-Security-Policy', "default-src 'none'; sandbox");
  sendBody(response, body);
}

/** Clients such as curl read only the plain name, so that one keeps to ASCII and is still fit to save under. */
function attachment(title: string, extension: string): string {
  const ascii = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\P{ASCII}/gu, ' ');
  const [plain, whole] = [ascii, title].map((text) => `${fileStem(text)}.${extension}`);
  const header = `attachment; filename="${plain}"`;
  return plain === whole ? header : `${header}; filename*=UTF-8''${encodeURIComponent(whole)}`;
}

/** A title's words, in any script, and nothing that a header, a shell or a file system could misread. */
function fileStem(title: string): string {
  const words = title.normalize('NFC').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ['draw'];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
}
