import path from 'node:path';
import { packagePath } from '../platform/package-path';

const OWN = [
  'icon.svg',
  'theme.css',
  'draw.css',
  'bracket.css',
  'phone.css',
  'print.css',
  'venue.css',
  'draw.js',
  'venue.js',
  'explorer.css',
  'explorer.js',
  'first-bracket.graphql',
];

/** Browser builds that come in packages, whose `exports` do not list them. */
const PACKAGED = new Map([
  ['react.js', ['react', 'umd/react.production.min.js']],
  ['react-dom.js', ['react-dom', 'umd/react-dom.production.min.js']],
  ['graphql-ws.js', ['graphql-ws', 'umd/graphql-ws.min.js']],
  ['graphiql.js', ['graphiql', 'graphiql.min.js']],
  ['graphiql.css', ['graphiql', 'graphiql.min.css']],
]);

/** The file behind `/assets/NAME`. Only a listed name has one, so no request can choose a path. */
export function assetPath(name: string): string | undefined {
  if (OWN.includes(name)) return packagePath(`src/pages/assets/${name}`);
  const [owner, file] = PACKAGED.get(name) ?? [];
  return owner && path.join(path.dirname(require.resolve(`${owner}/package.json`)), file);
}
