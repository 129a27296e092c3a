import { locatedError, type GraphQLError, type GraphQLFormattedError } from 'graphql';
import {
  CloseCode,
  makeServer,
  type Context as Connection,
  type Server,
  type SubscribePayload,
} from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { RequestGate } from '../request-gate';
import { errorsIn, presentError } from '../errors';
import { exceeded } from '../limits/exceeded';
import { requireCaller, type RequestInfo } from '../request-info';
import { executeOnSocket, subscribeOnSocket, type SocketOperation } from './run-operation';

const STRANGER_MS = 3000;

/** A connection, and the request that opened it. */
export interface Opening {
  readonly requestInfo: RequestInfo;
  /** From the header, until the connection's parameters bring one. */
  authorization: string | undefined;
  readonly socket: WebSocket;
  /** The size of the message that is being received. */
  messageBytes: number;
  /** Resolves once the latest message has left the process. */
  sent: Promise<void>;
}

type OpenConnection = Connection<Record<string, unknown> | undefined, Opening>;

/** A browser cannot set a WebSocket's headers, so the token may come in the connection's parameters. */
function authorizationOf({ connectionParams = {}, extra }: OpenConnection): string | undefined {
  const given = Object.entries(connectionParams).find(([key]) => key.toLowerCase() === 'authorization')?.[1];
  return typeof given === 'string' ? given : extra.authorization;
}

/** The graphql-ws protocol. Every operation is admitted on its own, as an HTTP request is. */
export function createOperationServer(gate: RequestGate): Server<Opening> {
  const { schema, services } = gate;
  const { log, config } = services;

  async function prepare(connection: OpenConnection, payload: SubscribePayload): Promise<SocketOperation> {
    const running = Object.keys(connection.subscriptions).length;
    const { extra } = connection;
    const { messageBytes } = extra;
    const requestInfo = { ...extra.requestInfo };
    await gate.admit(requestInfo, extra.authorization);
    // Any web page may open a WebSocket to any address, so nothing here is for those without a token.
    const { userId } = requireCaller(requestInfo);
    if (running > config.limits.subscriptionsPerConnection) {
      throw exceeded(config.limits, 'subscriptionsPerConnection');
    }

    const { document, summary } = await gate.queries.admit(payload, messageBytes, userId);
    log.info(
      { requestId: requestInfo.requestId, userId, operation: summary },
      'Started an operation on a WebSocket',
    );
    const { operationName, variables: variableValues } = payload;
    return {
      schema,
      document,
      operationName,
      variableValues,
      contextValue: gate.contextFor(requestInfo),
      flushed: () => extra.sent,
    };
  }

  /** Not at once, so that a client with a bad token first gets an error that says so. */
  function dismissStranger(connection: OpenConnection): void {
    const { socket, requestInfo } = connection.extra;
    const check = async (): Promise<void> => {
      if (await gate.identify(connection.extra.authorization)) return;
      socket.close(
        CloseCode.Forbidden,
        'UNAUTHENTICATED: Give a valid token as connectionParams.authorization.',
      );
    };
    const warn = (err: unknown): void =>
      log.warn({ err, requestId: requestInfo.requestId }, 'Could not check a token');
    const timer = setTimeout(() => void check().catch(warn), STRANGER_MS);
    socket.on('close', () => clearTimeout(timer));
  }

  const present = ({ extra }: OpenConnection, errors: readonly Error[]): GraphQLFormattedError[] =>
    errors.map((error) => presentError(error, log, extra.requestInfo.requestId));

  return makeServer<Record<string, unknown> | undefined, Opening>({
    onConnect(connection) {
      connection.extra.authorization = authorizationOf(connection);
      dismissStranger(connection);
    },
    onSubscribe: (connection, _id, payload) =>
      prepare(connection, payload).catch((thrown: unknown): GraphQLError[] =>
        errorsIn(thrown).map((error) => locatedError(error, undefined)),
      ),
    execute: (operation) => executeOnSocket(operation as SocketOperation),
    subscribe: (operation) => subscribeOnSocket(operation as SocketOperation),
    onError: (connection, _id, _payload, errors) => present(connection, errors),
    onNext: (connection, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: errors && present(connection, errors),
    }),
  });
}
