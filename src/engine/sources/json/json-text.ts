/** Writes JSON as Jackson does for Spark. */
import { datumToText } from '../../sql/functions/casts/to-text.js';
import { isEnabled } from '../../sql/functions/settings.js';
import type { DataType, MapType, StructType } from '../../sql/types/data-type.js';
import type { Datum, MapDatum } from '../../sql/types/datum.js';
import { isFloating, isNumeric } from '../../sql/types/type-relations.js';
import { doubleToText } from '../../values/to-text.js';
import { flagOption, type FormatContext } from '../options.js';
import { fieldFormatter } from '../records/field-text.js';
import { JsonArray, JsonNumber, JsonObject, type JsonValue } from './json-parser.js';

const NEEDS_ESCAPE = /["\\]|[^ -\uffff]/;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function quoteJson(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`;
  const escape = (character: string): string => {
    const escaped = JSON.stringify(character).slice(1, -1);
    return escaped.length === 2 ? escaped : unicodeEscape(character);
  };
  return `"${text.replace(new RegExp(NEEDS_ESCAPE, 'g'), escape)}"`;
}

/** A parsed value, written again without spaces and with its numbers in Java's spelling. */
export function rewriteJson(value: JsonValue): string {
  if (typeof value === 'string') return quoteJson(value);
  if (value instanceof JsonArray) return `[${value.items.map(rewriteJson)}]`;
  if (value instanceof JsonObject) {
    return `{${value.keys.map((key, index) => `${quoteJson(key)}:${rewriteJson(value.values[index])}`)}}`;
  }
  if (!(value instanceof JsonNumber)) return String(value);
  if (value.isInteger) return BigInt(value.text).toString();
  return Number.isFinite(value.value)
    ? doubleToText(value.value)
    : `"${doubleToText(value.value)}"`;
}

type Writer = (value: Datum, indent: string) => string;

/** Spark writes a key in its inner form: a date as its day number, a struct in brackets. */
function keyText(key: Datum, type: DataType): string {
  if (Array.isArray(key) && type.kind === 'struct') {
    return `[${type.fields.map((field, index) => keyText(key[index], field.type))}]`;
  }
  if (Array.isArray(key) && type.kind === 'array') {
    return `[${key.map((item) => keyText(item, type.element))}]`;
  }
  return key !== null && isNumeric(type)
    ? datumToText(key, type, 'UTC', 'legacyCast')
    : String(key);
}

function byKey(left: readonly [string, unknown], right: readonly [string, unknown]): number {
  return Number(left[0] > right[0]) - Number(left[0] < right[0]);
}

export function omitsNulls({ options, settings }: FormatContext): boolean {
  const byDefault = isEnabled(settings, 'spark.sql.jsonGenerator.ignoreNullFields', true);
  return flagOption(options, 'ignoreNullFields', byDefault);
}

class JsonWriters {
  private readonly isPretty: boolean;
  private readonly sortsKeys: boolean;
  private readonly omitsNulls: boolean;
  private readonly quote: (text: string) => string;

  constructor(private readonly context: FormatContext) {
    const { options } = context;
    this.isPretty = flagOption(options, 'pretty');
    this.sortsKeys = flagOption(options, 'sortKeys');
    this.omitsNulls = omitsNulls(context);
    this.quote = flagOption(options, 'writeNonAsciiCharacterAsCodePoint')
      ? (text) => quoteJson(text).replace(/[\x80-\uffff]/g, unicodeEscape)
      : quoteJson;
  }

  of(type: DataType): Writer {
    const write = this.ofPresent(type);
    return (value, indent) => (value === null ? 'null' : write(value, indent));
  }

  private ofPresent(type: DataType): Writer {
    if (type.kind === 'struct') return this.ofStruct(type);
    if (type.kind === 'map') return this.ofMap(type);
    if (type.kind === 'binary') {
      return (value) => `"${Buffer.from(value as Uint8Array).toString('base64')}"`;
    }
    if (type.kind === 'array') {
      const element = this.of(type.element);
      return (value, indent) => {
        const items = (value as Datum[]).map((item) => element(item, indent));
        return this.isPretty
          ? `[ ${items.join(', ')}${items.length > 0 ? ' ' : ''}]`
          : `[${items}]`;
      };
    }
    const format = fieldFormatter(type, this.context);
    if (isFloating(type)) {
      return (value) => (Number.isFinite(value) ? format(value) : `"${format(value)}"`);
    }
    return isNumeric(type) || type.kind === 'boolean'
      ? format
      : (value) => this.quote(format(value));
  }

  private label(key: string): string {
    return this.quote(key) + (this.isPretty ? ' : ' : ':');
  }

  private braced(members: readonly string[], indent: string): string {
    if (!this.isPretty) return `{${members}}`;
    return members.length === 0
      ? '{ }'
      : `{${members.map((member) => `\n${indent}  ${member}`)}\n${indent}}`;
  }

  private ofStruct({ fields }: StructType): Writer {
    const entries = fields.map(({ name, type, metadata }, index) => {
      // Left out, a NULL would read back as the column's default.
      const omitsNull = this.omitsNulls && metadata?.EXISTS_DEFAULT === undefined;
      return [name, { index, omitsNull, label: this.label(name), write: this.of(type) }] as const;
    });
    const steps = (this.sortsKeys ? entries.sort(byKey) : entries).map(([, step]) => step);
    return (value, indent) => {
      const members: string[] = [];
      const inner = this.isPretty ? `${indent}  ` : '';
      for (const { index, omitsNull, label, write } of steps) {
        const field = (value as Datum[])[index];
        if (field !== null || !omitsNull) members.push(label + write(field, inner));
      }
      return this.braced(members, indent);
    };
  }

  private ofMap(type: MapType): Writer {
    const write = this.of(type.value);
    return (value, indent) => {
      const { keys, values } = value as MapDatum;
      const entries = keys.map((key, index) => [keyText(key, type.key), values[index]] as const);
      const ordered = this.sortsKeys ? entries.sort(byKey) : entries;
      return this.braced(
        ordered.map(([key, item]) => this.label(key) + write(item, `${indent}  `)),
        indent,
      );
    };
  }
}

export function jsonWriter(type: DataType, context: FormatContext): (value: Datum) => string {
  const write = new JsonWriters(context).of(type);
  return (value) => write(value, '');
}
