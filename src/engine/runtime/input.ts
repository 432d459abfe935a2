import { readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { sleep } from './cancellation.js';
import { flushOutput } from './output.js';

const decoder = new StringDecoder('utf8');
let lines: string[] = [];
let nextLine = 0;
let partialLine = '';
let ended = false;
let source: (() => string | null) | undefined;

/** In a terminal the line editor owns standard input, and supplies the lines. */
export function useInputSource(readLine: () => string | null): void {
  source = readLine;
}

/** The next line of standard input, or null at its end. The shell and `StdIn` share it. */
export function readInputLine(): string | null {
  flushOutput();
  if (source) return source();
  while (nextLine === lines.length && !ended) readMore();
  return nextLine < lines.length ? lines[nextLine++] : null;
}

/** A line that has already arrived, `ahead` lines after the next one. Never waits. */
export function peekInputLine(ahead: number): string | undefined {
  return lines[nextLine + ahead];
}

/** Waits for more input when the last read stopped in the middle of a stream of lines. */
export function fillInputIfCut(): void {
  if (partialLine !== '' && !ended && lines.length - nextLine < 2) readMore();
}

function readMore(): void {
  const buffer = Buffer.allocUnsafe(1 << 16);
  const count = readChunk(buffer);
  const arrived = (partialLine + decoder.write(buffer.subarray(0, count))).split('\n');
  partialLine = arrived.pop()!;
  if (count === 0) {
    ended = true;
    if (partialLine !== '') arrived.push(partialLine);
  }
  lines = [...lines.slice(nextLine), ...arrived.map((line) => line.replace(/\r$/, ''))];
  nextLine = 0;
}

function readChunk(buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(0, buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return 0;
      sleep(5);
    }
  }
}
