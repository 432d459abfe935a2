import { unsupported } from '../../errors/spark-errors.js';
import { formatDate } from '../../sql/functions/time/format-text.js';
import {
  parseDate,
  parseTimestamp,
  parseTimestampNtz,
} from '../../sql/functions/time/parse-text.js';
import * as patterns from '../../sql/functions/time/patterns/index.js';
import { UTC, zoneOf, type Zone } from '../../sql/functions/time/zones.js';
import { flagOption, textOption, type FormatContext } from '../options.js';

export type TimeKind = 'date' | 'timestamp' | 'timestampNtz';
export type TimeParser = (text: string) => number | bigint | undefined;

const PATTERN_OPTIONS = {
  date: 'dateFormat',
  timestamp: 'timestampFormat',
  timestampNtz: 'timestampNTZFormat',
} as const;

export function isTimeKind(kind: string): kind is TimeKind {
  return kind in PATTERN_OPTIONS;
}

export function zoneOption({ options, settings }: FormatContext): Zone {
  return zoneOf(textOption(options, 'timeZone') ?? settings.timeZone);
}

export function patternOption(kind: TimeKind, { options }: FormatContext): string | undefined {
  const pattern = textOption(options, PATTERN_OPTIONS[kind]);
  const locale = textOption(options, 'locale') ?? 'en';
  if (pattern !== undefined && /MMM|LLL|E/.test(pattern) && !/^en\b/i.test(locale)) {
    throw unsupported(`the names of months and days in the locale ${locale}`);
  }
  return pattern;
}

/** Reads by the pattern option alone, or without one as CAST does. */
export function strictTimeParser(kind: TimeKind, context: FormatContext): TimeParser {
  const pattern = patternOption(kind, context);
  const { settings } = context;
  if (pattern === undefined) return castingParser(kind, context);
  if (kind === 'date') return patterns.dateParser(pattern, settings);
  if (kind === 'timestamp') return patterns.timestampParser(pattern, zoneOption(context), settings);
  return patterns.timestampParser(pattern, UTC, settings, { local: true });
}

function castingParser(kind: TimeKind, context: FormatContext): TimeParser {
  if (kind === 'date') return parseDate;
  if (kind === 'timestampNtz') return (text) => parseTimestampNtz(text, false);
  const zone = zoneOption(context);
  return (text) => parseTimestamp(text, zone);
}

export function timeParser(kind: TimeKind, context: FormatContext): TimeParser {
  const parse = strictTimeParser(kind, context);
  const policy = context.settings.properties['spark.sql.legacy.timeParserPolicy'];
  const isLegacy = policy?.toUpperCase() === 'LEGACY';
  if (!flagOption(context.options, 'enableDateTimeParsingFallback', isLegacy)) return parse;
  const fallBack = castingParser(kind, context);
  return (text) => parse(text) ?? fallBack(text);
}

/** For inference, where only a date in full is a date. */
export function dateRecognizer(context: FormatContext): (text: string) => boolean {
  const parse = strictTimeParser('date', context);
  if (patternOption('date', context) !== undefined) return (text) => parse(text) !== undefined;
  return (text) => /^\d{4}-\d\d-\d\d$/.test(text) && parse(text) !== undefined;
}

export function timeFormatter(kind: TimeKind, context: FormatContext): (datum: never) => string {
  const pattern = patternOption(kind, context);
  const { settings } = context;
  if (kind === 'date') return pattern ? patterns.dateFormatter(pattern, settings) : formatDate;
  const standard = "yyyy-MM-dd'T'HH:mm:ss.SSS";
  if (kind === 'timestampNtz') {
    return patterns.timestampFormatter(pattern ?? standard, UTC, settings);
  }
  return patterns.timestampFormatter(pattern ?? `${standard}XXXXX`, zoneOption(context), settings);
}
