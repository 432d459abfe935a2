import { unsupported } from '../../../../errors/spark-errors.js';
import { findZone, offsetText, type Zone } from '../zones.js';

/** Standard and summer abbreviations, and the zone that Java reads them as. */
const NAMED_ZONES: readonly (readonly [
  longName: string,
  standard: string,
  summer: string,
  id: string,
])[] = [
  ['Pacific', 'PST', 'PDT', 'America/Los_Angeles'],
  ['Mountain', 'MST', 'MDT', 'America/Denver'],
  ['Central', 'CST', 'CDT', 'America/Chicago'],
  ['Eastern', 'EST', 'EDT', 'America/New_York'],
  ['Alaska', 'AKST', 'AKDT', 'America/Juneau'],
  ['Hawaii-Aleutian', 'HST', 'HDT', 'Pacific/Honolulu'],
  ['Atlantic', 'AST', 'ADT', 'America/Halifax'],
  ['Central European', 'CET', 'CEST', 'Europe/Paris'],
  ['Eastern European', 'EET', 'EEST', 'Europe/Bucharest'],
  ['Western European', 'WET', 'WEST', 'Atlantic/Canary'],
  ['British', 'GMT', 'BST', 'Europe/London'],
  ['Moscow', 'MSK', 'MSD', 'Europe/Moscow'],
  ['India', 'IST', 'IDT', 'Asia/Kolkata'],
  ['China', 'CST', 'CDT', 'Asia/Shanghai'],
  ['Hong Kong', 'HKT', 'HKST', 'Asia/Hong_Kong'],
  ['Singapore', 'SGT', 'SGST', 'Asia/Singapore'],
  ['Japan', 'JST', 'JDT', 'Asia/Tokyo'],
  ['Korean', 'KST', 'KDT', 'Asia/Seoul'],
  ['Australian Eastern', 'AEST', 'AEDT', 'Australia/Sydney'],
  ['Australian Central', 'ACST', 'ACDT', 'Australia/Adelaide'],
  ['Australian Western', 'AWST', 'AWDT', 'Australia/Perth'],
  ['New Zealand', 'NZST', 'NZDT', 'Pacific/Auckland'],
  ['Brasilia', 'BRT', 'BRST', 'America/Sao_Paulo'],
  ['South Africa', 'SAST', 'SAST', 'Africa/Johannesburg'],
];

const UNIVERSAL_NAMES: Readonly<Record<string, string>> = {
  'Coordinated Universal Time': 'UTC',
  'Greenwich Mean Time': 'GMT',
};
/** Several zones have these abbreviations, and Java 17 picks surprising ones. */
const AMBIGUOUS_NAMES: Partial<Record<string, string>> = {
  IST: 'Africa/Abidjan',
  BST: 'Pacific/Bougainville',
};
const SUMMER = / (Daylight|Summer) /;
/** Intl has no names for times before 1970, and Java uses today's; this is January 2020. */
const RECENT_WINTER = 1_579_000_000_000;
const HALF_YEAR = 182 * 86_400_000;

function currentLongNames(id: string): string[] {
  const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'long' });
  return [RECENT_WINTER, RECENT_WINTER + HALF_YEAR].map(
    (millis) => format.formatToParts(millis).find((part) => part.type === 'timeZoneName')!.value,
  );
}

/** A time is summer time if the clocks are behind it at some point of the year around it. */
function isSummerTime(zone: Zone, micros: bigint): boolean {
  const step = BigInt(HALF_YEAR) * 500n;
  const isAhead = (direction: bigint) =>
    [1n, 2n, 3n].some(
      (count) => zone.offsetAt(micros + direction * count * step) < zone.offsetAt(micros),
    );
  return isAhead(1n) && isAhead(-1n);
}

function abbreviation(longName: string): string {
  const known = NAMED_ZONES.find(
    ([name]) => longName.replace(/( Standard| Daylight| Summer)? Time$/, '') === name,
  );
  const short = known ? known[SUMMER.test(longName) ? 2 : 1] : UNIVERSAL_NAMES[longName];
  if (short === undefined)
    throw unsupported(`the short name of ${longName}`, "Use the pattern 'zzzz', 'VV' or 'XXX'.");
  return short;
}

export function zoneNamer(zone: Zone, isLong: boolean): (micros: bigint) => string {
  if (/^(Z$|(UTC|GMT|UT)?[+-])/.test(zone.id)) return () => zone.id;
  const names = currentLongNames(zone.id);
  const standard = names.find((name) => !SUMMER.test(name)) ?? names[0];
  const summer =
    names.find((name) => SUMMER.test(name)) ?? standard.replace(' Standard ', ' Daylight ');
  return (micros) => {
    const name = isSummerTime(zone, micros) ? summer : standard;
    return isLong ? name : abbreviation(name);
  };
}

/** `GMT-8`, or in full `GMT-08:00`. */
export function localizedOffset(offset: number, isFull: boolean): string {
  if (offset === 0) return 'GMT';
  const text = offsetText(offset);
  return `GMT${isFull ? text : text.replace(/^(.)0/, '$1').replace(/^([+-]\d+):00$/, '$1')}`;
}

export interface ZoneMatch {
  readonly zone: Zone;
  readonly length: number;
  /** The offset that a name such as PST stands for, whatever the season. */
  readonly namedOffset?: number;
}

/** The zone whose id, offset or (if `byName`) name starts the text. */
export function readZone(text: string, byName: boolean): ZoneMatch | undefined {
  const withOffset = /^(UTC|GMT|UT)?[+-]\d\d:\d\d(:\d\d)?/i.exec(text)?.[0];
  const named = byName && !withOffset ? readZoneName(text) : undefined;
  if (named) return named;
  const id = withOffset?.toUpperCase() ?? /^[A-Za-z][\w/+-]*/.exec(text)?.[0] ?? '';
  for (let length = id.length; length > 0; length--) {
    const zone = findZone(id.slice(0, length));
    if (zone) return { zone, length };
  }
  return undefined;
}

function readZoneName(text: string): ZoneMatch | undefined {
  const word = /^[a-z]+(?![\w/])/i.exec(text)?.[0].toUpperCase();
  if (word === 'GMT' || word === 'UTC') return { zone: findZone(word)!, length: word.length };
  const [longName, region] = /^([a-z -]+?) (?:Standard|Daylight|Summer) Time/i.exec(text) ?? [];
  const entry = NAMED_ZONES.find(
    ([name, standard, summer]) => name === region || standard === word || summer === word,
  );
  if (!entry) return undefined;
  const [name, , summer, id] = entry;
  const length = name === region ? longName!.length : word!.length;
  const zone = findZone(id)!;
  const offsets = [RECENT_WINTER, RECENT_WINTER + HALF_YEAR].map((millis) =>
    zone.offsetAt(BigInt(millis) * 1000n),
  );
  const isSummer = name === region ? SUMMER.test(longName!) : word === summer;
  const namedOffset = isSummer ? Math.max(...offsets) : Math.min(...offsets);
  return { zone: findZone(AMBIGUOUS_NAMES[word!] ?? id)!, length, namedOffset };
}
