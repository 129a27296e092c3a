import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { CloseCode, handleProtocols } from 'graphql-ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { Refusal } from '../../platform/refusal';
import type { RequestGate } from '../request-gate';
import { presentError } from '../errors';
import { statusOf } from '../http/answer-error';
import { joinPieces, piecesOf } from '../json-text';
import { requestInfoOf } from '../request-info';
import { createOperationServer, type Opening } from './operations';
import { receiveMessages } from './receive-messages';

const PING_MS = 15_000;
const GOING_AWAY = 1001;

/** Keeps proxies from dropping a quiet connection, and ends one whose client has gone or has stopped reading. */
function keepAlive(socket: WebSocket): void {
  let hasAnswered = true;
  const timer = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
  }, PING_MS);
  socket.on('pong', () => (hasAnswered = true));
  socket.on('close', () => clearInterval(timer));
}

/**
 * Serves graphql-ws at /graphql until `closing` aborts. The library's own adapter for `ws` would parse a message
 * before its size could be checked, and logs to the console.
 */
export function serveSockets(server: Server, gate: RequestGate, closing: AbortSignal): void {
  const { config, log } = gate.services;
  const operations = createOperationServer(gate);
  const sockets = new WebSocketServer({
    noServer: true,
    path: '/graphql',
    maxPayload: config.limits.bodyBytes,
    handleProtocols,
    // A flood of messages on one socket is then taken one in each pass of the event loop.
    allowSynchronousEvents: false,
  });

  function serve(opening: Opening): void {
    const { socket } = opening;
    const fail = (error: unknown): void => {
      const { message, extensions } = presentError(error, log, opening.requestInfo.requestId);
      const code = error instanceof Refusal ? CloseCode.BadRequest : CloseCode.InternalServerError;
      // A reason holds 123 bytes, and these messages are ASCII.
      socket.close(code, `${String(extensions?.code)}: ${message}`.slice(0, 123));
    };
    const closed = operations.opened(
      {
        protocol: socket.protocol,
        // A failed write closes the socket, which ends its operations.
        send: (data) =>
          (opening.sent = new Promise((resolve) => socket.send(joinPieces(piecesOf(data)), () => resolve()))),
        close: (code, reason) => socket.close(code, reason?.replace(/[^ -~]/g, '?').slice(0, 123)),
        onMessage: (receive) => receiveMessages(gate, opening, receive, fail),
      },
      opening,
    );
    socket.on('close', (code, reason) => void closed(code, reason.toString()).catch(fail));
    // `ws` has already closed the socket with the fitting code, such as 1009 for a message that is too long.
    socket.on('error', (err) =>
      log.debug({ err, requestId: opening.requestInfo.requestId }, 'A WebSocket failed'),
    );
    keepAlive(socket);
  }

  async function upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    const opening = {
      requestInfo: requestInfoOf(request, config),
      authorization: request.headers.authorization,
    };
    stream.on('error', () => stream.destroy());
    try {
      await gate.admit(opening.requestInfo, opening.authorization);
      sockets.handleUpgrade(request, stream, head, (socket) =>
        serve({ ...opening, socket, messageBytes: 0, sent: Promise.resolve() }),
      );
    } catch (error) {
      const status = statusOf(presentError(error, log, opening.requestInfo.requestId));
      stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () =>
        stream.destroy(),
      );
    }
  }

  server.on('upgrade', (request, stream, head) => void upgrade(request, stream, head));
  closing.addEventListener('abort', () => {
    sockets.close();
    for (const socket of sockets.clients) {
      socket.close(GOING_AWAY, 'The server is stopping. Connect again.');
      setTimeout(() => socket.terminate(), 1000).unref();
    }
  });
}
