import { style } from './style.js';
import type { TerminalHost } from './terminal-host.js';

export function banner({ version, invocation, webUi }: TerminalHost): string {
  const bindings =
    invocation.command === 'sql' ? 'End a statement with ;' : 'spark and sc are ready';
  return [
    style.title(`${version}, with no JVM`),
    style.faint(`${bindings}. Tab completes, :help lists the commands, Ctrl-D quits.`),
    ...(webUi ? [style.faint(`Web UI: ${webUi}`)] : []),
    '\n',
  ].join('\n');
}
