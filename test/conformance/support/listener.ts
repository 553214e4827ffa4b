import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { afterAll } from 'vitest';

/** A port on 127.0.0.1 that discards what it gets until the test file ends. It is all that a case may connect to. */
export async function listenOnLoopback(): Promise<number> {
  const server = createServer((socket) => socket.on('error', () => socket.destroy()).resume());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => void server.close());
  return (server.address() as AddressInfo).port;
}
