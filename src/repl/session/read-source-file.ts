import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { FileNotFoundException } from '../../engine/errors/java-exceptions.js';

/** A path as people type it after a command: perhaps quoted, perhaps under `~`. */
export function expandPath(typed: string): string {
  return typed.replace(/^(["'])(.*)\1$/, '$2').replace(/^~(?=\/|$)/, () => homedir());
}

export function readSourceFile(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const reasons: Record<string, string> = { ENOENT: 'no such file', EISDIR: 'it is a folder' };
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? 'it cannot be read';
    throw new FileNotFoundException(`${path}: ${reason}`);
  }
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8').decode(bytes);
}
