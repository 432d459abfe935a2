/** The thread that owns DuckDB and the other asynchronous clients. */
import { serveHost } from '../../engine/host/serve.js';

let userCodeRuntime: Promise<unknown> | undefined;

async function installUserCodeRuntime(): Promise<void> {
  const { installScalaRuntime } = await import('../scala/runtime/install.js');
  installScalaRuntime();
}

serveHost({
  loadSources: () => import('../../engine/sources/host-modules.js'),
  loadKernels: async () =>
    (await import('../../engine/sql/functions/instantiate-kernel.js')).instantiateKernel,
  loadUserCodeRuntime: () => (userCodeRuntime ??= installUserCodeRuntime()),
});
