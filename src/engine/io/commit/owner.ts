import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';

function machine(): string {
  return hostname().replace(/\W/g, '');
}

/** When the process began, which tells it from a later one with its id. Linux alone says. */
function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)!.split(' ');
    return fields[0] === 'Z' ? 'ended' : fields[19];
  } catch {
    return undefined;
  }
}

/** A unique file name from which another process can tell whether this one still runs. */
export function newOwnerName(): string {
  const token = randomBytes(6).toString('hex');
  return [machine(), process.pid, startOf(process.pid) ?? 0, token].join('-');
}

/** True only if the name's maker has surely ended; one on another machine may not have. */
export function isAbandoned(name: string): boolean {
  const [, host, pid, start] = /^(\w*)-(\d+)-(\d+)-[0-9a-f]{12}$/.exec(name) ?? [];
  if (host !== machine()) return false;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return true;
  }
  return (startOf(Number(pid)) ?? start) !== start;
}
