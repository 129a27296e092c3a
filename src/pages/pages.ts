import { markup } from '../formats/export/markup';
import type { DrawView } from './draw-view';
import type { Page } from './send-page';

/** It is whole without its script, which only keeps it up to date. */
export const drawPage = ({ title, content, version }: DrawView): Page => ({
  title,
  root: '..',
  styles: ['theme.css', 'draw.css', 'bracket.css', 'phone.css', 'print.css', 'venue.css'],
  scripts: ['draw.js'],
  body: markup`<p id="connection" role="status"></p>\n<main data-version="${version}">${content}</main>`,
});

export const DRAW_PAGE_ALLOWS = ["style-src 'self'", "img-src 'self'"];

export const EXPLORER_PAGE: Page = {
  title: 'Marquee',
  root: '.',
  styles: ['graphiql.css', 'explorer.css'],
  scripts: ['react.js', 'react-dom.js', 'graphql-ws.js', 'graphiql.js', 'explorer.js'],
  body: markup`<div id="explorer"><noscript>GraphiQL needs JavaScript. The API itself takes POST requests at /graphql.</noscript></div>`,
};

/** GraphiQL writes style elements, and its style sheet carries its fonts. */
export const EXPLORER_ALLOWS = ["style-src 'self' 'unsafe-inline'", "img-src 'self' data:", 'font-src data:'];
