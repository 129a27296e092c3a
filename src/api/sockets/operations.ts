import {
  locatedError,
  validate,
  type GraphQLError,
  type GraphQLFormattedError,
  type DocumentNode,
  type ExecutionArgs,
} from 'graphql';
import {
  CloseCode,
  makeServer,
  type Context as Connection,
  type Server,
  type SubscribePayload,
} from 'graphql-ws';
import type { WebSocket } from 'ws';
import { authenticate } from '../../accounts/authenticate';
import type { Context } from '../context';
import type { RequestGate } from '../request-gate';
import { presentError } from '../errors';
import { exceeded } from '../limits/exceeded';
import { isAnswerTooLarge } from '../limits/meter-answer';
import { requireCaller, type RequestInfo } from '../request-info';

const STRANGER_MS = 3000;

/** A connection, and the request that opened it. */
export interface Opening {
  readonly requestInfo: RequestInfo;
  readonly authorization: string | undefined;
  readonly socket: WebSocket;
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
  const valid = new WeakSet<DocumentNode>();

  async function prepare(
    connection: OpenConnection,
    payload: SubscribePayload,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const running = Object.keys(connection.subscriptions).length;
    const requestInfo = { ...connection.extra.requestInfo };
    await gate.admit(requestInfo, authorizationOf(connection));
    // Any web page may open a WebSocket to any address, so nothing here is for those without a token.
    const { userId } = requireCaller(requestInfo);
    if (running > config.limits.subscriptionsPerConnection) {
      throw exceeded(config.limits, 'subscriptionsPerConnection');
    }

    const { document, summary } = gate.queries.admit(payload);
    const errors = valid.has(document) ? [] : validate(schema, document);
    if (errors.length > 0) return errors;
    valid.add(document);
    log.info(
      { requestId: requestInfo.requestId, userId, operation: summary },
      'Started an operation on a WebSocket',
    );
    const { operationName, variables: variableValues } = payload;
    return { schema, document, operationName, variableValues, contextValue: gate.contextFor(requestInfo) };
  }

  /** Not at once, so that a client with a bad token first gets an error that says so. */
  function dismissStranger(connection: OpenConnection): void {
    const { socket, requestInfo } = connection.extra;
    const check = async (): Promise<void> => {
      if (await authenticate(services.pool, authorizationOf(connection))) return;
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
    onConnect: dismissStranger,
    onSubscribe: (connection, _id, payload) =>
      prepare(connection, payload).catch((error: unknown) => [locatedError(error, undefined)]),
    onError: (connection, _id, _payload, errors) => present(connection, errors),
    onNext(connection, _id, _payload, { contextValue }, { data, errors }) {
      if (!isAnswerTooLarge(contextValue as Context)) {
        return { data, errors: errors && present(connection, errors) };
      }
      return { data: null, errors: present(connection, [exceeded(config.limits, 'answerValues')]) };
    },
  });
}
