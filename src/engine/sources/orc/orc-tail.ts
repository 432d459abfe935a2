import { unsupported } from '../../errors/spark-errors.js';
import type { OpenFile } from '../../io/file-system.js';
import { parseDataType } from '../../sql/parser/parse.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType } from '../../sql/types/data-type.js';
import { wrongFormat } from '../files/signatures.js';
import {
  MAGIC,
  OrcCompression,
  PROLEPTIC_CALENDAR,
  SPARK_TYPE_ATTRIBUTE,
  TYPE_KINDS,
} from './orc-layout.js';
import { Message } from './protobuf.js';

export interface OrcColumn {
  readonly id: number;
  readonly kind: (typeof TYPE_KINDS)[number];
  readonly type: DataType;
  readonly children: readonly OrcColumn[];
}

export interface OrcStripe {
  readonly offset: number;
  readonly footerOffset: number;
  readonly footerLength: number;
  readonly rowCount: number;
}

/** What the end of an ORC file says of it. */
export interface OrcTail {
  readonly compression: OrcCompression;
  readonly root: OrcColumn;
  readonly stripes: readonly OrcStripe[];
  readonly hasJulianDates: boolean;
}

function typeOf(
  message: Message,
  kind: OrcColumn['kind'],
  children: readonly OrcColumn[],
): DataType {
  const noted = message
    .messages(7)
    .find((pair) => pair.texts(1)[0] === SPARK_TYPE_ATTRIBUTE)
    ?.texts(2)[0];
  if (noted && (kind === 'int' || kind === 'long')) return parseDataType(noted);
  switch (kind) {
    case 'struct':
      return types.structType(
        message.texts(3).map((name, index) => types.structField(name, children[index].type)),
      );
    case 'array':
      return types.arrayType(children[0].type);
    case 'map':
      return types.mapType(children[0].type, children[1].type);
    case 'decimal':
      return types.decimalType(message.number(5) || 38, message.number(6, 10));
    case 'char':
    case 'varchar':
      return types.STRING;
    case 'instant':
      return types.TIMESTAMP;
    case 'union':
    case undefined:
      throw unsupported("ORC's union type");
    default:
      return { kind };
  }
}

function columnAt(messages: readonly Message[], id: number): OrcColumn {
  const kind = TYPE_KINDS[messages[id].number(1)];
  const children = messages[id].numbers(2).map((child) => columnAt(messages, child));
  return { id, kind, children, type: typeOf(messages[id], kind, children) };
}

function parseTail(file: OpenFile): OrcTail {
  const scriptStart = file.size - 1 - file.read(file.size - 1, 1)[0];
  const script = new Message(file.read(scriptStart, file.size - 1 - scriptStart));
  if (script.texts(8000)[0] !== MAGIC) throw new RangeError('The file does not end as ORC does.');
  const compression = new OrcCompression(script.number(2), script.number(3, 1 << 18));
  const footer = new Message(
    compression.decompress(file.read(scriptStart - script.number(1), script.number(1))),
  );
  const stripes = footer.messages(3).map((stripe) => ({
    offset: stripe.number(1),
    footerOffset: stripe.number(1) + stripe.number(2) + stripe.number(3),
    footerLength: stripe.number(4),
    rowCount: stripe.number(5),
  }));
  const isJavaWriter = footer.number(9) === 0;
  const hasJulianDates = isJavaWriter && footer.number(11) !== PROLEPTIC_CALENDAR;
  return { compression, stripes, hasJulianDates, root: columnAt(footer.messages(4), 0) };
}

export function readOrcTail(file: OpenFile, path: string): OrcTail {
  try {
    return parseTail(file);
  } catch (error) {
    if (error instanceof Error && 'condition' in error) throw error;
    throw wrongFormat(path, 'ORC', file.read(0, 16), MAGIC);
  }
}
