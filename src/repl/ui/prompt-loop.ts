import { spawnSync } from 'node:child_process';
import { printable } from '../../render/printable.js';
import type { Language, Outcome, TerminalAction } from '../session/protocol.js';
import { DriverClient } from './driver-client.js';
import { editExternally } from './external-editor.js';
import { History } from './history.js';
import { OutputPump } from './output-pump.js';
import type { Prompt, PromptKind } from './prompt.js';
import { style } from './style.js';
import type { TerminalHost } from './terminal-host.js';

/** A third Ctrl-C within one entry gives up on a driver that does not answer. */
const INTERRUPTS_TO_QUIT = 3;
const PATIENCE_MS = 3000;

/** Reads an entry, has the driver run it, and does what its outcome leaves to the terminal. */
class PromptLoop {
  private readonly pump: OutputPump;
  private readonly driver: DriverClient;
  private readonly prompt: Prompt;
  private readonly histories = new Map<Language, History>();
  private language: Language;
  private interrupts: number[] = [];

  constructor(
    private readonly host: TerminalHost,
    promptKind: PromptKind,
  ) {
    this.language = host.invocation.command === 'sql' ? 'sql' : 'scala';
    this.pump = new OutputPump(host, promptKind.movesCursor);
    this.driver = new DriverClient(host, {
      onExit: (status) => this.exit(status),
      readLine: () => this.prompt.readLine(),
    });
    const interrupt = (): void => this.interrupt();
    this.prompt = new promptKind({ driver: this.driver, pump: this.pump, interrupt });
  }

  async run(): Promise<never> {
    const { startupFiles, database } = this.host.invocation;
    if (startupFiles.length > 0 || database !== undefined) {
      await this.follow(() => this.driver.call('start', columns()));
    }
    for (;;) {
      const entry = await this.prompt.readEntry({ language: this.language, history: this.history });
      if (entry === null) this.exit(0);
      await this.submit(entry, false);
    }
  }

  private get history(): History {
    if (!this.histories.has(this.language)) {
      this.histories.set(this.language, new History(this.language));
    }
    return this.histories.get(this.language)!;
  }

  private async submit(text: string, asOneEntry: boolean): Promise<void> {
    if (text.trim() === '') return;
    this.history.add(text.trimEnd());
    await this.follow(() => this.driver.call('submit', text, columns(), asOneEntry));
    process.stdout.write('\n');
  }

  private async follow(call: () => Promise<Outcome>): Promise<void> {
    this.interrupts = [];
    this.host.clearCancel();
    this.pump.start();
    const { language, action } = await call();
    this.pump.stop();
    this.host.clearCancel();
    this.language = language;
    if (action) await this.perform(action);
  }

  private async perform(action: TerminalAction): Promise<void> {
    switch (action.kind) {
      case 'paste':
        return this.paste(action);
      case 'view':
        await this.prompt.view({
          ...action,
          fetch: (count) => this.driver.call('fetchRows', count),
        });
        return this.driver.call('closeView');
      case 'edit':
        return this.edit(action.text);
      case 'sh':
        return this.prompt.suspend(() =>
          spawnSync(action.command, { shell: true, stdio: 'inherit' }),
        );
      case 'history':
        return this.listHistory(action.count);
    }
  }

  private async paste(paste: { terminator?: string }): Promise<void> {
    note(`// Entering paste mode (${paste.terminator ?? 'ctrl-D'} to finish)\n`);
    const text = await this.prompt.readEntry({
      language: this.language,
      history: this.history,
      paste,
    });
    note('// Exiting paste mode, now interpreting.');
    if (text === null || text.trim() === '') return;
    this.history.add(text.trimEnd());
    await this.follow(() => this.driver.call('submit', text, columns(), true));
  }

  private async edit(text: string): Promise<void> {
    let edited: string | undefined;
    this.prompt.suspend(() => (edited = editExternally(text, this.language)));
    if (edited === undefined) {
      return note('The editor failed; nothing ran. Set $EDITOR to choose one.');
    }
    process.stdout.write(`${printable(edited)}\n`);
    await this.submit(edited, false);
  }

  private listHistory(count: number): void {
    const { entries } = this.history;
    for (let i = Math.max(0, entries.length - count); i < entries.length; i++) {
      const text = printable(entries[i]).replaceAll('\n', '\n      ');
      process.stdout.write(`${style.faint(String(i + 1).padStart(4))}  ${text}\n`);
    }
  }

  private interrupt(): void {
    this.host.requestCancel();
    const count = this.interrupts.push(performance.now());
    if (count >= INTERRUPTS_TO_QUIT && performance.now() - this.interrupts[0] > PATIENCE_MS) {
      this.pump.stop();
      process.emit('exit', 130);
      process.kill(process.pid, 'SIGKILL');
    }
  }

  private exit(status: number): never {
    this.pump.stop();
    return this.host.exit(status);
  }
}

function columns(): number {
  return process.stdout.columns || 80;
}

function note(text: string): void {
  process.stdout.write(`${style.faint(text)}\n`);
}

export function runPromptLoop(host: TerminalHost, promptKind: PromptKind): Promise<never> {
  return new PromptLoop(host, promptKind).run();
}
