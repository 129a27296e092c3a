import { IncomingMessage } from 'node:http';

/**
 * Once a server listens for upgrades, Node hands it every request that offers one. Some clients, such as Java's,
 * offer HTTP/2 with each plain POST. This makes all but a WebSocket's offer an ordinary request again.
 */
export class IncomingRequest extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}
