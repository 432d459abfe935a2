import { DAY_NAMES, MONTH_NAMES } from '../../sql/functions/time/calendar.js';

export type NameStyle = 'long' | 'short' | 'narrow';

const ENGLISH_LENGTHS = { long: undefined, short: 3, narrow: 1 };
/** 2001 began on a Monday. */
const SAMPLE_YEAR = 2001;

export function styleOfCount(count: number, isLegacy: boolean): NameStyle {
  if (count === 5 && !isLegacy) return 'narrow';
  return count >= 4 ? 'long' : 'short';
}

export function monthNames(style: NameStyle, language: string): string[] {
  if (isEnglish(language)) return MONTH_NAMES.map((name) => name.slice(0, ENGLISH_LENGTHS[style]));
  const format = new Intl.DateTimeFormat(language, { month: style, timeZone: 'UTC' });
  return MONTH_NAMES.map((_, month) => format.format(Date.UTC(SAMPLE_YEAR, month)));
}

/** Monday comes first. */
export function dayNames(style: NameStyle, language: string): string[] {
  if (isEnglish(language)) return DAY_NAMES.map((name) => name.slice(0, ENGLISH_LENGTHS[style]));
  const format = new Intl.DateTimeFormat(language, { weekday: style, timeZone: 'UTC' });
  return DAY_NAMES.map((_, day) => format.format(Date.UTC(SAMPLE_YEAR, 0, day + 1)));
}

export function halfDayNames(language: string): string[] {
  if (isEnglish(language)) return ['AM', 'PM'];
  const format = new Intl.DateTimeFormat(language, {
    hour: 'numeric',
    hour12: true,
    timeZone: 'UTC',
  });
  return [9, 15].map((hour) => {
    const parts = format.formatToParts(Date.UTC(SAMPLE_YEAR, 0, 1, hour));
    return parts.find((part) => part.type === 'dayPeriod')!.value;
  });
}

function isEnglish(language: string): boolean {
  return language === 'und' || language.startsWith('en');
}
