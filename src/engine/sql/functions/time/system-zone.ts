import { existsSync, readlinkSync } from 'node:fs';

const ZONE_FILES = '/usr/share/zoneinfo/';
const REGION = /^(UTC|[A-Z]\w+(\/[A-Z][\w+-]*)+)$/;

let systemZone: string | undefined;

function configuredZone(): string | undefined {
  try {
    const name = process.env.TZ ?? readlinkSync('/etc/localtime').split('zoneinfo/')[1] ?? '';
    return REGION.test(name) && existsSync(ZONE_FILES + name) ? name : undefined;
  } catch {
    return undefined;
  }
}

/** Intl is asked last, since its first use takes tens of milliseconds. */
export function systemTimeZone(): string {
  systemZone ??= configuredZone() ?? new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
  return systemZone;
}
