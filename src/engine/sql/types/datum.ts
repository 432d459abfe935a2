/**
 * A SQL value inside the engine. Its `DataType` always travels beside it and tells how to read it:
 *
 * | type                              | datum                              |
 * | --------------------------------- | ---------------------------------- |
 * | byte, short, int, float, double   | number                             |
 * | long                              | bigint                             |
 * | decimal                           | bigint, unscaled                   |
 * | date                              | number, days since 1970            |
 * | timestamp, timestampNtz           | bigint, microseconds since 1970    |
 * | yearMonthInterval                 | number, months                     |
 * | dayTimeInterval                   | bigint, microseconds               |
 * | array, struct                     | Datum[], a struct's by position    |
 */
export type Datum =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | CalendarIntervalDatum
  | MapDatum
  | readonly Datum[];

export interface CalendarIntervalDatum {
  readonly months: number;
  readonly days: number;
  readonly micros: bigint;
}

export interface MapDatum {
  readonly keys: readonly Datum[];
  readonly values: readonly Datum[];
}

export type DatumRow = readonly Datum[];
