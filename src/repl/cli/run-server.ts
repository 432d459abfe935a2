import { listen } from '../../engine/connect/server/transport/listen.js';
import { serverSettings } from '../../engine/connect/server/transport/settings.js';
import { TOKEN_SETTING, TOKEN_VARIABLE } from '../../engine/connect/protocol/service.js';
import { toThrowable } from '../../engine/errors/to-throwable.js';
import { launchSettings, WEB_UI_ADDRESS } from '../../engine/runtime/launch-settings.js';
import { printErr, printOut } from '../../engine/runtime/output.js';
import type { Invocation } from './invocation.js';
import { exitProcess, startDriver } from './start-driver.js';

/** Each running query holds one of libuv's threads, and there are only four unless told. */
const CONCURRENT_QUERIES = 64;

/** `sparklet serve`: this thread speaks gRPC, and the driver runs the plans. */
export async function runServer(invocation: Invocation): Promise<void> {
  process.env.UV_THREADPOOL_SIZE ??= String(CONCURRENT_QUERIES);
  try {
    const settings = serverSettings(launchSettings, process.env);
    // Clients can read the sessions' settings and, through `${env:…}`, the environment.
    launchSettings.delete(TOKEN_SETTING);
    delete process.env[TOKEN_VARIABLE];
    const url = await listen(settings, await startDriver({ invocation, interactive: false }));
    process.on('SIGINT', () => exitProcess(0));
    printOut(`Spark Connect server listening on ${url}\n`);
    if (launchSettings.has(WEB_UI_ADDRESS)) {
      printOut(`Web UI: ${launchSettings.get(WEB_UI_ADDRESS)}\n`);
    }
  } catch (error) {
    printErr(`sparklet serve: ${toThrowable(error).message}\n`);
    exitProcess(2);
  }
}
