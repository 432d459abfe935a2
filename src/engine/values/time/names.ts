import { DAY_NAMES, MONTH_NAMES } from '../../sql/functions/time/calendar.js';

export type NameStyle = 'long' | 'short' | 'narrow';

const ENGLISH_LENGTHS = { long: undefined, short: 3, narrow: 1 };
/** 2001 began on a Monday. */
const SAMPLE_YEAR = 2001;

export function styleOfCount(count: number, isLegacy: boolean): NameStyle {
  if (count === 5 && !isLegacy) return 'narrow';
  return count >= 4 ? 'long' : 'short';
}

const knownNames = new Map<string, string>();

/** Many languages spell a name otherwise within a date than alone. */
function nameInDate(
  part: 'month' | 'weekday',
  style: NameStyle,
  language: string,
  millis: number,
): string {
  const key = [part, style, language, millis].join();
  if (!knownNames.has(key)) {
    const alone = { [part]: style, timeZone: 'UTC' };
    const inDate = new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long', ...alone });
    const name = inDate.formatToParts(millis).find(({ type }) => type === part)!.value;
    knownNames.set(
      key,
      /\d/.test(name) ? new Intl.DateTimeFormat(language, alone).format(millis) : name,
    );
  }
  return knownNames.get(key)!;
}

export function monthNames(style: NameStyle, language: string): string[] {
  if (isEnglish(language)) return MONTH_NAMES.map((name) => name.slice(0, ENGLISH_LENGTHS[style]));
  return MONTH_NAMES.map((_, month) =>
    nameInDate('month', style, language, Date.UTC(SAMPLE_YEAR, month)),
  );
}

/** Monday comes first. */
export function dayNames(style: NameStyle, language: string): string[] {
  if (isEnglish(language)) return DAY_NAMES.map((name) => name.slice(0, ENGLISH_LENGTHS[style]));
  return DAY_NAMES.map((_, day) =>
    nameInDate('weekday', style, language, Date.UTC(SAMPLE_YEAR, 0, day + 1)),
  );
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
