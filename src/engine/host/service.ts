import { AsyncLocalStorage } from 'node:async_hooks';
import { callHost, callHostInBackground, notifyHost, type BackgroundJob } from './bridge.js';

export interface Service<A extends unknown[], R> {
  /** Blocks until the host has run the handler. */
  (...args: A): R;
  /** Does not wait, and reports no failure. */
  notify(...args: A): void;
  /** Leaves the driver free meanwhile. Only the job's signal interrupts it. */
  inBackground(job: BackgroundJob, ...args: A): Promise<R>;
}

export type Handler = (...args: never[]) => unknown;

const handlers = new Map<string, Handler>();
/** Each with the group of its background job, if it has one. */
const interruptListeners = new Map<() => void, number | undefined>();
const groups = new AsyncLocalStorage<number>();

/**
 * Defines work that runs on the host thread, where it may be asynchronous. Call it at the top of
 * a module that the host loads. Arguments and results must survive `postMessage`.
 */
export function defineService<A extends unknown[], R>(
  name: string,
  handler: (...args: A) => R | Promise<R>,
): Service<A, R> {
  if (handlers.has(name)) throw new Error(`Two host services are named ${name}`);
  handlers.set(name, handler as Handler);
  const call = (...args: A): R => callHost(name, args) as R;
  return Object.assign(call, {
    notify: (...args: A) => notifyHost(name, args),
    inBackground: (job: BackgroundJob, ...args: A) =>
      callHostInBackground(name, args, job) as Promise<R>,
  });
}

export function serviceHandler(name: string): Handler | undefined {
  return handlers.get(name);
}

/** In a handler: calls `stop` if the user presses Ctrl-C before `work` ends. */
export async function interruptible<T>(stop: () => void, work: () => Promise<T>): Promise<T> {
  interruptListeners.set(stop, groups.getStore());
  try {
    return await work();
  } finally {
    interruptListeners.delete(stop);
  }
}

export function inGroup<T>(group: number | undefined, work: () => T): T {
  return group === undefined ? work() : groups.run(group, work);
}

/** Without a group, it stops the work of the blocking calls. */
export function interruptGroup(group: number | undefined): void {
  for (const [stop, own] of interruptListeners) if (own === group) stop();
}

export function interruptServices(): void {
  for (const stop of interruptListeners.keys()) stop();
}
