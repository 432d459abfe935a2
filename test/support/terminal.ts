import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { expect, onTestFinished } from 'vitest';
import { binFolder } from './shell.js';

export const keys = {
  enter: '\r',
  tab: '\t',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  pageDown: '\x1b[6~',
  backspace: '\x7f',
  control: (letter: string) => String.fromCharCode(letter.charCodeAt(0) & 0x1f),
  paste: (text: string) => `\x1b[200~${text}\x1b[201~`,
};

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 150_000);
const POLL_MS = 15;
const EMPTY_PROMPT = /^(scala|spark-sql)>$(?![^])/m;

interface Options {
  args?: string[];
  env?: Record<string, string>;
  folder?: string;
}

/** The real command in a pseudo-terminal, with its screen rebuilt by a terminal emulator. */
export class Terminal {
  readonly folder: string;
  readonly exited: Promise<number>;
  readonly emulator = new xterm.Terminal({
    cols: 80,
    rows: 24,
    scrollback: 5000,
    allowProposedApi: true,
  });
  /** Every byte that the command wrote. */
  raw = '';
  private readonly child: pty.IPty;

  constructor(command: string, { args = [], env = {}, folder }: Options = {}) {
    this.folder = folder ?? mkdtempSync(join(tmpdir(), 'sparklet-test-'));
    const inherited = { ...process.env };
    // Each of these would decide the colours in place of the terminal.
    for (const name of ['NO_COLOR', 'FORCE_COLOR', 'CI', 'TF_BUILD']) delete inherited[name];
    this.child = pty.spawn(resolve(binFolder, command), args, {
      name: env.TERM ?? 'xterm-256color',
      cols: 80,
      rows: 24,
      cwd: this.folder,
      env: { ...inherited, SPARKLET_HOME: join(this.folder, 'home'), ...env },
    });
    this.child.onData((data) => {
      this.raw += data;
      this.emulator.write(data);
    });
    this.exited = new Promise((done) => this.child.onExit(({ exitCode }) => done(exitCode)));
    onTestFinished(async () => {
      this.child.kill('SIGKILL');
      await this.exited;
      if (!folder) rmSync(this.folder, { recursive: true, force: true });
    });
  }

  /** The screen with its scrollback, without trailing blanks. */
  get text() {
    const { active } = this.emulator.buffer;
    const lines = Array.from({ length: active.length }, (_, row) => active.getLine(row)!);
    return lines
      .map((line) => line.translateToString(true).trimEnd())
      .join('\n')
      .trimEnd();
  }

  /** The colour of the first letter of `word`, on the last line of the text. */
  colourOf(word: string) {
    const line = this.emulator.buffer.active.getLine(this.text.split('\n').length - 1)!;
    return line.getCell(line.translateToString().indexOf(word))!.getFgColor();
  }

  type(text: string) {
    this.child.write(text);
  }

  resize(columns: number, rows: number) {
    this.emulator.resize(columns, rows);
    this.child.resize(columns, rows);
  }

  /** Waits until `check` no longer throws. */
  async until(check: () => void) {
    const deadline = performance.now() + PATIENCE_MS;
    for (;;) {
      const start = performance.now();
      try {
        return check();
      } catch (error) {
        if (start > deadline) throw error;
      }
      // Reading a full scrollback is slow, and must leave the emulator time to keep up.
      await setTimeout(POLL_MS + 5 * (performance.now() - start));
    }
  }

  cursorReaches(column: number) {
    return this.until(() => expect(this.emulator.buffer.active.cursorX).toBe(column));
  }

  shows(expected: string | RegExp) {
    return this.until(() => expect(this.text).toMatch(expected));
  }

  /** Waits for an empty prompt at the end of the screen. */
  prompt() {
    return this.shows(EMPTY_PROMPT);
  }

  /** Types an entry, and waits for its output and the next prompt. Older text does not count. */
  async run(entry: string, expected: string | RegExp) {
    await this.prompt();
    const before = this.text;
    const older = before.replace(EMPTY_PROMPT, '');
    this.type(entry + keys.enter);
    await this.until(() => {
      const { text } = this;
      // A flood of output pushes the older text out of the scrollback.
      const newer = text.startsWith(older) ? text.slice(older.length) : text;
      expect(text).not.toBe(before);
      expect(newer).toMatch(expected);
      expect(newer).toMatch(EMPTY_PROMPT);
    });
  }
}
