import type { DataType as ArrowType, Field, Table } from '@uwdata/flechette';
import type { DataType, StructField, StructType } from '../../sql/types/data-type.js';
import type { CalendarIntervalDatum, Datum, DatumRow, MapDatum } from '../../sql/types/datum.js';
import { arrow, INTERVAL_BYTES, NANOS_PER_MICRO, type Vector } from './arrow.js';

type Values = readonly Datum[];

export interface Columns {
  readonly rowCount: number;
  readonly columns: readonly Values[];
}

type Buffers = Pick<Vector, 'values' | 'offsets' | 'children'>;

function entryType({
  key,
  value,
  valueContainsNull,
}: Extract<DataType, { kind: 'map' }>): StructType {
  const fields = [
    { name: 'key', type: key, nullable: false },
    { name: 'value', type: value, nullable: valueContainsNull },
  ];
  return { kind: 'struct', fields };
}

function arrowField({ name, type, nullable }: StructField, timeZone: string): Field {
  return arrow().field(name, arrowType(type, timeZone), nullable || type.kind === 'null');
}

/** Arrow's readers want a struct's field names to differ; the true names travel in the schema. */
function withDistinctNames(fields: readonly StructField[]): StructField[] {
  return fields.map((field) => {
    const namesakes = fields.filter(({ name }) => name === field.name);
    return namesakes.length > 1
      ? { ...field, name: `${field.name}_${namesakes.indexOf(field)}` }
      : field;
  });
}

function arrowType(type: DataType, timeZone: string): ArrowType {
  const api = arrow();
  switch (type.kind) {
    case 'null':
      return api.nullType();
    case 'boolean':
      return api.bool();
    case 'byte':
      return api.int8();
    case 'short':
      return api.int16();
    case 'int':
      return api.int32();
    case 'long':
      return api.int64();
    case 'float':
      return api.float32();
    case 'double':
      return api.float64();
    case 'decimal':
      return api.decimal128(type.precision, type.scale);
    case 'string':
      return api.utf8();
    case 'binary':
      return api.binary();
    case 'date':
      return api.dateDay();
    case 'timestamp':
      return api.timestamp(api.TimeUnit.MICROSECOND, timeZone);
    case 'timestampNtz':
      return api.timestamp(api.TimeUnit.MICROSECOND);
    case 'dayTimeInterval':
      return api.duration(api.TimeUnit.MICROSECOND);
    case 'yearMonthInterval':
      return api.interval(api.IntervalUnit.YEAR_MONTH);
    case 'calendarInterval':
      return api.interval(api.IntervalUnit.MONTH_DAY_NANO);
    case 'array':
      return api.list(
        arrowField({ name: 'element', type: type.element, nullable: type.containsNull }, timeZone),
      );
    case 'map': {
      const [key, value] = entryType(type).fields.map((field) => arrowField(field, timeZone));
      return api.map(key, value);
    }
    case 'struct':
      return api.struct(withDistinctNames(type.fields).map((field) => arrowField(field, timeZone)));
  }
}

function bitsOf(values: Values, isSet: (value: Datum) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  for (let index = 0; index < values.length; index++) {
    if (isSet(values[index])) bits[index >> 3] |= 1 << (index & 7);
  }
  return bits;
}

function filled<A extends ArrayBufferView & Record<number, number | bigint>>(
  array: A,
  values: Values,
): Buffers {
  const slots = array as Record<number, Datum>;
  for (let index = 0; index < values.length; index++) {
    if (values[index] !== null) slots[index] = values[index];
  }
  return { values: array };
}

function offsetsOf<V>(values: Values, lengthOf: (value: V) => number): Int32Array {
  const offsets = new Int32Array(values.length + 1);
  values.forEach((value, index) => {
    offsets[index + 1] = offsets[index] + (value === null ? 0 : lengthOf(value as V));
  });
  return offsets;
}

function byteStrings(values: Values): Buffers {
  const offsets = offsetsOf<string | Uint8Array>(values, (value) => Buffer.byteLength(value));
  const bytes = Buffer.alloc(offsets[values.length]);
  values.forEach((value, index) => {
    if (typeof value === 'string') bytes.write(value, offsets[index]);
    else if (value !== null) bytes.set(value as Uint8Array, offsets[index]);
  });
  return { offsets, values: bytes };
}

function decimals(values: Values): Buffers {
  const words = new BigInt64Array(2 * values.length);
  values.forEach((value, index) => {
    if (typeof value === 'bigint') words.set([value, value >> 64n], 2 * index);
  });
  return { values: words };
}

function calendarIntervals(values: Values): Buffers {
  const view = new DataView(new ArrayBuffer(INTERVAL_BYTES * values.length));
  values.forEach((value, index) => {
    if (value === null) return;
    const { months, days, micros } = value as CalendarIntervalDatum;
    view.setInt32(INTERVAL_BYTES * index, months, true);
    view.setInt32(INTERVAL_BYTES * index + 4, days, true);
    view.setBigInt64(INTERVAL_BYTES * index + 8, micros * NANOS_PER_MICRO, true);
  });
  return { values: view };
}

function lists(values: Values, element: DataType, { type }: Field): Buffers {
  const elements = values.flatMap((value) => (value ?? []) as Values);
  return {
    offsets: offsetsOf<Values>(values, ({ length }) => length),
    children: [vectorOf(elements, element, type)],
  };
}

function entriesOf(value: Datum): Datum {
  const map = value as MapDatum | null;
  return map && map.keys.map((key, index) => [key, map.values[index]]);
}

function buffersOf(values: Values, type: DataType, childFields: readonly Field[]): Buffers {
  switch (type.kind) {
    case 'null':
      return {};
    case 'boolean':
      return { values: bitsOf(values, Boolean) };
    case 'byte':
      return filled(new Int8Array(values.length), values);
    case 'short':
      return filled(new Int16Array(values.length), values);
    case 'int':
    case 'date':
    case 'yearMonthInterval':
      return filled(new Int32Array(values.length), values);
    case 'long':
    case 'timestamp':
    case 'timestampNtz':
    case 'dayTimeInterval':
      return filled(new BigInt64Array(values.length), values);
    case 'float':
      return filled(new Float32Array(values.length), values);
    case 'double':
      return filled(new Float64Array(values.length), values);
    case 'decimal':
      return decimals(values);
    case 'string':
    case 'binary':
      return byteStrings(values);
    case 'calendarInterval':
      return calendarIntervals(values);
    case 'array':
      return lists(values, type.element, childFields[0]);
    case 'map':
      return lists(values.map(entriesOf), entryType(type), childFields[0]);
    case 'struct': {
      const column = (index: number): Values =>
        values.map((value) => value && (value as Values)[index]);
      return {
        children: type.fields.map((field, index) =>
          vectorOf(column(index), field.type, childFields[index].type),
        ),
      };
    }
  }
}

function vectorOf(values: Values, type: DataType, wireType: ArrowType): Vector {
  let nullCount = 0;
  for (const value of values) if (value === null) nullCount++;
  const validity = bitsOf(nullCount > 0 ? values : [], (value) => value !== null);
  const buffers = buffersOf(values, type, 'children' in wireType ? wireType.children : []);
  return { type: wireType, length: values.length, nullCount, validity, ...buffers };
}

/** One Arrow stream that holds the schema and one batch. */
export function writeArrow(
  schema: StructType,
  { rowCount, columns }: Columns,
  timeZone: string,
): Uint8Array {
  const fields = schema.fields.map((field) => arrowField(field, timeZone));
  const children = fields.map(({ type }, index) => ({
    type,
    data: [vectorOf(columns[index], schema.fields[index].type, type)],
  }));
  // A batch takes its length from its first column, so one without columns gets an unlisted one.
  if (fields.length === 0) {
    const type = arrow().nullType();
    children.push({ type, data: [vectorOf(Array(rowCount).fill(null), { kind: 'null' }, type)] });
  }
  const table = { schema: { fields }, children } as unknown as Table;
  return arrow().tableToIPC(table, { format: 'stream' })!;
}

export function batchOfRows(rows: readonly DatumRow[], width: number): Columns {
  const columns = Array.from({ length: width }, (_, index) => rows.map((row) => row[index]));
  return { rowCount: rows.length, columns };
}
