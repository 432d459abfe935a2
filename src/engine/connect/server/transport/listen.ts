import type { Server, ServerInterceptor } from '@grpc/grpc-js';
import { createHash, timingSafeEqual } from 'node:crypto';
import { isIPv6 } from 'node:net';
import type { Worker } from 'node:worker_threads';
import { IOException } from '../../../errors/java-exceptions.js';
import { grpc, methodDefinition, type Method } from '../../protocol/service.js';
import { EngineLink } from './engine-link.js';
import { routesOf } from './routes.js';
import { Sessions } from './sessions.js';
import type { ServerSettings } from './settings.js';

/** Pings find a client whose machine has gone without closing its connection. */
const KEEPALIVE = { 'grpc.keepalive_time_ms': 60_000, 'grpc.keepalive_timeout_ms': 60_000 };

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** Turns a call away by its headers, before any of its message is read. */
function requireToken(token: string): ServerInterceptor {
  const { ServerInterceptingCall, status } = grpc();
  const expected = digest(`Bearer ${token}`);
  return (_method, call) =>
    new ServerInterceptingCall(call, {
      start: (begin) =>
        begin({
          onReceiveMetadata(metadata, accept) {
            const [given = ''] = metadata.get('authorization');
            if (timingSafeEqual(digest(String(given)), expected)) return accept(metadata);
            const details = given ? 'The token is wrong.' : 'This server needs a token.';
            call.sendStatus({ code: status.UNAUTHENTICATED, details });
          },
        }),
    });
}

async function bind(
  server: Server,
  { address, port, portRetries, tls }: ServerSettings,
): Promise<string> {
  const { ServerCredentials } = grpc();
  const credentials = tls
    ? ServerCredentials.createSsl(null, [tls])
    : ServerCredentials.createInsecure();
  const host = isIPv6(address) ? `[${address}]` : address;
  const bindTo = (target: string): Promise<number> =>
    new Promise((resolve, reject) =>
      server.bindAsync(target, credentials, (error, bound) =>
        error ? reject(error) : resolve(bound),
      ),
    );
  for (let attempt = 0; ; attempt++) {
    try {
      return `${host}:${await bindTo(`${host}:${port + attempt}`)}`;
    } catch (error) {
      const isTaken = String(error).includes('EADDRINUSE');
      if (isTaken && attempt < portRetries) continue;
      const reason = isTaken
        ? 'the port is taken. Choose another with --conf spark.connect.grpc.binding.port=N'
        : `check the address${tls ? ', the certificate and the key' : ' and the port'}`;
      throw new IOException(`Cannot listen on ${host}:${port}: ${reason}.`);
    }
  }
}

/** Serves Spark Connect with plans run on `driver`, and gives the URL that clients use. */
export async function listen(settings: ServerSettings, driver: Worker): Promise<string> {
  const { token, maxMessageBytes, tls } = settings;
  if (!process.env.SPARKLET_DEBUG) grpc().setLogVerbosity(grpc().logVerbosity.NONE);
  const server = new (grpc().Server)({
    ...KEEPALIVE,
    'grpc.max_receive_message_length': maxMessageBytes,
    interceptors: token ? [requireToken(token)] : [],
  });
  const routes = routesOf(new Sessions(new EngineLink(driver), settings));
  const methods = Object.keys(routes) as Method[];
  server.addService(
    Object.fromEntries(methods.map((method) => [method, methodDefinition(method)])),
    routes,
  );
  return `sc://${await bind(server, settings)}${tls ? '/;use_ssl=true' : ''}`;
}
