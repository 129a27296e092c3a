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

function Explorer({ example }) {
  const editors = React.useRef();
  const [parts] = React.useState(() => {
    const url = new URL('graphql', location.href).href;
    const fetcher = GraphiQL.createFetcher({
      url,
      enableIncrementalDelivery: false,
      wsClient: graphqlWs.createClient({
        url: url.replace(/^http/, 'ws'),
        connectionParams: () => JSON.parse(editors.current.headerEditor.getValue().trim() || '{}'),
      }),
      async fetch(...request) {
        const response = await fetch(...request);
        const { data } = await response.clone().json();
        if (data && !data.__schema) carryOver(data, editors.current);
        return response;
      },
    });
    // The editors are known only inside GraphiQL, so its logo passes them out.
    function Logo() {
      editors.current = GraphiQL.React.useEditorContext();
      return 'Marquee';
    }
    return { fetcher, logo: React.createElement(GraphiQL.Logo, null, React.createElement(Logo)) };
  });

  // No two newcomers share an account, and no server gets one whose password is in a manual.
  const account = { email: `organiser-${randomText(3)}@example.com`, password: randomText(12) };
  const variables = pretty({ ...account, tournamentId: '', jobId: '', bracketId: '' });
  return React.createElement(
    GraphiQL,
    {
      fetcher: parts.fetcher,
      defaultTabs: [{ query: example, variables }],
      defaultQuery: '',
      defaultEditorToolsVisibility: 'variables',
    },
    parts.logo,
  );
}

fetch('assets/first-bracket.graphql')
  .then((response) => (response.ok ? response.text() : ''))
  .then((example) => {
    ReactDOM.createRoot(document.querySelector('#explorer')).render(
      React.createElement(Explorer, { example }),
    );
  });
