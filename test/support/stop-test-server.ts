/** Jest's global teardown. */
export default function stopTestServer() {
  return globalThis.stopTestServer();
}
