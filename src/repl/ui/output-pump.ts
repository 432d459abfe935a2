import type { OutputChunk } from '../../engine/runtime/output-channel.js';
import { printable } from '../../render/printable.js';
import { progressBar } from '../../render/progress-bar.js';
import { style } from './style.js';
import type { TerminalHost } from './terminal-host.js';

const POLL_MS = 8;
const BAR_DELAY_MS = 500;
const ERASE_LINE = '\r\x1b[2K';

/** While an entry runs, copies its output to the terminal and keeps a progress bar below it. */
export class OutputPump {
  private atLineStart = true;
  private bar = '';
  private startTime = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly host: TerminalHost,
    private readonly showsProgress: boolean,
  ) {}

  start(): void {
    this.startTime = performance.now();
    this.timer = setInterval(() => {
      this.copyOutput();
      if (this.showsProgress && this.atLineStart) this.drawBar(this.currentBar());
    }, POLL_MS);
  }

  /** Leaves the cursor at the start of an empty line. */
  stop(): void {
    clearInterval(this.timer);
    this.copyOutput();
    this.drawBar('');
    if (!this.atLineStart) this.write('\n');
  }

  copyOutput(): void {
    for (const chunk of this.host.output.drain()) {
      const stream = chunk.stream === 'out' ? process.stdout : process.stderr;
      this.drawBar('');
      stream.write(stream.isTTY ? decorate(chunk) : chunk.text);
      this.atLineStart = chunk.text.endsWith('\n');
    }
  }

  /** For the echo of what the user types to a running program. */
  write(text: string): void {
    this.drawBar('');
    process.stdout.write(text);
    this.atLineStart = text.endsWith('\n');
  }

  private currentBar(): string {
    const progress = this.host.currentProgress();
    const elapsed = performance.now() - this.startTime;
    if (!progress || elapsed < BAR_DELAY_MS) return '';
    return progressBar({ ...progress, seconds: elapsed / 1000 }, process.stdout.columns - 1);
  }

  private drawBar(bar: string): void {
    if (bar !== this.bar) process.stdout.write(ERASE_LINE + style.faint(bar));
    this.bar = bar;
  }
}

function decorate({ stream, text }: OutputChunk): string {
  const safe = printable(text);
  if (stream === 'out') return safe;
  return safe.replace(/^\S.*$/gm, (line) =>
    (line.startsWith('WARN') ? style.warning : style.error)(line),
  );
}
