import type { ArrayType, DataType, MapType, StructField } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import type { FormatContext } from '../options.js';
import { fieldParser, isBase64 } from '../records/field-text.js';
import { integralParser, parseDecimalText } from '../records/number-text.js';
import { JsonArray, JsonNumber, JsonObject, type JsonValue } from './json-parser.js';
import { rewriteJson } from './json-text.js';

/** Undefined means that the value is not of the type. */
export type Converter = (value: JsonValue) => Datum | undefined;
export type RowConverter = (value: JsonValue) => Datum[] | undefined;

const NON_NUMBER = /^(NaN|[+-]?Infinity|[+-]INF)$/;

function fromInteger(parse: (text: string) => Datum | undefined): Converter {
  return (value) =>
    value instanceof JsonNumber && value.isInteger ? parse(value.text) : undefined;
}

function floating(round: (value: number) => number): Converter {
  return (value) => {
    const number =
      typeof value === 'string' && NON_NUMBER.test(value) ? new JsonNumber(value, false) : value;
    return number instanceof JsonNumber ? round(number.value) : undefined;
  };
}

/** Turns parsed JSON into datums. A struct outlives a field that does not fit; nothing else does. */
export class JsonConverters {
  /** Set when a struct has lost a field. The caller clears it. */
  isPartial = false;
  /** Where set, the text that was parsed: what is read as a string then keeps its spelling. */
  source: string | undefined;

  constructor(private readonly context: FormatContext) {}

  of(type: DataType): Converter {
    const convert = this.ofPresent(type);
    return (value) => (value === null ? null : convert(value));
  }

  /** A field that the object lacks keeps its blank value, and so does the one at `skipped`. */
  ofRow(fields: readonly StructField[], blank: readonly Datum[], skipped = -1): RowConverter {
    const steps = new Map(
      fields.flatMap(({ name, type }, index) =>
        index === skipped ? [] : [[name, { index, convert: this.of(type) }] as const],
      ),
    );
    return (object) => {
      if (!(object instanceof JsonObject)) return undefined;
      const row = blank.slice();
      for (let member = 0; member < object.keys.length; member++) {
        const step = steps.get(object.keys[member]);
        if (!step) continue;
        const datum = step.convert(object.values[member]);
        if (datum === undefined) this.isPartial = true;
        else row[step.index] = datum;
      }
      return row;
    };
  }

  private ofPresent(type: DataType): Converter {
    switch (type.kind) {
      case 'string':
        return (value) => (typeof value === 'string' ? value : this.textOf(value));
      case 'boolean':
        return (value) => (typeof value === 'boolean' ? value : undefined);
      case 'byte': {
        // Jackson takes an unsigned byte too.
        const isByte = (value: number): boolean => value >= -128 && value <= 255;
        return fromInteger((text) =>
          isByte(Number(text)) ? (Number(text) << 24) >> 24 : undefined,
        );
      }
      case 'short':
      case 'int':
      case 'long':
        return fromInteger(integralParser(type));
      case 'float':
        return floating(Math.fround);
      case 'double':
        return floating(Number);
      case 'binary':
        return (value) =>
          typeof value === 'string' && isBase64(value) ? Buffer.from(value, 'base64') : undefined;
      case 'null':
        return () => null;
      case 'struct':
        return this.ofRow(
          type.fields,
          type.fields.map(() => null),
        );
      case 'array':
        return this.ofArray(type);
      case 'map':
        return this.ofMap(type);
      default:
        return this.ofSpelled(type);
    }
  }

  private ofSpelled(type: DataType): Converter {
    const parse = fieldParser(type, this.context);
    return (value) => {
      if (typeof value === 'string') return value === '' ? undefined : parse(value);
      if (!(value instanceof JsonNumber)) return undefined;
      if (type.kind === 'decimal') return parseDecimalText(value.text, type);
      const isSeconds = type.kind === 'timestamp' && value.isInteger;
      return isSeconds ? BigInt.asIntN(64, BigInt(value.text) * 1_000_000n) : undefined;
    };
  }

  private ofArray(type: ArrayType): Converter {
    const element = this.of(type.element);
    return (value) => {
      const items = value instanceof JsonArray ? value.items.map(element) : undefined;
      return items?.includes(undefined) ? undefined : (items as Datum[] | undefined);
    };
  }

  private ofMap(type: MapType): Converter {
    const item = this.of(type.value);
    return (value) => {
      if (!(value instanceof JsonObject) || type.key.kind !== 'string') return undefined;
      const entries = new Map(value.keys.map((key, index) => [key, item(value.values[index])]));
      const values = [...entries.values()];
      return values.includes(undefined)
        ? undefined
        : { keys: [...entries.keys()], values: values as Datum[] };
    };
  }

  private textOf(value: JsonValue): string {
    if (this.source === undefined || typeof value !== 'object' || value === null) {
      return rewriteJson(value);
    }
    return value instanceof JsonNumber ? value.text : this.source.slice(value.start, value.end);
  }
}
