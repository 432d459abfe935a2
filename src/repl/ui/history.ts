import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Language } from '../session/protocol.js';

const MOST_ENTRIES = 2000;
const LONGEST_STORED_ENTRY = 20_000;
const SECRET =
  /passw(or)?d|\bpwd\b|secret|token\b["'\s]*[=,:]\s*["']|access[._]?key|credential|identified\s+by|:\/\/[^/\s:@]+:[^/\s@]+@/i;

/** Whole entries, one JSON string a line. The format's version is in the file's name. */
export class History {
  readonly entries: string[];
  private readonly path: string;

  constructor(language: Language) {
    const folder = process.env.SPARKLET_HOME ?? join(homedir(), '.sparklet');
    this.path = join(folder, `${language}-history.v1.jsonl`);
    const stored = this.read();
    this.entries = stored.slice(-MOST_ENTRIES);
    if (stored.length > 2 * MOST_ENTRIES) this.tryWriting(() => this.compact());
  }

  /** An entry that may hold a password can be recalled in this shell, but is never stored. */
  add(entry: string): void {
    if (entry.trim() === '' || entry === this.entries.at(-1)) return;
    this.entries.push(entry);
    if (SECRET.test(entry) || entry.length > LONGEST_STORED_ENTRY) return;
    this.tryWriting(() => appendFileSync(this.path, toLine(entry), { mode: 0o600 }));
  }

  private read(): string[] {
    try {
      return readFileSync(this.path, 'utf8').split('\n').flatMap(fromLine);
    } catch {
      return [];
    }
  }

  private compact(): void {
    const draft = `${this.path}.${process.pid}`;
    writeFileSync(draft, this.entries.map(toLine).join(''), { mode: 0o600 });
    renameSync(draft, this.path);
  }

  private tryWriting(write: () => void): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      write();
    } catch {
      // A read-only home folder must not stop the shell.
    }
  }
}

function toLine(entry: string): string {
  return `${JSON.stringify(entry)}\n`;
}

function fromLine(line: string): string[] {
  try {
    const entry: unknown = JSON.parse(line);
    return typeof entry === 'string' ? [entry] : [];
  } catch {
    return [];
  }
}
