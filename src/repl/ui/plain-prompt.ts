import { createInterface } from 'node:readline';
import {
  promptLabels,
  terminatedPaste,
  type Prompt,
  type PromptRequest,
  type PromptServices,
} from './prompt.js';

/** For a terminal that cannot move its cursor: the terminal's own line editing does the work. */
export class PlainPrompt implements Prompt {
  static readonly movesCursor = false;
  private readonly lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();

  constructor(private readonly services: PromptServices) {
    process.on('SIGINT', () => services.interrupt());
  }

  async readEntry(request: PromptRequest): Promise<string | null> {
    const labels = promptLabels(request);
    const lines: string[] = [];
    for (;;) {
      process.stdout.write(labels[Math.min(lines.length, 1)]);
      const line = await this.readLine();
      if (line === null) return lines.length > 0 ? lines.join('\n') : null;
      lines.push(line);
      const text = lines.join('\n');
      if (request.paste) {
        const pasted = terminatedPaste(text, request.paste.terminator);
        if (pasted !== undefined) return pasted;
      } else if (await this.services.driver.call('isComplete', text)) {
        return text;
      }
    }
  }

  async readLine(): Promise<string | null> {
    const { done, value } = await this.lines.next();
    return done ? null : value;
  }

  async view(): Promise<void> {
    process.stderr.write('error: :view needs a terminal that can move its cursor. Use show().\n');
  }

  suspend(body: () => void): void {
    body();
  }
}
