/** What the driver asks of the host thread, which owns the connections. */
import { once } from 'node:events';
import { defineService, interruptible } from '../../../host/service.js';
import { Cancelled } from '../../../runtime/cancellation.js';
import { countHostWork, whenLeaving } from '../../../runtime/host-work.js';
import type { Caller, SingleMethod } from '../../protocol/service.js';
import type { Address } from '../address.js';
import { Channel } from './channel.js';
import { ClusterServer } from './cluster-server.js';
import { Execution } from './execution.js';

const channels = new Map<string, Channel>();
const executions = new Map<string, Execution>();
const clusterServers = new Map<string, ClusterServer>();

/** Holds the process's exit up, for a short while, until `cleanUp` has run. */
function beforeLeaving(cleanUp: () => Promise<unknown>): void {
  countHostWork(1);
  void whenLeaving()
    .then(cleanUp)
    .finally(() => countHostWork(-1));
}

function channelFor(address: Address, caller: Caller): Channel {
  const known = channels.get(caller.sessionId!);
  if (known) return known;
  const channel = new Channel(address);
  channels.set(caller.sessionId!, channel);
  // A session that the address names belongs to whoever made it.
  if (address.sessionId !== caller.sessionId) {
    beforeLeaving(() => channel.attempt('ReleaseSession', caller));
  }
  return channel;
}

function abortable<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  return interruptible(
    () => controller.abort(),
    () => work(controller.signal),
  );
}

export const callServer = defineService(
  'connect.call',
  (address: Address, caller: Caller, method: SingleMethod, requests: readonly Uint8Array[]) =>
    abortable(async (signal) => {
      const channel = channelFor(address, caller);
      for (let droppedAt: number | undefined; ;) {
        try {
          return new Uint8Array(await channel.send(method, requests, signal));
        } catch (error) {
          droppedAt ??= performance.now();
          const retries = !signal.aborted && (await channel.shouldRetry(error, droppedAt));
          if (!retries) throw await channel.explain(error, caller, signal);
        }
      }
    }),
);

async function closeExecution(operationId: string): Promise<void> {
  const execution = executions.get(operationId);
  executions.delete(operationId);
  await execution?.close();
}

async function nextOf(operationId: string): ReturnType<Execution['next']> {
  const execution = executions.get(operationId)!;
  try {
    return await interruptible(
      () => execution.abort(),
      () => execution.next(),
    );
  } catch (error) {
    await closeExecution(operationId);
    throw error;
  }
}

export const startExecution = defineService(
  'connect.start',
  (address: Address, caller: Caller, operationId: string, request: Uint8Array) => {
    executions.set(
      operationId,
      new Execution(channelFor(address, caller), { ...caller, operationId }, request),
    );
    return nextOf(operationId);
  },
);

export const continueExecution = defineService('connect.continue', nextOf);

export const endExecution = defineService('connect.end', closeExecution);

/** Gives the address of the Connect server for that master, and starts it if it must. */
export const startClusterServer = defineService(
  'connect.startServer',
  (settings: ReadonlyMap<string, string>) => {
    const master = settings.get('spark.master')!;
    if (!clusterServers.has(master)) {
      const server = new ClusterServer(settings);
      clusterServers.set(master, server);
      server.address.catch(() => clusterServers.delete(master));
      beforeLeaving(() => server.stop());
    }
    const { address } = clusterServers.get(master)!;
    return abortable((signal) =>
      Promise.race([address, once(signal, 'abort').then(() => Promise.reject(new Cancelled()))]),
    );
  },
);
