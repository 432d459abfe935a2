/** Hive's LazySimpleSerDe: each level of nesting has a separator of its own. */
import { datumToText } from '../../sql/functions/casts/to-text.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, MapDatum } from '../../sql/types/datum.js';
import { isIntegral } from '../../sql/types/type-relations.js';
import { textOption, type FormatContext } from '../options.js';
import { fieldParser, isBase64, type FieldParser } from '../records/field-text.js';
import { parseDecimalText } from '../records/number-text.js';

const DEEPER_SEPARATORS =
  '\x04\x05\x06\x07\x08\x0b\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1c\x1d\x1e\x1f';

/** Hive reads a small number as the code of the character. */
function separator(text: string | undefined, byDefault: string): string {
  if (!text) return byDefault;
  return /^\d{1,3}$/.test(text) && Number(text) < 128 ? String.fromCharCode(Number(text)) : text[0];
}

export class LazySimple {
  readonly separators: string;
  private readonly nullText: string;
  private readonly escape: string;

  constructor(private readonly context: FormatContext) {
    const option = (...names: string[]): string | undefined =>
      textOption(context.options, ...names);
    this.separators =
      separator(option('field.delim', 'serialization.format'), '\x01') +
      separator(option('collection.delim', 'colelction.delim'), '\x02') +
      separator(option('mapkey.delim'), '\x03') +
      DEEPER_SEPARATORS;
    this.nullText = option('serialization.null.format') ?? '\\N';
    this.escape = separator(option('escape.delim'), '');
  }

  split(text: string, level: number): string[] {
    const pieces = text.split(this.separators[level]);
    if (this.escape === '' || !text.includes(this.escape)) return pieces;
    const joined: string[] = [];
    let continues = false;
    for (const piece of pieces) {
      joined.push(continues ? joined.pop() + this.separators[level] + piece : piece);
      continues = piece.replaceAll(this.escape + this.escape, '').endsWith(this.escape);
    }
    return joined;
  }

  /** What does not fit its type is NULL. */
  parser(type: DataType, level: number): (text: string | undefined) => Datum {
    const parse = this.presentParser(type, level);
    return (text) => (text === undefined || text === this.nullText ? null : (parse(text) ?? null));
  }

  formatter(type: DataType, level: number): (value: Datum) => string {
    const format = this.presentFormatter(type, level);
    return (value) => (value === null ? this.nullText : format(value));
  }

  private presentParser(type: DataType, level: number): FieldParser {
    const items = (text: string): string[] => (text === '' ? [] : this.split(text, level));
    if (type.kind === 'array') {
      const element = this.parser(type.element, level + 1);
      return (text) => items(text).map(element);
    }
    if (type.kind === 'struct') {
      const fields = type.fields.map((field) => this.parser(field.type, level + 1));
      return (text) => {
        const pieces = this.split(text, level);
        return fields.map((field, index) => field(pieces[index]));
      };
    }
    if (type.kind !== 'map') return this.simpleParser(type);
    const [keyOf, valueOf] = [type.key, type.value].map((part) => this.parser(part, level + 2));
    return (text) => {
      const entries = new Map<Datum, Datum>();
      for (const [keyText, ...rest] of items(text).map((entry) => this.split(entry, level + 1))) {
        const key = keyOf(keyText);
        const valueText = rest.length > 0 ? rest.join(this.separators[level + 1]) : undefined;
        if (key !== null && !entries.has(key)) entries.set(key, valueOf(valueText));
      }
      return { keys: [...entries.keys()], values: [...entries.values()] };
    };
  }

  private simpleParser(type: DataType): FieldParser {
    const { escape } = this;
    if (type.kind === 'string' && escape !== '') {
      return (text) =>
        text
          .split(escape + escape)
          .map((part) => part.replaceAll(escape, ''))
          .join(escape);
    }
    if (type.kind === 'binary') {
      return (text) => Buffer.from(text, isBase64(text) ? 'base64' : 'utf8');
    }
    if (type.kind === 'decimal') return (text) => parseDecimalText(text.trim(), type);
    const parse = fieldParser(type, { options: new Map(), settings: this.context.settings });
    if (isIntegral(type)) return (text) => parse(text) ?? parse(text.replace(/\.\d*$/, ''));
    if (type.kind === 'date') {
      return (text) => (/^\d+-\d\d?-\d\d?$/.test(text) ? parse(text) : null);
    }
    if (type.kind !== 'timestamp') return parse;
    return (text) =>
      /^\s*\d+-\d\d?-\d\d? \d\d?:\d\d?:\d\d?(\.\d+)?\s*$/.test(text) ? parse(text) : null;
  }

  private presentFormatter(type: DataType, level: number): (value: Datum) => string {
    const [between, inner] = this.separators.slice(level);
    if (type.kind === 'array') {
      const element = this.formatter(type.element, level + 1);
      return (value) => (value as Datum[]).map(element).join(between);
    }
    if (type.kind === 'struct') {
      const fields = type.fields.map((field) => this.formatter(field.type, level + 1));
      return (value) =>
        fields.map((field, index) => field((value as Datum[])[index])).join(between);
    }
    if (type.kind === 'map') {
      const [key, item] = [type.key, type.value].map((part) => this.formatter(part, level + 2));
      return (value) => {
        const { keys, values } = value as MapDatum;
        return keys.map((own, index) => key(own) + inner + item(values[index])).join(between);
      };
    }
    if (type.kind === 'binary') {
      return (value) => Buffer.from(value as Uint8Array).toString('base64');
    }
    if (type.kind !== 'string') {
      return (value) => datumToText(value, type, this.context.settings.timeZone, 'cast');
    }
    if (this.escape === '') return String;
    const escaped = (character: string): string =>
      character === this.escape || this.separators.includes(character)
        ? this.escape + character
        : character;
    return (value) => [...(value as string)].map(escaped).join('');
  }
}
