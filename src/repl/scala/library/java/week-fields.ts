import type * as Joda from '@js-joda/core';
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import {
  DAY_NAMES,
  daysOf,
  floorModulo,
  weekdayOf,
} from '../../../../engine/sql/functions/time/calendar.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { JavaEnum } from '../../../../engine/values/java-enum.js';
import {
  US_WEEKS,
  weekDateOf,
  weekWithin,
  type WeekRule,
} from '../../../../engine/values/time/fields.js';
import { joda, OpaqueValue } from '../../../../engine/values/time/joda-bridge.js';
import type { Locale } from './locale.js';

const ISO_WEEKS: WeekRule = { firstDay: 0, fewestDays: 4 };

/** A field that js-joda can read from anything that has a date. */
function dateField(read: (days: number, date: Joda.LocalDate) => number): OpaqueValue {
  const { LocalDate, TemporalField, ValueRange } = joda();
  const range = (): Joda.ValueRange => ValueRange.of(-999_999_999, 999_999_999);
  return new OpaqueValue(
    Object.assign(Object.create(TemporalField.prototype) as object, {
      range,
      rangeRefinedBy: range,
      getFrom(temporal: Joda.TemporalAccessor) {
        const date = LocalDate.from(temporal);
        return read(date.toEpochDay(), date);
      },
      adjustInto() {
        throw unsupported('changing a date through WeekFields');
      },
    }),
  );
}

class WeekFields {
  constructor(private readonly rule: WeekRule) {}

  toString(): string {
    return `WeekFields[${DAY_NAMES[this.rule.firstDay].toUpperCase()},${this.rule.fewestDays}]`;
  }

  dayOfWeek(): OpaqueValue {
    return dateField((days) => floorModulo(weekdayOf(days) - this.rule.firstDay, 7) + 1);
  }

  weekOfMonth(): OpaqueValue {
    return dateField((days, date) => weekWithin(days, days - date.dayOfMonth() + 1, this.rule));
  }

  weekOfYear(): OpaqueValue {
    return dateField((days, date) => weekWithin(days, daysOf(date.year(), 1, 1), this.rule));
  }

  weekOfWeekBasedYear(): OpaqueValue {
    return dateField((days) => weekDateOf(days, this.rule).week);
  }

  weekBasedYear(): OpaqueValue {
    return dateField((days) => weekDateOf(days, this.rule).year);
  }
}

function ruleIn(locale: Locale): WeekRule {
  if (locale.getCountry() === '') return US_WEEKS;
  const { weekInfo } = new Intl.Locale(locale.intlTag()) as {
    weekInfo?: { firstDay: number; minimalDays?: number };
  };
  if (!weekInfo?.minimalDays) throw unsupported(`the weeks of the locale ${locale.toString()}`);
  return { firstDay: weekInfo.firstDay - 1, fewestDays: weekInfo.minimalDays };
}

registerClass('java.time.temporal.WeekFields', WeekFields);
registerObject('java.time.temporal.WeekFields', {
  ISO: () => new WeekFields(ISO_WEEKS),
  SUNDAY_START: () => new WeekFields(US_WEEKS),
  of: (firstDay: JavaEnum, fewestDays: number) =>
    new WeekFields({ firstDay: firstDay.ordinal(), fewestDays }),
  ofLocale: (locale: Locale) => new WeekFields(ruleIn(locale)),
});
