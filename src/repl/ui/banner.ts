import { style } from './style.js';
import type { TerminalHost } from './terminal-host.js';

export function banner({ version, invocation, webUi, remote }: TerminalHost): string {
  const ready = remote ? 'spark is ready' : 'spark and sc are ready';
  const bindings = invocation.command === 'sql' ? 'End a statement with ;' : ready;
  return [
    style.title(`${version}, with no JVM`),
    style.faint(`${bindings}. Tab completes, :help lists the commands, Ctrl-D quits.`),
    ...(remote ? [style.faint(`Queries run on ${remote}. The first one connects.`)] : []),
    ...(webUi ? [style.faint(`Web UI: ${webUi}`)] : []),
    '\n',
  ].join('\n');
}
