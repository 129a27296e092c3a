import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** Some proxies add the port: `192.0.2.1:5000`, `[2001:db8::1]:5000`. */
const withoutPort = (hop: string): string =>
  /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(hop)?.slice(1).join('') ?? hop;

/**
 * The address that the rate limits count. Each proxy appends its peer to X-Forwarded-For, so only the last
 * `trustedProxies` entries can be believed: the client wrote the rest. An IPv6 client can choose among all the
 * addresses of its /64, which therefore count as one.
 */
export function clientAddress({ headers, socket }: IncomingMessage, trustedProxies: number): string {
  const forwarded = trustedProxies > 0 ? String(headers['x-forwarded-for'] ?? '').split(',') : [];
  const hop = withoutPort(forwarded.slice(-trustedProxies)[0]?.trim() ?? '');
  const text = isIP(hop) ? hop : (socket.remoteAddress ?? 'unknown');
  if (isIP(text) !== 6) return text;
  const address = ipaddr.process(text.split('%')[0]);
  if (!(address instanceof ipaddr.IPv6)) return address.toString();
  return `${address.toNormalizedString().split(':', 4).join(':')}::/64`;
}
