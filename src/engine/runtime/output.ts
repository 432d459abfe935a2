import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OutputChannel, type Stream } from './output-channel.js';

export type OutputSink = (stream: Stream, text: string) => void;

const inherited = (workerData as { outputChannel?: SharedArrayBuffer } | null)?.outputChannel;
const pause = new Int32Array(new SharedArrayBuffer(4));
const FLUSH_LENGTH = 1 << 15;
const FLUSH_INTERVAL_MS = 20;

/** Thrown when the reader of our output has gone, as with `| head`. */
export class OutputClosed extends Error {}

let channel = inherited && new OutputChannel(inherited);
let redirect: OutputSink | undefined;
let pending = '';
let lastFlush = 0;
let writesSinceFlush = 0;

/** Sends the output of threads started from now on to `target`, not to the file descriptors. */
export function useOutputChannel(target: OutputChannel | undefined): void {
  channel = target;
}

export function outputChannel(): SharedArrayBuffer | undefined {
  return channel?.memory;
}

/** Runs `body` with this thread's output going to `sink`. */
export function withOutput<T>(sink: OutputSink, body: () => T): T {
  const previous = redirect;
  redirect = sink;
  try {
    return body();
  } finally {
    redirect = previous;
  }
}

/** Standard output. Only a burst of many writes is buffered, so a slow loop's lines show at once. */
export function printOut(text: string): void {
  if (redirect) return redirect('out', text);
  const now = Date.now();
  if (now - lastFlush >= FLUSH_INTERVAL_MS) {
    lastFlush = now;
    writesSinceFlush = 0;
  }
  pending += text;
  if (++writesSinceFlush < 200 || pending.length >= FLUSH_LENGTH) flushOutput();
}

export function printErr(text: string): void {
  if (redirect) return redirect('err', text);
  flushOutput();
  write('err', text);
}

/** A warning or a hint, always on one line. */
export function warn(message: string): void {
  printErr(`WARN ${message.replace(/\s*\n\s*/g, ' ')}\n`);
}

/** Call before this thread waits for, or answers, another that may print. */
export function flushOutput(): void {
  if (pending === '') return;
  const text = pending;
  pending = '';
  write('out', text);
}

function write(stream: Stream, text: string): void {
  if (channel) return channel.write(stream, text);
  const bytes = Buffer.from(text);
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += writeSync(stream === 'out' ? 1 : 2, bytes, offset);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw new OutputClosed();
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}
