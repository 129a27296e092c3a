// Keeps the public page up to date. An event holds the page's content or the parts that have changed, already
// escaped by the server.
/* global document, location, EventSource, matchMedia, print */
'use strict';

const RETRY_MS = 10_000;
const main = document.querySelector('main');
const connection = document.querySelector('#connection');
let source;
let retry;

function say(state, words) {
  connection.className = state;
  connection.textContent = words;
}

// The server writes times in UTC.
function showLocalTimes() {
  const options = {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  };
  const [thisYear, otherYear] = [undefined, 'numeric'].map(
    (year) => new Intl.DateTimeFormat(undefined, { ...options, year }),
  );
  for (const time of main.querySelectorAll('time[datetime]:not([data-local])')) {
    const moment = new Date(time.dateTime);
    time.textContent = (moment.getFullYear() === new Date().getFullYear() ? thisYear : otherYear).format(
      moment,
    );
    time.dataset.local = '';
  }
}

function show({ data, lastEventId }) {
  const { title, content } = JSON.parse(data);
  const focused = document.activeElement.getAttribute('href');
  document.title = title;
  main.innerHTML = content;
  showLocalTimes();
  main.dataset.version = lastEventId;
  const links = [...main.querySelectorAll('a')];
  links.find((link) => link.getAttribute('href') === focused)?.focus({ preventScroll: true });
}

function patch({ data, lastEventId }) {
  const parts = main.querySelectorAll('[data-part]');
  for (const [index, html] of JSON.parse(data)) parts[index].outerHTML = html;
  showLocalTimes();
  main.dataset.version = lastEventId;
}

// A browser allows a site only a few connections, so a tab that is out of sight gives its own up.
function follow() {
  clearTimeout(retry);
  source?.close();
  if (document.hidden) return;

  let isResting = false;
  source = new EventSource(`${location.pathname}/events?patches&shown=${main.dataset.version}`);
  source.addEventListener('message', show);
  source.addEventListener('patch', patch);
  source.addEventListener('open', () => {
    isResting = false;
    say('live', 'Live');
  });
  source.addEventListener('later', () => {
    isResting = true;
    say('', 'Checking now and then');
  });
  source.addEventListener('error', () => {
    if (!isResting) say('', 'Reconnecting…');
    isResting = false;
    // The browser tries again by itself after a lost connection, but not after an error status.
    if (source.readyState === EventSource.CLOSED) retry = setTimeout(follow, RETRY_MS);
  });
}

document.addEventListener('visibilitychange', follow);
showLocalTimes();
follow();

const asked = new URLSearchParams(location.search);
if (asked.has('venue') && matchMedia('(width > 50rem)').matches) import('./venue.js');
if (asked.has('print')) print();
