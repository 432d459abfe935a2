import type { KernelSpec, DatumFunction } from '../sql/functions/kernel.js';

/** The large parts of the host's code. Each loads when a query first needs it. */
export interface HostExtensions {
  /** The modules that define the sources' services and row readers. */
  loadSources(): Promise<unknown>;
  loadKernels(): Promise<(spec: KernelSpec) => DatumFunction>;
  /** Whatever shipped user code needs in order to run. */
  loadUserCodeRuntime(): Promise<unknown>;
}

let installed: HostExtensions | undefined;

export function installHostExtensions(extensions: HostExtensions): void {
  installed = extensions;
}

export function hostExtensions(): HostExtensions {
  return installed!;
}
