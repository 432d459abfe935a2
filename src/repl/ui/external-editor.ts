import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Opens the text in the user's editor. Undefined when the editor fails or is missing. */
export function editExternally(text: string, extension: string): string | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'sparklet-edit-'));
  const path = join(folder, `entry.${extension}`);
  try {
    writeFileSync(path, `${text}\n`);
    // The variable may hold flags, as in `code --wait`; the path stays a word of its own.
    const editor = process.env.VISUAL || process.env.EDITOR || 'vi';
    const { status } = spawnSync('sh', ['-c', `${editor} "$1"`, 'sh', path], { stdio: 'inherit' });
    return status === 0 ? readFileSync(path, 'utf8').trimEnd() : undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
