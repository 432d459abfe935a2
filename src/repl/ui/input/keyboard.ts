import { KeyParser } from './key-parser.js';
import type { Key } from './keys.js';

const BRACKETED_PASTE_ON = '\x1b[?2004h';
const BRACKETED_PASTE_OFF = '\x1b[?2004l';
const LATE_SIGNAL_MS = 500;
const SHOW_CURSOR = '\x1b[?25h';

/** Owns the terminal's raw mode, and queues keys so that none typed ahead is lost. */
export class Keyboard {
  /** Sees each key first, and returns true to keep it from the queue. */
  intercept: ((key: Key) => boolean) | undefined;
  private readonly parser = new KeyParser();
  private queue: Key[] = [];
  private wake: (() => void) | undefined;

  constructor(private readonly onResume: () => void) {
    process.stdin.setEncoding('utf8');
    process.stdin.on('data', (chunk: string) => this.receive(this.parser.parse(chunk)));
    process.stdin.on('end', () => process.kill(process.pid, 'SIGHUP'));
    process.stdin.on('error', () => process.kill(process.pid, 'SIGHUP'));
    process.on('exit', () => this.release());
    this.acquire();
  }

  get hasQueuedKeys(): boolean {
    return this.queue.length > 0;
  }

  async next(): Promise<Key> {
    while (this.queue.length === 0) await new Promise<void>((resolve) => (this.wake = resolve));
    return this.queue.shift()!;
  }

  discardQueuedKeys(): void {
    this.queue = [];
  }

  /** Shows `intercept` the keys that were typed before it wanted them. */
  replayQueuedKeys(): void {
    this.receive(this.queue.splice(0));
  }

  /** Gives the terminal back, in its usual mode, while `body` runs. */
  suspend(body: () => void): void {
    // Ctrl-C is then a signal, meant for the other program. It arrives after `body` has ended.
    const ignore = (): void => undefined;
    process.on('SIGINT', ignore);
    this.release();
    try {
      body();
    } finally {
      setTimeout(() => process.off('SIGINT', ignore), LATE_SIGNAL_MS).unref();
      this.acquire();
    }
  }

  private receive(keys: Key[]): void {
    for (const key of keys) {
      if (key.command === 'suspend') this.stopProcess();
      else if (!this.intercept?.(key)) this.queue.push(key);
    }
    this.wake?.();
  }

  /** Raw mode turns Ctrl-Z off. The signal goes to the whole group, as the terminal's would. */
  private stopProcess(): void {
    if (process.platform === 'win32') return;
    this.suspend(() => process.kill(0, 'SIGTSTP'));
    this.onResume();
  }

  private acquire(): void {
    process.stdin.setRawMode(true);
    process.stdout.write(BRACKETED_PASTE_ON);
  }

  private release(): void {
    process.stdout.write(BRACKETED_PASTE_OFF + SHOW_CURSOR);
    process.stdin.setRawMode(false);
  }
}
