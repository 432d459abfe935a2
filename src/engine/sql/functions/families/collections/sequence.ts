import { IllegalArgumentException } from '../../../../errors/java-exceptions.js';
import { SparkIllegalArgumentException } from '../../../../errors/spark-errors.js';
import { physicalType } from '../../../lowering/physical-types.js';
import { arrayType, type DataType } from '../../../types/data-type.js';
import type { CalendarIntervalDatum, Datum } from '../../../types/datum.js';
import { isIntegral } from '../../../types/type-relations.js';
import { ANY } from '../../accepts.js';
import { commonType } from '../../coercion/common-type.js';
import { isDatetime } from '../../coercion/type-groups.js';
import { scalar, type Call, type SqlCall } from '../../definition.js';
import { runtimeError, typeMismatch } from '../../errors.js';
import { defineKernel } from '../../kernel.js';
import { addMonths, dayOfMicros, MICROS_PER_DAY, startOfDay } from '../../time/calendar.js';
import { isAnsiInterval } from '../../time/interval-fields.js';
import { UTC, zoneOf, type Zone } from '../../time/zones.js';
import { LONGEST_ARRAY, requireArrayLength } from './collection-types.js';

const DAYS_IN_SHORTEST_MONTH = 28n;

function isStep(type: DataType): boolean {
  return isAnsiInterval(type) || type.kind === 'calendarInterval';
}

/** `step` may be an estimate, as long as it has the right sign. */
function checkBounds(start: bigint, stop: bigint, step: bigint): void {
  if (start === stop) return;
  if (step === 0n || step > 0n !== stop > start) {
    throw new IllegalArgumentException(
      `A sequence cannot get from ${start} to ${stop} by ${step}.`,
    );
  }
  if ((stop - start) / step < LONGEST_ARRAY) return;
  const message = `A sequence can have at most ${LONGEST_ARRAY} elements.`;
  throw runtimeError('runtime', 'COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER', message);
}

/** Runs only for the bounds that DuckDB's `generate_series` would not refuse as Spark does. */
const oddBounds = defineKernel('sequence_odd_bounds', () => (...bounds: (number | bigint)[]) => {
  const [start, stop, step = stop > start ? 1n : -1n] = bounds.map(BigInt);
  checkBounds(start, stop, step);
  return [bounds[0]];
});

function integralSql(args: readonly string[], call: SqlCall): string {
  const [start, stop, step = `CASE WHEN ${start} <= ${stop} THEN 1 ELSE -1 END`] = args;
  const steps = `(CAST(${stop} AS DOUBLE) - ${start}) / ${step}`;
  const isPlain = `${step} <> 0 AND ${steps} >= 0 AND ${steps} < ${LONGEST_ARRAY}`;
  const series = `CAST(generate_series(${start}, ${stop}, ${step}) AS ${physicalType(call.resultType)})`;
  return `CASE WHEN ${isPlain} THEN ${series} ELSE ${call.run(oddBounds, call.operands, call.resultType)} END`;
}

function asCalendarInterval(step: Datum, type: DataType): CalendarIntervalDatum {
  if (type.kind === 'yearMonthInterval') return { months: step as number, days: 0, micros: 0n };
  if (typeof step !== 'bigint') return step as CalendarIntervalDatum;
  return { months: 0, days: Number(step / MICROS_PER_DAY), micros: step % MICROS_PER_DAY };
}

function instants(
  start: bigint,
  stop: bigint,
  { months, days, micros }: CalendarIntervalDatum,
  zone: Zone,
): bigint[] {
  const estimate =
    (BigInt(months) * DAYS_IN_SHORTEST_MONTH + BigInt(days)) * MICROS_PER_DAY + micros;
  checkBounds(start, stop, estimate);
  if (start === stop) return [start];
  requireArrayLength(Number((stop - start) / estimate));
  const local = zone.toLocal(start);
  const startDay = dayOfMicros(local);
  const result: bigint[] = [];
  for (let count = 0; ; count++) {
    const day = addMonths(startDay, count * months) + count * days;
    const moved =
      day === startDay
        ? start
        : zone.fromLocal(local + startOfDay(day - startDay), zone.offsetAt(start));
    const instant = moved + BigInt(count) * micros;
    if (estimate > 0n ? instant > stop : instant < stop) return result;
    result.push(instant);
  }
}

function temporalSequence({
  types,
  settings,
}: Call): (start: never, stop: never, step?: Datum) => Datum {
  const zone = types[0].kind === 'timestampNtz' ? UTC : zoneOf(settings.timeZone);
  const stepOf = (step: Datum | undefined, ascends: boolean) =>
    step === undefined
      ? { months: 0, days: ascends ? 1 : -1, micros: 0n }
      : asCalendarInterval(step, types[2]);
  if (types[0].kind !== 'date') {
    return (start: bigint, stop: bigint, step) =>
      instants(start, stop, stepOf(step, start <= stop), zone);
  }
  return (start: number, stop: number, given) => {
    const step = stepOf(given, start <= stop);
    if (step.months === 0 && step.days === 0) {
      throw new SparkIllegalArgumentException(
        'A sequence of dates needs a step of at least one day.',
      );
    }
    return instants(zone.startOfDay(start), zone.startOfDay(stop), step, zone).map((instant) =>
      zone.dayOf(instant),
    );
  };
}

export const sequence = scalar({
  name: 'sequence',
  help: 'The integers, dates or timestamps from start to stop, both included, by step.',
  parameters: { start: ANY, stop: ANY, 'step?': ANY },
  coerce({ types, settings }) {
    const shared = commonType(
      types.filter((type) => !isStep(type)),
      settings,
    );
    return types.map((type) => (isStep(type) ? undefined : shared));
  },
  check(call) {
    const [start, stop, step] = call.types;
    const hasFittingStep = !step || (isIntegral(start) ? step.kind === start.kind : isStep(step));
    if ((isIntegral(start) || isDatetime(start)) && start.kind === stop.kind && hasFittingStep)
      return;
    const problem = 'give integers, or two dates or timestamps and an interval';
    throw typeMismatch(call, 'SEQUENCE_WRONG_INPUT_TYPES', problem);
  },
  returns: ({ types }) => arrayType(types[0], false),
  sql: (args, call) => (isIntegral(call.types[0]) ? integralSql(args, call) : undefined),
  kernel: temporalSequence,
});
