import { datumToText } from '../../sql/functions/casts/to-text.js';
import { CALENDAR_INTERVAL } from '../../sql/types/data-type.js';
import type { CalendarIntervalDatum } from '../../sql/types/datum.js';
import { registerClass } from '../../values/class-registry.js';
import { CaseClass } from '../../values/product.js';

export class CalendarInterval extends CaseClass {
  constructor(
    readonly months: number,
    readonly days: number,
    readonly microseconds: bigint,
  ) {
    super();
  }

  static of({ months, days, micros }: CalendarIntervalDatum): CalendarInterval {
    return new CalendarInterval(months, days, micros);
  }

  get datum(): CalendarIntervalDatum {
    return { months: this.months, days: this.days, micros: this.microseconds };
  }

  productPrefix(): string {
    return 'CalendarInterval';
  }

  override toString(): string {
    return datumToText(this.datum, CALENDAR_INTERVAL, 'UTC');
  }
}
registerClass('org.apache.spark.unsafe.types.CalendarInterval', CalendarInterval);
