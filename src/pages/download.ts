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

/** The format at the end of an address: "svg", "seed-list". */
export function readFormat(name: string): ExportFormat {
  const format = EXPORT_FORMATS.find((known) => known === name.toUpperCase().replaceAll('-', '_'));
  if (format) return format;
  const known = listInWords(EXPORT_FORMATS.map(formatInPath), Infinity, 'or');
  throw new Refusal('NOT_FOUND', `There is no format ${quote(name)}. End the address with ${known}.`);
}

/** A draw as a file to save. */
export class Download {
  private readonly disposition: string;
  private readonly mediaType: string;
  private readonly bytes: Buffer;

  constructor(format: ExportFormat, titled: TitledDraw) {
    this.disposition = attachment(titled.title, FILE_TYPES[format].extension);
    this.mediaType = FILE_TYPES[format].mediaType;
    this.bytes = Buffer.from(exportFile(format, titled));
  }

  send(response: Response): void {
    response
      .set('Content-Disposition', this.disposition)
      .set('Content-Type', `${this.mediaType}; charset=utf-8`)
      .set('Content-Security-Policy', "default-src 'none'; sandbox")
      .send(this.bytes);
  }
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
