/** Reads the columns of one stripe, a value at a time. */
import type { OpenFile } from '../../io/file-system.js';
import { rescale } from '../../sql/functions/casts/decimal-math.js';
import { settingsFrom } from '../../sql/functions/settings.js';
import { dayOfMicros, MICROS_PER_SECOND, startOfDay } from '../../sql/functions/time/calendar.js';
import { findZone, UTC, zoneOf, type Zone } from '../../sql/functions/time/zones.js';
import type { DecimalType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { ByteCursor } from '../files/byte-cursor.js';
import { fromJulianDay } from '../files/julian-dates.js';
import { EARLY_TIMES_END, standardOffset } from './early-times.js';
import { BASE_DAY, Stream } from './orc-layout.js';
import type { OrcColumn, OrcStripe, OrcTail } from './orc-tail.js';
import { Message } from './protobuf.js';
import { booleanDecoder, byteDecoder, integerDecoder } from './run-decoders.js';

export type ColumnReader = () => Datum;

/** ORC keeps wall-clock times, which Spark takes in the machine's zone, not the session's. */
export function machineZone(): Zone {
  return zoneOf(settingsFrom([]).timeZone);
}

export class StripeReader {
  private readonly streams = new Map<string, { offset: number; length: number }>();
  private readonly encodings: readonly Message[];
  private readonly writerZone: Zone;

  constructor(
    private readonly file: OpenFile,
    private readonly tail: OrcTail,
    stripe: OrcStripe,
  ) {
    const footer = new Message(
      tail.compression.decompress(file.read(stripe.footerOffset, stripe.footerLength)),
    );
    let { offset } = stripe;
    for (const stream of footer.messages(1)) {
      this.streams.set(`${stream.number(2)} ${stream.number(1)}`, {
        offset,
        length: stream.number(3),
      });
      offset += stream.number(3);
    }
    this.encodings = footer.messages(2);
    this.writerZone = findZone(footer.texts(3)[0] ?? '') ?? machineZone();
  }

  column(column: OrcColumn): ColumnReader {
    const next = this.presentValues(column);
    if (!this.streams.get(`${column.id} ${Stream.present}`)?.length) return next;
    const isPresent = booleanDecoder(this.stream(column, Stream.present));
    return () => (isPresent() ? next() : null);
  }

  private stream({ id }: OrcColumn, kind: number): ByteCursor {
    const { offset = 0, length = 0 } = this.streams.get(`${id} ${kind}`) ?? {};
    return new ByteCursor(this.tail.compression.decompress(this.file.read(offset, length)));
  }

  private integers(column: OrcColumn, kind: number, isSigned: boolean): () => bigint {
    return integerDecoder(
      this.stream(column, kind),
      isSigned,
      this.encodings[column.id].number(1) >= 2,
    );
  }

  private presentValues(column: OrcColumn): ColumnReader {
    const data = (): ByteCursor => this.stream(column, Stream.data);
    const children = column.children.map((child) => this.column(child));
    switch (column.kind) {
      case 'boolean':
        return booleanDecoder(data());
      case 'byte': {
        const next = byteDecoder(data());
        return () => (next() << 24) >> 24;
      }
      case 'long':
        return this.integers(column, Stream.data, true);
      case 'short':
      case 'int':
      case 'date': {
        const next = this.integers(column, Stream.data, true);
        const isJulian = column.kind === 'date' && this.tail.hasJulianDates;
        return isJulian ? () => fromJulianDay(Number(next())) : () => Number(next());
      }
      case 'float':
      case 'double': {
        const input = data();
        return column.kind === 'float'
          ? () => input.take(4).readFloatLE()
          : () => input.take(8).readDoubleLE();
      }
      case 'decimal': {
        const [input, nextScale] = [data(), this.integers(column, Stream.secondary, true)];
        return () =>
          rescale(input.bigZigzag(), Number(nextScale()), (column.type as DecimalType).scale);
      }
      case 'timestamp':
      case 'instant':
        return this.timestamps(column);
      case 'struct':
        return () => children.map((child) => child());
      case 'array':
      case 'map':
        return this.collections(column, children);
      default:
        return this.texts(column);
    }
  }

  private collections(column: OrcColumn, children: readonly ColumnReader[]): ColumnReader {
    const nextLength = this.integers(column, Stream.length, false);
    return () => {
      const length = Number(nextLength());
      const [keys, values] = children.map((child) => Array.from({ length }, () => child()));
      return values ? { keys, values } : keys;
    };
  }

  private texts(column: OrcColumn): ColumnReader {
    const encoding = this.encodings[column.id];
    const hasDictionary = encoding.number(1) % 2 === 1;
    const input = this.stream(column, hasDictionary ? Stream.dictionary : Stream.data);
    const nextLength = this.integers(column, Stream.length, false);
    const nextBytes = (): Buffer => input.take(Number(nextLength()));
    const next = column.kind === 'binary' ? nextBytes : () => nextBytes().toString();
    if (!hasDictionary) return next;
    const dictionary = Array.from({ length: encoding.number(2) }, () => next());
    const nextIndex = this.integers(column, Stream.data, false);
    return () => dictionary[Number(nextIndex())];
  }

  private timestamps(column: OrcColumn): ColumnReader {
    const [written, wanted] =
      column.kind === 'instant' ? [UTC, UTC] : [this.writerZone, machineZone()];
    const base = written.startOfDay(BASE_DAY) / MICROS_PER_SECOND;
    const earlyOffset = standardOffset(written);
    const nextSeconds = this.integers(column, Stream.data, true);
    const nextNanos = this.integers(column, Stream.secondary, false);
    return () => {
      const packed = BigInt.asIntN(64, nextNanos());
      const zeros = Number(packed & 7n);
      const nanos = Number(packed >> 3n) * (zeros === 0 ? 1 : 10 ** (zeros + 1));
      let seconds = base + nextSeconds();
      // Java's writer rounds the seconds of earlier times toward zero.
      if (seconds < 0n && nanos > 999_999) seconds--;
      const micros = seconds * MICROS_PER_SECOND + BigInt(Math.floor(nanos / 1000));
      if (micros >= EARLY_TIMES_END) {
        return written.id === wanted.id ? micros : wanted.fromLocal(written.toLocal(micros));
      }
      const local = micros + earlyOffset;
      const day = dayOfMicros(local);
      return wanted.fromLocal(
        this.tail.hasJulianDates ? local + startOfDay(fromJulianDay(day) - day) : local,
      );
    };
  }
}
