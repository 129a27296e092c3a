import type { Response } from 'express';
import { markup, type Markup } from '../formats/export/markup';
import { sendBody, type Body } from './body';

export interface Page {
  readonly title: string;
  /** From the page to the root. Links are relative, so that a proxy may put the service under any path. */
  readonly root: string;
  readonly styles: readonly string[];
  readonly scripts: readonly string[];
  readonly body: Markup;
}

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

export function writePage({ title, root, styles, scripts, body }: Page): string {
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${root}/assets/icon.svg">
${styles.map((name) => markup`<link rel="stylesheet" href="${root}/assets/${name}">\n`)}${scripts.map((name) => markup`<script defer src="${root}/assets/${name}"></script>\n`)}</head>
<body>
${body}
</body>
</html>
`.text;
}

/**
 * `allows`: what the page may load besides its scripts, as directives of a content security policy.
 * `embeddingSites`: the origins that may show it in a frame.
 */
export function sendPage(
  response: Response,
  page: Body,
  allows: readonly string[],
  embeddingSites: readonly string[] = [],
): void {
  const policy = [...POLICY, `frame-ancestors ${embeddingSites.join(' ') || "'none'"}`, ...allows];
  sendBody(response.set('Content-Security-Policy', policy.join('; ')).type('html'), page);
}
