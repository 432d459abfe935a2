import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { LOOPBACK } from './server.js';

export interface Faults {
  /** Drops a connection once the server has sent it this many bytes. */
  readonly cutAfter?: number;
  /** Drops every connection on which the client sends such text. */
  readonly cutOn?: RegExp;
}

/** Stands between the shell and a server for one test, to watch the traffic and to break it. */
export async function startRelay(serverPort: number, { cutAfter = Infinity, cutOn }: Faults = {}) {
  const sockets: Socket[] = [];
  const relay = { port: 0, sent: '', receivedBytes: 0 };
  const server = createServer((client) => {
    const upstream = connect(serverPort, LOOPBACK);
    const cut = (): void => [client, upstream].forEach((socket) => socket.destroy());
    sockets.push(client.on('error', cut), upstream.on('error', cut));
    client.on('data', (chunk) => {
      const text = chunk.toString('latin1', 0, 2000);
      relay.sent += text;
      if (cutOn?.test(text)) cut();
    });
    upstream.on('data', (chunk) => {
      relay.receivedBytes += chunk.length;
      if (upstream.bytesRead > cutAfter) cut();
    });
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  onTestFinished(() => {
    sockets.forEach((socket) => socket.destroy());
    server.close();
  });
  return Object.assign(relay, { port: (server.address() as AddressInfo).port });
}
