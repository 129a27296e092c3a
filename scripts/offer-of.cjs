const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** Each name that a built Marquee offers to programs besides its schema, such as "flag solve --json". */
exports.offerOf = (root) => {
  const node = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  const help = (...command) => node('dist/cli/marquee.js', ...command, '--help');
  const commands = help()
    .split('Commands:')[1]
    .match(/^ {2}(?!help)[a-z-]+/gm)
    .map((name) => name.trim());
  const flags = (command) => help(command).match(/(?<=^ {2}(-\w, )?)--[a-z-]+/gm);

  const declarations = fs.readFileSync(path.join(root, 'dist/src/index.d.ts'), 'utf8');
  const exported = declarations.match(/(?<=\{)[^}]+/g).flatMap((names) => names.match(/\w+(?=\s*(,|$))/g));
  const settings = node(
    '--eval',
    `require('./dist/src/platform/config').readConfig(new Proxy({}, { get: (_, name) => console.log(name) }))`,
  );
  return [
    ...commands.flatMap((command) => flags(command).map((flag) => `flag ${command} ${flag}`)),
    ...exported.map((name) => `export ${name}`),
    ...settings
      .trim()
      .split('\n')
      .map((name) => `setting ${name}`),
  ];
};
