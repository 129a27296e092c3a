// GraphiQL, opening on a worked example. It saves a newcomer from copying tokens and ids out of each answer.
/* global document, location, React, ReactDOM, GraphiQL, graphqlWs */
'use strict';

const pretty = (value) => JSON.stringify(value, null, 2);
const randomText = (bytes) =>
  Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');

/** Every name and text in an answer, however deep. */
function* textsIn(answer) {
  for (const [name, value] of Object.entries(answer ?? {})) {
    if (typeof value === 'string') yield [name, value];
    else if (typeof value === 'object') yield* textsIn(value);
  }
}

/** Adds to the JSON in a pane. One that does not parse is being edited, and is left alone. */
function addTo(editor, choose) {
  try {
    const current = JSON.parse(editor.getValue().trim() || '{}');
    const added = choose(current);
    if (added.length > 0) editor.setValue(pretty({ ...current, ...Object.fromEntries(added) }));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}

/** A session's token goes into the headers, and a field such as `jobId` into the variable of that name. */
function carryOver(answer, { headerEditor, variableEditor }) {
  const token = (answer.signUp ?? answer.logIn)?.token;
  if (token) addTo(headerEditor, () => [['Authorization', `Bearer ${token}`]]);
  addTo(variableEditor, (variables) =>
    [...textsIn(answer)].filter(([name]) => name.endsWith('Id') && Object.hasOwn(variables, name)),
  );
}

/** GraphiQL's editors, which are known only inside it. */
let editors;

/** Stands where GraphiQL's logo would, to reach its editors and to give the example its variables. */
function Brand({ example }) {
  editors = GraphiQL.React.useEditorContext();
  const { queryEditor, variableEditor } = editors;
  React.useEffect(() => {
    queryEditor?.setOption('lineWrapping', true);
    if (queryEditor?.getValue() !== example || variableEditor?.getValue() !== '') return;
    // No two newcomers share an account, and no server gets one whose password is in a manual.
    const account = { email: `organiser-${randomText(3)}@example.com`, password: randomText(12) };
    variableEditor.setValue(pretty({ ...account, tournamentId: '', jobId: '', bracketId: '' }));
  }, [example, queryEditor, variableEditor]);
  return React.createElement('a', { href: 'app', className: 'to-app' }, 'Open Marquee’s app');
}

const url = new URL('graphql', location.href).href;
const fetcher = GraphiQL.createFetcher({
  url,
  enableIncrementalDelivery: false,
  wsClient: graphqlWs.createClient({
    url: url.replace(/^http/, 'ws'),
    connectionParams: () => JSON.parse(editors.headerEditor.getValue().trim() || '{}'),
  }),
  async fetch(...request) {
    const response = await fetch(...request);
    const { data } = await response.clone().json();
    if (data && !data.__schema) carryOver(data, editors);
    return response;
  },
});

// Many a GraphQL server has lived on this port, and another's saved tabs would hide the example.
const PREFIX = 'marquee:';
const storage = {
  getItem: (key) => localStorage.getItem(PREFIX + key),
  setItem: (key, value) => localStorage.setItem(PREFIX + key, value),
  removeItem: (key) => localStorage.removeItem(PREFIX + key),
  clear() {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
  },
};

async function start() {
  const response = await fetch('assets/first-bracket.graphql');
  const example = response.ok ? await response.text() : '';
  const logo = React.createElement(GraphiQL.Logo, null, React.createElement(Brand, { example }));
  const settings = {
    fetcher,
    storage,
    defaultTabs: [{ query: example }],
    defaultQuery: '',
    defaultEditorToolsVisibility: 'variables',
  };
  ReactDOM.createRoot(document.querySelector('#explorer')).render(
    React.createElement(GraphiQL, settings, logo),
  );
}

start();
