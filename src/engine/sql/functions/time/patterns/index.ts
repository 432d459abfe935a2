/** Formatters and parsers for Spark's date patterns. A bad pattern fails when one is made. */
import { fitsBits } from '../../casts/integral-ranges.js';
import { runtimeError } from '../../errors.js';
import type { SqlSettings } from '../../settings.js';
import { dayOfMicros, startOfDay } from '../calendar.js';
import { UTC, type Zone } from '../zones.js';
import { printerOf } from './format.js';
import { legacyFieldPrinter, legacyScannerOf } from './legacy.js';
import { resolveFields } from './resolve-fields.js';
import { scannerOf, type Scan } from './scan.js';
import { findLegacyTokens, legacyTokens, modernTokens } from './tokens.js';

type Parser<T> = (text: string) => T | undefined;

export function parserPolicy(settings: SqlSettings): string {
  return (
    settings.properties['spark.sql.legacy.timeParserPolicy']?.trim().toUpperCase() ?? 'CORRECTED'
  );
}

export function timestampFormatter(
  pattern: string,
  zone: Zone,
  settings: SqlSettings,
): (micros: bigint) => string {
  if (parserPolicy(settings) === 'LEGACY')
    return printerOf(legacyTokens(pattern), zone, legacyFieldPrinter);
  return printerOf(modernTokens(pattern, 'format'), zone);
}

export function dateFormatter(pattern: string, settings: SqlSettings): (days: number) => string {
  const format = timestampFormatter(pattern, UTC, settings);
  return (days) => format(startOfDay(days));
}

/** With `local`, a zone in the text is read and dropped. */
export function timestampParser(
  pattern: string,
  zone: Zone,
  settings: SqlSettings,
  { local = false, hadOldMeaning = !local }: { local?: boolean; hadOldMeaning?: boolean } = {},
): Parser<bigint> {
  const parserOf =
    (scanner: (scan: Scan) => boolean): Parser<bigint> =>
    (text) => {
      const scan: Scan = { text, position: 0, fields: {} };
      const wallClock = scanner(scan) ? resolveFields(scan.fields) : undefined;
      if (wallClock === undefined) return undefined;
      const micros = local ? wallClock : (scan.zone ?? zone).fromLocal(wallClock);
      return fitsBits(micros, 64) ? micros : undefined;
    };
  const policy = local ? 'CORRECTED' : parserPolicy(settings);
  if (policy === 'LEGACY') return parserOf(legacyScannerOf(legacyTokens(pattern)));
  const scanner = scannerOf(modernTokens(pattern, 'parse', hadOldMeaning));
  const parse = parserOf((scan) => scanner(scan) && scan.position === scan.text.length);
  const oldTokens = policy === 'EXCEPTION' && findLegacyTokens(pattern);
  if (!oldTokens) return parse;
  const parseAsBefore = parserOf(legacyScannerOf(oldTokens));
  return (text) => {
    const micros = parse(text);
    if (micros !== undefined || parseAsBefore(text) === undefined) return micros;
    throw runtimeError(
      'upgrade',
      'INCONSISTENT_BEHAVIOR_CROSS_VERSION.PARSE_DATETIME_BY_NEW_PARSER',
      `Only Spark 2 reads '${text}' as '${pattern}'. Set spark.sql.legacy.timeParserPolicy to LEGACY or CORRECTED.`,
    );
  };
}

export function dateParser(pattern: string, settings: SqlSettings): Parser<number> {
  const parse = timestampParser(pattern, UTC, settings, {
    local: parserPolicy(settings) === 'CORRECTED',
    hadOldMeaning: true,
  });
  return (text) => {
    const micros = parse(text);
    return micros === undefined ? undefined : dayOfMicros(micros);
  };
}
