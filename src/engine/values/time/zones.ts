import { launchSettings } from '../../runtime/launch-settings.js';
import { findZone, offsetText, UTC, type Zone } from '../../sql/functions/time/zones.js';

let chosen: Zone | undefined;

/** The JVM's default time zone. */
export function defaultZone(): Zone {
  if (chosen) return chosen;
  const name = launchSettings.get('sparklet.property.user.timezone') ?? process.env.TZ;
  return (chosen = findZone(name ?? Intl.DateTimeFormat().resolvedOptions().timeZone) ?? UTC);
}

export function setDefaultZone(zone: Zone): void {
  chosen = zone;
  launchSettings.set('sparklet.property.user.timezone', zone.id);
}

export function offsetAtMillis(zone: Zone, millis: number): number {
  return zone.offsetAt(BigInt(millis) * 1000n);
}

/** The offset in seconds without daylight saving, in the year of `millis`. */
export function standardOffset(zone: Zone, millis: number): number {
  const year = new Date(millis).getUTCFullYear();
  return Math.min(...[0, 6].map((month) => offsetAtMillis(zone, Date.UTC(year, month, 15))));
}

export function longZoneName(zone: Zone, millis: number): string {
  if (/^(Etc\/)?GMT$/.test(zone.id)) return 'Greenwich Mean Time';
  if (/^(Etc\/)?UTC$/.test(zone.id)) return 'Coordinated Universal Time';
  if (zone.fixedOffset !== undefined) return zone.id;
  const format = new Intl.DateTimeFormat('en-US', { timeZone: zone.id, timeZoneName: 'long' });
  const name = format.formatToParts(millis).find((part) => part.type === 'timeZoneName');
  return name?.value ?? `GMT${offsetText(offsetAtMillis(zone, millis))}`;
}

/** Where the abbreviation is not the initials of the long name. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  'Coordinated Universal Time': 'UTC',
  'Central European Standard Time': 'CET',
  'Eastern European Standard Time': 'EET',
  'Western European Standard Time': 'WET',
  'Moscow Standard Time': 'MSK',
  'Singapore Standard Time': 'SGT',
  'Hong Kong Standard Time': 'HKT',
  'Taipei Standard Time': 'CST',
  'Brasilia Standard Time': 'BRT',
  'Alaska Standard Time': 'AKST',
  'Alaska Daylight Time': 'AKDT',
  'Hawaii-Aleutian Standard Time': 'HST',
  'Indochina Time': 'ICT',
  'Pakistan Standard Time': 'PKT',
};

export function shortZoneName(zone: Zone, millis: number): string {
  const name = longZoneName(zone, millis);
  if (!name.includes(' ')) return name;
  return ABBREVIATIONS[name] ?? name.replace(/(\S)\S* ?/g, '$1');
}
