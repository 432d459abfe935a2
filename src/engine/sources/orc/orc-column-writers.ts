import { floorDivide, MICROS_PER_SECOND } from '../../sql/functions/time/calendar.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, MapDatum } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { ByteSink } from '../files/byte-sink.js';
import { EARLY_TIMES_END, standardOffset } from './early-times.js';
import { machineZone } from './orc-columns.js';
import { BASE_DAY, SPARK_TYPE_ATTRIBUTE, Stream, TYPE_KINDS } from './orc-layout.js';
import type { Fields } from './protobuf.js';
import { BooleanEncoder, RunEncoder, type StreamEncoder } from './run-encoders.js';

type Add = (value: Datum) => void;

/** The types that ORC lacks, and the integers that hold them. */
const STAND_INS: Partial<Record<DataType['kind'], 'int' | 'long'>> = {
  timestampNtz: 'long',
  dayTimeInterval: 'long',
  yearMonthInterval: 'int',
};

function childTypes(type: DataType): DataType[] {
  if (type.kind === 'struct') return type.fields.map((field) => field.type);
  if (type.kind === 'map') return [type.key, type.value];
  return type.kind === 'array' ? [type.element] : [];
}

/** Collects a stripe's streams for a column and, in `all`, for the columns inside it. */
export class ColumnWriter {
  readonly id: number;
  readonly streams = new Map<number, StreamEncoder>();
  valueCount = 0;
  hasNulls = false;
  private readonly children: readonly ColumnWriter[];
  private readonly present: BooleanEncoder;
  private readonly addPresent: Add;

  /** `size.bytes` is a rough count of what all the columns hold. */
  constructor(
    private readonly type: DataType,
    all: ColumnWriter[],
    private readonly size: { bytes: number },
  ) {
    this.id = all.push(this) - 1;
    this.children = childTypes(type).map((child) => new ColumnWriter(child, all, size));
    this.present = this.stream(Stream.present, new BooleanEncoder());
    this.addPresent = this.presentWriter();
  }

  add(value: Datum): void {
    this.present.add(value !== null);
    if (value === null) return void (this.hasNulls = true);
    this.valueCount++;
    this.size.bytes += 4;
    this.addPresent(value);
  }

  typeMessage(): Fields {
    const { type } = this;
    const standIn = STAND_INS[type.kind];
    return {
      1: TYPE_KINDS.indexOf(standIn ?? (type.kind as 'int')),
      2: this.children.map(({ id }) => id),
      3: type.kind === 'struct' ? type.fields.map(({ name }) => name) : [],
      ...(type.kind === 'decimal' && { 5: type.precision, 6: type.scale }),
      7: standIn && { 1: SPARK_TYPE_ATTRIBUTE, 2: catalogString(type) },
    };
  }

  private stream<S extends StreamEncoder>(kind: number, encoder: S): S {
    this.streams.set(kind, encoder);
    return encoder;
  }

  private presentWriter(): Add {
    const { type, children } = this;
    switch (type.kind) {
      case 'struct':
        return (value) => children.forEach((child, index) => child.add((value as Datum[])[index]));
      case 'array':
      case 'map': {
        const lengths = this.stream(Stream.length, new RunEncoder('varint'));
        return (value) => {
          const lists = Array.isArray(value)
            ? [value]
            : [(value as MapDatum).keys, (value as MapDatum).values];
          lengths.add(lists[0].length);
          children.forEach((child, index) =>
            lists[index].forEach((item: Datum) => child.add(item)),
          );
        };
      }
      case 'boolean': {
        const data = this.stream(Stream.data, new BooleanEncoder());
        return (value) => data.add(value as boolean);
      }
      case 'float':
      case 'double': {
        const data = this.stream(Stream.data, new ByteSink());
        return (value) => data[type.kind](value as number);
      }
      case 'string':
      case 'binary':
        return this.bytesWriter();
      case 'decimal': {
        const [data, scales] = [
          this.stream(Stream.data, new ByteSink()),
          this.stream(Stream.secondary, new RunEncoder('zigzag')),
        ];
        return (value) => {
          data.zigzag(value as bigint);
          scales.add(type.scale);
        };
      }
      case 'timestamp':
        return this.timestampWriter();
      default: {
        const data = this.stream(
          Stream.data,
          new RunEncoder(type.kind === 'byte' ? 'byte' : 'zigzag'),
        );
        return (value) => data.add(value as number | bigint);
      }
    }
  }

  private bytesWriter(): Add {
    const data = this.stream(Stream.data, new ByteSink());
    const lengths = this.stream(Stream.length, new RunEncoder('varint'));
    return (value) => {
      const bytes = typeof value === 'string' ? Buffer.from(value) : (value as Uint8Array);
      data.bytes(bytes);
      lengths.add(bytes.length);
      this.size.bytes += bytes.length;
    };
  }

  private timestampWriter(): Add {
    const seconds = this.stream(Stream.data, new RunEncoder('zigzag'));
    const nanos = this.stream(Stream.secondary, new RunEncoder('varint'));
    const zone = machineZone();
    const base = zone.startOfDay(BASE_DAY) / MICROS_PER_SECOND;
    const earlyOffset = standardOffset(zone);
    return (value) => {
      const instant = value as bigint;
      const stored = instant < EARLY_TIMES_END ? zone.toLocal(instant) - earlyOffset : instant;
      const whole = floorDivide(stored, MICROS_PER_SECOND);
      const micros = Number(stored - whole * MICROS_PER_SECOND);
      // Readers take a second off an earlier time that has milliseconds.
      seconds.add((whole < 0n && micros >= 1000 ? whole + 1n : whole) - base);
      // The low bits say that three zeros are left out.
      nanos.add(micros === 0 ? 0 : micros * 8 + 2);
    };
  }
}
