import { callHost, notifyHost } from './bridge.js';

export interface Service<A extends unknown[], R> {
  /** Blocks until the host has run the handler. */
  (...args: A): R;
  /** Does not wait, and reports no failure. */
  notify(...args: A): void;
}

export type Handler = (...args: never[]) => unknown;

const handlers = new Map<string, Handler>();
const interruptListeners = new Set<() => void>();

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
  return Object.assign(call, { notify: (...args: A) => notifyHost(name, args) });
}

export function serviceHandler(name: string): Handler | undefined {
  return handlers.get(name);
}

/** In a handler: calls `stop` if the user presses Ctrl-C before `work` ends. */
export async function interruptible<T>(stop: () => void, work: () => Promise<T>): Promise<T> {
  interruptListeners.add(stop);
  try {
    return await work();
  } finally {
    interruptListeners.delete(stop);
  }
}

export function interruptServices(): void {
  for (const stop of interruptListeners) stop();
}
