// Makes the public page a display for a venue: one sheet at a time, as large as fits.
/* global document, addEventListener, innerWidth, innerHeight, MutationObserver */

const TURN_MS = 12_000;
const SMALLEST_PX = 5;
/** A column that is narrower than this would break ordinary names. */
const COLUMN_EMS = 11.5;
/** A sheet with more matches in its first round stands on both sides of the screen. */
const MOST_ON_ONE_SIDE = 8;

const main = document.querySelector('main');
const controls = Object.assign(document.createElement('div'), { className: 'controls' });
const counter = document.createElement('span');
let page = 0;
let isPaused = false;
let timer;

/** Puts the lower half of each round on the right. Returns the number of columns. */
function layOut(sheet) {
  const rounds = [...sheet.querySelectorAll('.round')];
  if (rounds[0].querySelectorAll('.cell').length <= MOST_ON_ONE_SIDE) return rounds.length;
  const columns = 2 * rounds.length - (sheet.querySelector('.podium') ? 1 : 0);
  sheet.classList.add('two-sided');
  for (const [depth, round] of rounds.entries()) {
    const cells = [...round.querySelectorAll('.cell:not(.podium)')];
    if (cells.length === 0) continue;
    const heading = round.querySelector('h3.right') ?? round.appendChild(round.firstChild.cloneNode(true));
    for (const element of [heading, ...cells.slice(cells.length / 2)]) {
      element.classList.add('right');
      element.style.setProperty('--column', columns - depth);
    }
  }
  return columns;
}

function show() {
  const sheets = [...main.querySelectorAll('.sheet')];
  controls.hidden = sheets.length < 2;
  if (sheets.length === 0) return;
  page = (page + sheets.length) % sheets.length;
  counter.textContent = `${page + 1} of ${sheets.length}`;
  for (const [index, sheet] of sheets.entries()) sheet.classList.toggle('shown', index === page);

  let size = Math.min(innerHeight / 30, innerWidth / (COLUMN_EMS * layOut(sheets[page])));
  do {
    main.style.setProperty('--size', `${size}px`);
    size *= 0.95;
  } while (size > SMALLEST_PX && main.scrollHeight > main.clientHeight);
}

function turn(step) {
  page += step;
  show();
  clearTimeout(timer);
  if (!isPaused) timer = setTimeout(turn, TURN_MS, 1);
}

function pause({ target }) {
  isPaused = !isPaused;
  target.textContent = isPaused ? 'Play' : 'Pause';
  turn(0);
}

const button = (textContent, onclick) =>
  Object.assign(document.createElement('button'), { textContent, onclick });

/** Browsers offer this only over HTTPS, and give it up when the tab is hidden. */
const stayAwake = () => navigator.wakeLock?.request('screen').catch(() => {});

document.documentElement.classList.add('venue');
controls.append(
  counter,
  button('Back', () => turn(-1)),
  button('Pause', pause),
  button('Next', () => turn(1)),
);
main.before(controls);
new MutationObserver(show).observe(main, { attributeFilter: ['data-version'] });
addEventListener('resize', show);
addEventListener('keydown', ({ key }) => {
  if (key === 'ArrowLeft') turn(-1);
  if (key === 'ArrowRight') turn(1);
});
document.addEventListener('visibilitychange', stayAwake);
stayAwake();
turn(0);
