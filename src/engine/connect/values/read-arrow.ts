import type { DataType as ArrowType, Field } from '@uwdata/flechette';
import { Throwable } from '../../errors/throwable.js';
import * as types from '../../sql/types/data-type.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';
import { asBuffer } from '../protocol/codec.js';
import { invalidPlan } from '../protocol/invalid-plan.js';
import { arrow, INTERVAL_BYTES, NANOS_PER_MICRO, type Vector } from './arrow.js';
import { refuseType } from './data-types.js';

type Reader = (index: number) => Datum;

export interface ArrowRows {
  readonly schema: types.StructType;
  readonly rows: DatumRow[];
}

const INTEGERS = new Map([
  [8, types.BYTE],
  [16, types.SHORT],
  [32, types.INT],
  [64, types.LONG],
]);
/** By Arrow's time unit: seconds, milliseconds, microseconds and nanoseconds. */
const NANOS_PER_UNIT = [10n ** 9n, 10n ** 6n, 10n ** 3n, 1n];

function fieldOf({ name, type, nullable }: Field): types.StructField {
  return { name, type: typeOf(type), nullable };
}

function refuseArrowType({ typeId }: ArrowType): never {
  const [name] = Object.entries(arrow().Type).find(([, id]) => id === typeId) ?? ['unknown'];
  return refuseType(`${name} of Arrow`);
}

function typeOf(type: ArrowType): types.DataType {
  const { Type, DateUnit, IntervalUnit, Precision } = arrow();
  switch (type.typeId) {
    case Type.Null:
      return types.NULL;
    case Type.Bool:
      return types.BOOLEAN;
    case Type.Int:
      return (type.signed && INTEGERS.get(type.bitWidth)) || refuseType('unsigned integer');
    case Type.Float:
      if (type.precision === Precision.HALF) return refuseType('16-bit float');
      return type.precision === Precision.SINGLE ? types.FLOAT : types.DOUBLE;
    case Type.Decimal:
      return type.bitWidth === 128
        ? types.decimalType(type.precision, type.scale)
        : refuseArrowType(type);
    case Type.Utf8:
    case Type.LargeUtf8:
      return types.STRING;
    case Type.Binary:
    case Type.LargeBinary:
      return types.BINARY;
    case Type.Date:
      return type.unit === DateUnit.DAY ? types.DATE : refuseArrowType(type);
    case Type.Timestamp:
      return type.timezone ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
    case Type.Duration:
      return { kind: 'dayTimeInterval', start: 'day', end: 'second' };
    case Type.Interval:
      if (type.unit === IntervalUnit.MONTH_DAY_NANO) return types.CALENDAR_INTERVAL;
      if (type.unit !== IntervalUnit.YEAR_MONTH) return refuseArrowType(type);
      return { kind: 'yearMonthInterval', start: 'year', end: 'month' };
    case Type.List:
    case Type.LargeList:
      return types.arrayType(typeOf(type.children[0].type), type.children[0].nullable);
    case Type.Map: {
      const [key, value] = (typeOf(type.children[0].type) as types.StructType).fields;
      return types.mapType(key.type, value.type, value.nullable);
    }
    case Type.Struct:
      return types.structType(type.children.map(fieldOf));
    default:
      return refuseArrowType(type);
  }
}

function bitAt(bits: Uint8Array, index: number): boolean {
  return (bits[index >> 3] & (1 << (index & 7))) !== 0;
}

function viewOf({ values }: Vector): DataView {
  return new DataView(values!.buffer, values!.byteOffset, values!.byteLength);
}

function ranges({ offsets }: Vector, read: (start: number, end: number) => Datum): Reader {
  return (index) => read(Number(offsets![index]), Number(offsets![index + 1]));
}

function valueReader(vector: Vector, type: types.DataType): Reader {
  const children = vector.children ?? [];
  switch (type.kind) {
    case 'null':
      return () => null;
    case 'boolean':
      return (index) => bitAt(vector.values as Uint8Array, index);
    case 'string': {
      const bytes = asBuffer(vector.values as Uint8Array);
      return ranges(vector, (start, end) => bytes.toString('utf8', start, end));
    }
    case 'binary':
      return ranges(vector, (start, end) => (vector.values as Uint8Array).slice(start, end));
    case 'decimal': {
      const view = viewOf(vector);
      return (index) =>
        (view.getBigInt64(16 * index + 8, true) << 64n) + view.getBigUint64(16 * index, true);
    }
    case 'timestamp':
    case 'timestampNtz':
    case 'dayTimeInterval': {
      const nanos = NANOS_PER_UNIT[(vector.type as { unit: number }).unit];
      return (index) => ((vector.values as BigInt64Array)[index] * nanos) / NANOS_PER_MICRO;
    }
    case 'calendarInterval': {
      const view = viewOf(vector);
      return (index) => ({
        months: view.getInt32(INTERVAL_BYTES * index, true),
        days: view.getInt32(INTERVAL_BYTES * index + 4, true),
        micros: view.getBigInt64(INTERVAL_BYTES * index + 8, true) / NANOS_PER_MICRO,
      });
    }
    case 'array': {
      const elements = valuesOf(children[0], type.element);
      return ranges(vector, (start, end) => elements.slice(start, end));
    }
    case 'map': {
      const [keys, values] = [type.key, type.value].map((part, index) =>
        valuesOf(children[0].children![index], part),
      );
      return ranges(vector, (start, end) => ({
        keys: keys.slice(start, end),
        values: values.slice(start, end),
      }));
    }
    case 'struct': {
      const fields = type.fields.map((field, index) => valuesOf(children[index], field.type));
      return (index) => fields.map((values) => values[index]);
    }
    default:
      return (index) => (vector.values as Float64Array)[index];
  }
}

function valuesOf(vector: Vector, type: types.DataType): Datum[] {
  const read = valueReader(vector, type);
  const { length, nullCount, validity } = vector;
  const values = new Array<Datum>(length);
  for (let index = 0; index < length; index++) {
    values[index] = nullCount > 0 && validity && !bitAt(validity, index) ? null : read(index);
  }
  return values;
}

/** The rows of an Arrow stream. One without columns has none. */
export function readArrow(bytes: Uint8Array): ArrowRows {
  try {
    // The copy is aligned, as typed arrays need and gRPC's buffers are not.
    const table = arrow().tableFromIPC(new Uint8Array(bytes), { useBigInt: true });
    const schema = types.structType(table.schema.fields.map(fieldOf));
    const columns = table.children.map(({ data }, index) =>
      data.flatMap((batch) => valuesOf(batch as unknown as Vector, schema.fields[index].type)),
    );
    const rows = (columns[0] ?? []).map((_, index) => columns.map((values) => values[index]));
    return { schema, rows };
  } catch (error) {
    throw error instanceof Throwable ? error : invalidPlan('The data is not in the Arrow format.');
  }
}
