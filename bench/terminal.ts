/** How soon the shell answers in a pseudo-terminal. */
import pty from '@lydell/node-pty';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { sparklet } from './engines.js';
import { inScratchFolder } from './processes.js';
import { duration, median, ratio, type Benchmark } from './results.js';

const SAMPLES = 15;
const EARLIER_ENTRIES = 1000;
const TYPING_PAUSE_MS = 100;
const PATIENCE_MS = 30_000;
const CLEAR_LINE = '\x15';

class Session {
  readonly exited: Promise<unknown>;
  private readonly child: pty.IPty;

  constructor([command, ...args]: readonly string[], folder: string) {
    const env = { ...process.env, SPARKLET_HOME: folder };
    this.child = pty.spawn(command, args, { name: 'xterm-256color', cwd: folder, env });
    this.exited = new Promise((resolve) => this.child.onExit(resolve));
  }

  /** Types `keys`, and waits until `text` has been drawn. */
  answer(keys: string, text: string): Promise<void> {
    return new Promise((resolve, reject) => {
      let drawn = '';
      const fail = (): void => reject(new Error(`${text} was not drawn in:\n${drawn.slice(-500)}`));
      const deadline = setTimeout(fail, PATIENCE_MS);
      const listener = this.child.onData((data) => {
        if (!stripVTControlCharacters((drawn += data)).includes(text)) return;
        clearTimeout(deadline);
        listener.dispose();
        resolve();
      });
      this.child.write(keys);
    });
  }

  async end(): Promise<void> {
    this.child.kill();
    await this.exited;
  }
}

async function medianSeconds(
  work: () => Promise<unknown>,
  between: () => Promise<unknown>,
): Promise<number> {
  const times: number[] = [];
  while (times.length < SAMPLES) {
    const start = performance.now();
    await work();
    times.push((performance.now() - start) / 1000);
    await between();
  }
  return median(times);
}

export const TERMINAL_BENCHMARKS: Record<string, Benchmark> = {
  prompt: () =>
    inScratchFolder(async (folder) => {
      let session: Session;
      const startNode = (): Promise<unknown> =>
        new Session([process.execPath, '-e', '0'], folder).exited;
      const startShell = async (): Promise<void> => {
        session = new Session(sparklet.plain('spark-shell'), folder);
        await session.answer('', 'scala>');
        await session.answer('x', 'scala> x');
      };
      const node = await medianSeconds(startNode, () => sleep(0));
      const seconds = await medianSeconds(startShell, () => session.end());
      const note = `${ratio(seconds / node)} the ${duration(node)} of \`node -e 0\``;
      return [{ work: 'prompt ready for typing', figures: [{ seconds }], note }];
    }),

  keys: () =>
    inScratchFolder(async (folder) => {
      const entries = Array.from(
        { length: EARLIER_ENTRIES },
        (_, i) => `val value${i} = List(${i})\n`,
      );
      writeFileSync(join(folder, 'entries.scala'), `${entries.join('')}println("loaded")\n`);
      const session = new Session(
        [...sparklet.plain('spark-shell'), '-i', 'entries.scala'],
        folder,
      );
      await session.answer('', 'loaded');
      const retype = async (): Promise<void> => {
        await session.answer(`${CLEAR_LINE}value7.`, 'scala> value7.');
        await sleep(TYPING_PAUSE_MS);
      };
      await retype();
      const key = await medianSeconds(() => session.answer('m', 'value7.m'), retype);
      const tab = await medianSeconds(() => session.answer('\t', 'Tab moves on'), retype);
      await session.end();
      return [
        { work: 'a keystroke after 1,000 entries', figures: [{ seconds: key }] },
        { work: 'Tab after 1,000 entries', figures: [{ seconds: tab }] },
      ];
    }),
};
