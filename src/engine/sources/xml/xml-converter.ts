import type { DataType, MapType, StructField } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { textOption, type FormatContext } from '../options.js';
import { fieldParser } from '../records/field-text.js';
import { corruptColumnIn, parseMode, recoveryFor } from '../records/parse-mode.js';
import {
  innerText,
  outerText,
  xmlNames,
  type XmlElement,
  type XmlNames,
  type XmlRecord,
} from './xml-records.js';

/** An attribute's value and an element's own text come as strings. Undefined means a misfit. */
type Converter = (node: XmlElement | string) => Datum | undefined;
type RowConverter = (element: XmlElement) => { row: Datum[]; isPartial: boolean };

class XmlConverters {
  private readonly names: XmlNames;

  constructor(private readonly context: FormatContext) {
    this.names = xmlNames(context.options);
  }

  /** A member that comes again replaces the earlier one, or joins it in an array. */
  ofRow(fields: readonly StructField[], skipped = -1): RowConverter {
    const keyOf = (name: string): string =>
      this.context.settings.caseSensitive ? name : name.toLowerCase();
    const steps = new Map(
      fields.map(({ name, type }, index) => {
        const convert = this.of(type.kind === 'array' ? type.element : type);
        return [
          keyOf(name),
          index === skipped ? undefined : { index, convert, isArray: type.kind === 'array' },
        ];
      }),
    );
    const wildcard = steps.get(
      keyOf(textOption(this.context.options, 'wildcardColName') ?? 'xs_any'),
    );
    return (element) => {
      const row: Datum[] = fields.map(() => null);
      for (const [name, node] of this.membersOf(element)) {
        const own = steps.get(keyOf(name));
        const step = own ?? (typeof node === 'string' ? undefined : wildcard);
        if (!step) continue;
        const value = own ? own.convert(node) : outerText(node as XmlElement);
        // Spark reads no further in an element than its first misfit.
        if (value === undefined) return { row, isPartial: true };
        if (step.isArray) ((row[step.index] ??= []) as Datum[]).push(value);
        else row[step.index] = value;
      }
      return { row, isPartial: false };
    };
  }

  private *membersOf({
    attributes,
    children,
  }: XmlElement): Generator<[string, XmlElement | string]> {
    for (const [name, value] of attributes) yield [this.names.attributePrefix + name, value];
    for (const child of children) {
      if (typeof child !== 'string') yield [child.name, child];
      else if (child.trim() !== '') yield [this.names.valueTag, child];
    }
  }

  private of(type: DataType): Converter {
    if (type.kind === 'map') return this.ofMap(type);
    if (type.kind === 'struct') {
      const convert = this.ofRow(type.fields);
      return (node) => {
        const converted = typeof node === 'string' ? undefined : convert(node);
        return converted?.isPartial ? undefined : converted?.row;
      };
    }
    if (type.kind === 'array') {
      const element = this.of(type.element);
      return (node) => {
        const items =
          typeof node === 'string'
            ? []
            : node.children.filter((child) => typeof child !== 'string').map(element);
        return items.includes(undefined) ? undefined : (items as Datum[]);
      };
    }
    const parse = fieldParser(type, this.context);
    return (node) => {
      const raw = typeof node === 'string' ? node : innerText(node);
      const text = this.names.trims ? raw.trim() : raw;
      if (text === this.names.nullValue || (text === '' && type.kind !== 'string')) return null;
      return type.kind === 'boolean' && /^[01]$/.test(text) ? text === '1' : parse(text);
    };
  }

  private ofMap(type: MapType): Converter {
    const item = this.of(type.value);
    return (node) => {
      if (typeof node === 'string' || type.key.kind !== 'string') return undefined;
      const entries = new Map(
        [...this.membersOf(node)].map(([name, member]) => [name, item(member)]),
      );
      const values = [...entries.values()];
      return values.includes(undefined)
        ? undefined
        : { keys: [...entries.keys()], values: values as Datum[] };
    };
  }
}

/** Undefined drops the record. */
export function xmlRowParser(
  fields: readonly StructField[],
  context: FormatContext,
): (record: XmlRecord) => Datum[] | undefined {
  const convert = new XmlConverters(context).ofRow(fields, corruptColumnIn(fields, context));
  const recover = recoveryFor(fields, context);
  const fails = parseMode(context) === 'FAILFAST';
  return ({ element, fault, text }) => {
    if (!element) return recover((fails && fault) || text());
    const { row, isPartial } = convert(element);
    return isPartial ? recover(fails ? outerText(element) : text(), row) : row;
  };
}
