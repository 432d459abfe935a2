/** How Java describes a DateTimeFormatter, which the shell shows for every `val` that holds one. */
import type { FieldToken, Token } from '../../../../engine/values/time/pattern.js';

const FIELDS: Readonly<Record<string, string>> = {
  ...{ y: 'YearOfEra', u: 'Year', G: 'Era', M: 'MonthOfYear', L: 'MonthOfYear' },
  ...{ Q: 'QuarterOfYear', q: 'QuarterOfYear', d: 'DayOfMonth', D: 'DayOfYear' },
  ...{ E: 'DayOfWeek', e: 'DayOfWeek', c: 'DayOfWeek', F: 'AlignedDayOfWeekInMonth' },
  ...{ Y: 'WeekBasedYear', w: 'WeekOfWeekBasedYear', W: 'WeekOfMonth', a: 'AmPmOfDay' },
  ...{ h: 'ClockHourOfAmPm', K: 'HourOfAmPm', k: 'ClockHourOfDay', H: 'HourOfDay' },
  ...{ m: 'MinuteOfHour', s: 'SecondOfMinute', A: 'MilliOfDay', n: 'NanoOfSecond', N: 'NanoOfDay' },
};
const OFFSETS = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss'];
const ZERO_OFFSETS = ['+00', '+0000', '+00:00', '+0000', '+00:00'];

function yearText(field: string, count: number): string {
  if (count === 2) return `ReducedValue(${field},2,2,2000-01-01)`;
  return count === 1 ? field : `${field},${count},19,${count < 4 ? 'NORMAL' : 'EXCEEDS_PAD'}`;
}

function nameText({ letter, count }: FieldToken): string {
  const width = ['SHORT', 'FULL', 'NARROW'][Math.max(count - 3, 0)];
  const style = 'Lqc'.includes(letter) ? `${width}_STANDALONE` : width;
  return `Text(${FIELDS[letter]}${style === 'FULL' ? '' : `,${style}`})`;
}

function zoneText({ letter, count }: FieldToken): string {
  const style = count === 4 ? 'FULL' : 'SHORT';
  if (letter === 'V') return 'ZoneId()';
  if (letter === 'z') return `ZoneText(${style})`;
  if (letter === 'O' || (letter === 'Z' && count === 4)) return `LocalizedOffset(${style})`;
  if (letter === 'Z' && count < 4) return "Offset(+HHMM,'+0000')";
  return `Offset(${OFFSETS[count - 1]},'${letter === 'x' ? ZERO_OFFSETS[count - 1] : 'Z'}')`;
}

function fieldText(token: FieldToken): string {
  const { letter, count } = token;
  const field = FIELDS[letter];
  if ('VzOXxZ'.includes(letter)) return zoneText(token);
  if ('GEa'.includes(letter) || ('MLQqec'.includes(letter) && count > 2)) return nameText(token);
  if (letter === 'S') return `Fraction(NanoOfSecond,${count},${count})`;
  if (letter === 'Y') return `Localized(${yearText(field, count)})`;
  if ('yu'.includes(letter))
    return count === 2 ? yearText(field, 2) : `Value(${yearText(field, count)})`;
  if ('wWec'.includes(letter)) return `Localized(${field},${count})`;
  if ('AnN'.includes(letter)) return `Value(${field},${count},19,NOT_NEGATIVE)`;
  if (letter === 'D' && count === 2) return `Value(${field},2,3,NOT_NEGATIVE)`;
  return count === 1 ? `Value(${field})` : `Value(${field},${count})`;
}

export function tokensText(tokens: readonly Token[]): string {
  const texts = tokens.map((token) => {
    if (token.kind === 'field') return fieldText(token);
    if (token.kind === 'optional') return `[${tokensText(token.tokens)}]`;
    return token.text === "'" ? "''" : `'${token.text.replaceAll("'", "''")}'`;
  });
  return texts.join('');
}

export const IGNORING_CASE = 'ParseCaseSensitive(false)';

const DATE = "Value(Year,4,10,EXCEEDS_PAD)'-'Value(MonthOfYear,2)'-'Value(DayOfMonth,2)";
const CLOCK = "Value(HourOfDay,2)':'Value(MinuteOfHour,2)";
const TIME = `${CLOCK}[':'Value(SecondOfMinute,2)[Fraction(NanoOfSecond,0,9,DecimalPoint)]]`;
const OFFSET = "Offset(+HH:MM:ss,'Z')";
const DATE_TIME = `${IGNORING_CASE}(${DATE})'T'(${TIME})`;
const OFFSET_DATE_TIME = `${IGNORING_CASE}(${DATE_TIME})ParseStrict(false)${OFFSET}ParseStrict(true)`;
const REGION = "['['ParseCaseSensitive(true)ZoneRegionId()']']";

export const STANDARD_TEXTS: Readonly<Record<string, string>> = {
  BASIC_ISO_DATE: `${IGNORING_CASE}Value(Year,4)Value(MonthOfYear,2)Value(DayOfMonth,2)[ParseStrict(false)Offset(+HHMMss,'Z')ParseStrict(true)]`,
  ISO_LOCAL_DATE: DATE,
  ISO_DATE: `${IGNORING_CASE}(${DATE})[${OFFSET}]`,
  ISO_OFFSET_DATE: `${IGNORING_CASE}(${DATE})${OFFSET}`,
  ISO_ORDINAL_DATE: `${IGNORING_CASE}Value(Year,4,10,EXCEEDS_PAD)'-'Value(DayOfYear,3)[${OFFSET}]`,
  ISO_LOCAL_TIME: TIME,
  ISO_TIME: `${IGNORING_CASE}(${TIME})[${OFFSET}]`,
  ISO_LOCAL_DATE_TIME: DATE_TIME,
  ISO_OFFSET_DATE_TIME: OFFSET_DATE_TIME,
  ISO_ZONED_DATE_TIME: `(${OFFSET_DATE_TIME})${REGION}`,
  ISO_DATE_TIME: `(${DATE_TIME})[${OFFSET}${REGION}]`,
  ISO_INSTANT: `${IGNORING_CASE}Instant()`,
  RFC_1123_DATE_TIME:
    `${IGNORING_CASE}ParseStrict(false)[Text(DayOfWeek)', ']Value(DayOfMonth,1,2,NOT_NEGATIVE)' '` +
    `Text(MonthOfYear)' 'Value(Year,4)' '${CLOCK}[':'Value(SecondOfMinute,2)]' 'Offset(+HHMM,'GMT')`,
};
