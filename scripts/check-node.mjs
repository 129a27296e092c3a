// Refuses a Node that the dependencies do not run on. It uses nothing that an old Node lacks, so that it can say so.
import fs from 'node:fs';

const wanted = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8')).engines.node;
const [major, minor] = process.versions.node.split('.').map(Number);

/** A range is `^MAJOR.MINOR` or `>=MAJOR`. */
function allows(range) {
  const [least, leastMinor = 0] = range.match(/\d+/g).map(Number);
  return range.startsWith('>=') ? major >= least : major === least && minor >= leastMinor;
}

if (!wanted.split(' || ').some(allows)) {
  console.error(`Marquee needs Node ${wanted}, and this is ${process.versions.node}: install one of those.`);
  process.exit(2);
}
