import type { IncomingMessage } from 'node:http';
import { clientAddress } from '../../../src/api/limits/client-address';

test.each([
  ['ignores the header when no proxy is trusted', 0, '192.0.2.1', '198.51.100.9'],
  ['believes only what the proxy added', 1, '203.0.113.7, 192.0.2.1', '192.0.2.1'],
  ['counts back through two proxies', 2, '203.0.113.7, 192.0.2.1, 198.51.100.2', '192.0.2.1'],
  ['takes the first entry when there are fewer than proxies', 3, '192.0.2.1', '192.0.2.1'],
  ['falls back to the peer without a header', 1, undefined, '198.51.100.9'],
  ['falls back to the peer for nonsense', 1, 'unknown', '198.51.100.9'],
  ['drops a port', 1, '192.0.2.1:5000', '192.0.2.1'],
  ['counts an IPv6 network as one address', 1, '[2001:db8:0:1:2:3:4:5]:443', '2001:db8:0:1::/64'],
  ['reads the short form of IPv6', 1, '2001:DB8::7', '2001:db8:0:0::/64'],
  ['reads IPv6 that ends in dots', 1, '64:ff9b::192.0.2.1', '64:ff9b:0:0::/64'],
])('%s', (_, trustedProxies, forwarded, expected) => {
  const request = {
    headers: { 'x-forwarded-for': forwarded },
    socket: { remoteAddress: '::ffff:198.51.100.9' },
  };
  expect(clientAddress(request as unknown as IncomingMessage, trustedProxies)).toBe(expected);
});
