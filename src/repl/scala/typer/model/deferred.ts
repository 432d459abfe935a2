/** A value that is computed on first use, and that notices when it depends on itself. */
export class Deferred<T> {
  private value: T | undefined;
  private running = false;

  constructor(
    private compute: (() => T) | undefined,
    private readonly onCycle: () => T,
  ) {}

  static of<T>(value: T): Deferred<T> {
    return new Deferred(
      () => value,
      () => value,
    );
  }

  get isPending(): boolean {
    return this.compute !== undefined;
  }

  get isRunning(): boolean {
    return this.running;
  }

  get(): T {
    if (!this.compute) return this.value as T;
    if (this.running) return this.onCycle();
    this.running = true;
    try {
      this.value = this.compute();
      this.compute = undefined;
      return this.value;
    } finally {
      this.running = false;
    }
  }
}
