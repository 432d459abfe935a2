import * as types from '../../sql/types/data-type.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import { isComplex, isNumeric } from '../../sql/types/type-relations.js';
import { CsvTypes } from '../csv/csv-types.js';
import { indexOfField } from '../files/file-format.js';
import { flagOption, type FormatContext } from '../options.js';
import { decimalTypeOf, parseLongText } from '../records/number-text.js';
import { corruptColumnName, malformedRecord, parseMode } from '../records/parse-mode.js';
import { xmlNames, type XmlElement, type XmlNames, type XmlRecord } from './xml-records.js';

/** Drops what can hold nothing, and gives a string to what was always empty. */
function canonical(type: DataType): DataType | undefined {
  if (type.kind === 'array') {
    const element = canonical(type.element);
    return element && types.arrayType(element);
  }
  if (type.kind !== 'struct') return type.kind === 'null' ? types.STRING : type;
  const fields = type.fields.flatMap(({ name, type: own }) => {
    const kept = canonical(own);
    return kept ? types.structField(name, kept) : [];
  });
  return fields.length > 0
    ? types.structType(fields.sort((a, b) => (a.name < b.name ? -1 : 1)))
    : undefined;
}

export class XmlInference {
  private readonly names: XmlNames;
  private readonly rules: CsvTypes;
  private readonly infersTypes: boolean;
  private readonly prefersDecimal: boolean;

  constructor(private readonly context: FormatContext) {
    this.names = xmlNames(context.options);
    this.rules = new CsvTypes(context);
    this.infersTypes = flagOption(context.options, 'inferSchema', true);
    this.prefersDecimal = flagOption(context.options, 'prefersDecimal');
  }

  schemaOf(records: Iterable<XmlRecord>): StructType {
    const mode = parseMode(this.context);
    const corrupt = types.structType([
      types.structField(corruptColumnName(this.context), types.STRING),
    ]);
    let merged: DataType = types.structType([]);
    for (const record of records) {
      if (record.element) merged = this.merge(merged, this.structOf(record.element));
      else if (mode === 'FAILFAST') throw malformedRecord(record.fault ?? record.text());
      else if (mode === 'PERMISSIVE') merged = this.merge(merged, corrupt);
    }
    return (canonical(merged) as StructType | undefined) ?? types.structType([]);
  }

  private textType(raw: string): DataType {
    const text = this.names.trims ? raw.trim() : raw;
    if (!this.infersTypes) return types.STRING;
    if (parseLongText(text) !== undefined) return types.LONG;
    const type = this.rules.widen(types.NULL, text);
    if (!isNumeric(type)) return type;
    if (/[df]$/i.test(text)) return types.STRING;
    return (this.prefersDecimal ? decimalTypeOf(text) : undefined) ?? types.DOUBLE;
  }

  private typeOf(element: XmlElement): DataType {
    const { attributes, children } = element;
    const isText = attributes.length === 0 && children.every((child) => typeof child === 'string');
    return isText ? this.textType(children.join('')) : this.structOf(element);
  }

  private structOf({ attributes, children }: XmlElement): StructType {
    const { attributePrefix, valueTag } = this.names;
    const fields = attributes.map(([name, text]) =>
      types.structField(attributePrefix + name, this.textType(text)),
    );
    for (const child of children) {
      if (typeof child === 'string' && child.trim() === '') continue;
      const [name, type] =
        typeof child === 'string'
          ? [valueTag, this.textType(child)]
          : [child.name, this.typeOf(child)];
      const index = indexOfField(fields, name, this.context.settings.caseSensitive);
      if (index < 0) fields.push(types.structField(name, type));
      else {
        fields[index] = {
          ...fields[index],
          type: this.merge(fields[index].type, types.arrayType(type)),
        };
      }
    }
    return types.structType(fields);
  }

  private merge(left: DataType, right: DataType): DataType {
    if (left.kind === 'null' || right.kind === 'null') return left.kind === 'null' ? right : left;
    if (!isComplex(left) && !isComplex(right)) return this.rules.merge(left, right);
    if (left.kind === 'array' || right.kind === 'array') {
      const [first, second] = [left, right].map((type) =>
        type.kind === 'array' ? type.element : type,
      );
      return types.arrayType(this.merge(first, second));
    }
    if (left.kind !== 'struct') return this.merge(right, left);
    const { valueTag } = this.names;
    if (right.kind !== 'struct' && indexOfField(left.fields, valueTag) < 0) return types.STRING;
    const fields = [...left.fields];
    for (const field of right.kind === 'struct'
      ? right.fields
      : [types.structField(valueTag, right)]) {
      const index = indexOfField(fields, field.name, this.context.settings.caseSensitive);
      if (index < 0) fields.push(field);
      else fields[index] = { ...fields[index], type: this.merge(fields[index].type, field.type) };
    }
    return types.structType(fields);
  }
}
