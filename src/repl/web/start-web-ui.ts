import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { loadBundle } from '../../engine/runtime/bundles.js';
import { launchSettings, WEB_UI_ADDRESS } from '../../engine/runtime/launch-settings.js';
import type * as WebUi from '../threads/web-ui.js';
import { Status } from './status.js';

const LOOPBACK = '127.0.0.1';
const PORTS_TO_TRY = 17;

/** Takes the port at once; HTTP and the pages load when the first visitor comes. */
export async function startWebUi(): Promise<Status | undefined> {
  launchSettings.delete(WEB_UI_ADDRESS);
  if (launchSettings.get('spark.ui.enabled')?.toLowerCase() === 'false') return undefined;
  const status = new Status(launchSettings);
  let serve: ((socket: Socket) => void) | undefined;
  const server = createServer((socket) => {
    serve ??= loadBundle<typeof WebUi>('web-ui').createWebUi(status);
    serve(socket);
  });
  const firstPort = Number(launchSettings.get('spark.ui.port') ?? 4040);
  for (let port = firstPort; port < firstPort + PORTS_TO_TRY; port++) {
    if (!(await listen(server, port))) continue;
    launchSettings.set(
      WEB_UI_ADDRESS,
      `http://localhost:${(server.address() as AddressInfo).port}`,
    );
    return status;
  }
  return undefined;
}

function listen(server: Server, port: number): Promise<boolean> {
  return new Promise((resolve) => {
    if (!Number.isInteger(port) || port < 0 || port > 65535) return resolve(false);
    server.removeAllListeners('error').removeAllListeners('listening');
    server.on('error', () => resolve(false)).listen(port, LOOPBACK, () => resolve(true));
  });
}
