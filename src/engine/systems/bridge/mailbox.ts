/** A queue whose one reader waits for what callbacks put in it. */
export class Mailbox<T> {
  private readonly items: T[] = [];
  private failure: { error: unknown } | undefined;
  private wake: (() => void) | undefined;

  get length(): number {
    return this.items.length;
  }

  put(item: T): void {
    this.items.push(item);
    this.wake?.();
  }

  /** From now on `take` throws, whatever is queued. */
  fail(error: unknown): void {
    this.failure ??= { error };
    this.wake?.();
  }

  async take(): Promise<T> {
    while (!this.failure && this.items.length === 0) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    if (this.failure) throw this.failure.error;
    return this.items.shift()!;
  }
}

/** Ends as `work` does, or at once when `signal` aborts. */
export function unlessAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
