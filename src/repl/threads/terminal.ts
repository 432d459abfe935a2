/** The main thread's second bundle, with Ink and React. Batch mode never loads it. */
import { banner } from '../ui/banner.js';
import { PlainPrompt } from '../ui/plain-prompt.js';
import { runPromptLoop } from '../ui/prompt-loop.js';
import { RichPrompt } from '../ui/rich-prompt.js';
import type { TerminalHost } from '../ui/terminal-host.js';
import { loadLayoutEngine } from '../ui/yoga.js';

export async function runInteractive(host: TerminalHost): Promise<void> {
  process.stdout.on('error', () => host.exit(141));
  if (!host.invocation.silent) process.stdout.write(banner(host));
  const canDraw = process.stdout.isTTY && process.env.TERM !== 'dumb';
  if (canDraw) await loadLayoutEngine();
  await runPromptLoop(host, canDraw ? RichPrompt : PlainPrompt);
}
