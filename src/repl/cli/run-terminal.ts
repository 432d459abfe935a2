import { loadBundle } from '../../engine/runtime/bundles.js';
import { clearCancel, requestCancel } from '../../engine/runtime/cancellation.js';
import { launchSettings, WEB_UI_ADDRESS } from '../../engine/runtime/launch-settings.js';
import { remoteTarget } from '../../engine/runtime/master.js';
import { OutputChannel } from '../../engine/runtime/output-channel.js';
import { useOutputChannel } from '../../engine/runtime/output.js';
import { currentProgress } from '../../engine/runtime/progress.js';
import type * as Terminal from '../threads/terminal.js';
import { versionText } from './help.js';
import type { Invocation } from './invocation.js';
import { exitProcess, startDriver } from './start-driver.js';

/** The driver warms up while the editor, a bundle of its own, loads. */
export async function runTerminal(invocation: Invocation): Promise<void> {
  const output = new OutputChannel();
  useOutputChannel(output);
  const driver = await startDriver({ invocation, interactive: true });
  useOutputChannel(undefined);
  await loadBundle<typeof Terminal>('terminal').runInteractive({
    invocation,
    version: versionText(),
    webUi: launchSettings.get(WEB_UI_ADDRESS),
    remote: remoteTarget(launchSettings)?.replace(/\/?;.*/s, ''),
    driver,
    output,
    requestCancel,
    clearCancel,
    currentProgress,
    exit: exitProcess,
  });
}
