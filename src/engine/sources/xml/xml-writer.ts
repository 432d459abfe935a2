import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { datumToText } from '../../sql/functions/casts/to-text.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, MapDatum } from '../../sql/types/datum.js';
import { isComplex } from '../../sql/types/type-relations.js';
import { flagOption, textOption, type FormatContext } from '../options.js';
import { fieldFormatter, type FieldFormatter } from '../records/field-text.js';
import { xmlNames, type XmlNames } from './xml-records.js';

type Member = readonly [name: string, value: Datum, type: DataType];

const XML_NAME = /^[\p{L}_:][\p{L}\p{M}\p{N}_:.\u00b7-]*$/u;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '"': '&quot;',
  ']]>': ']]&gt;',
};
const FORBIDDEN = /[^\t\n\r -\ufffd]/;

function escape(text: string, special: RegExp): string {
  if (FORBIDDEN.test(text)) {
    throw new IllegalArgumentException('XML cannot hold a value with a control character.');
  }
  return text.replace(
    special,
    (found) => ENTITIES[found] ?? `&#x${found.charCodeAt(0).toString(16)};`,
  );
}

export class XmlWriter {
  readonly indent: string;
  private readonly names: XmlNames;
  private readonly itemName: string;
  private readonly checksNames: boolean;
  private readonly formatters = new Map<DataType, FieldFormatter>();

  constructor(private readonly context: FormatContext) {
    this.names = xmlNames(context.options);
    this.indent = textOption(context.options, 'indent') ?? '    ';
    this.itemName = textOption(context.options, 'arrayElementName') ?? 'item';
    this.checksNames = flagOption(context.options, 'validateName', true);
  }

  /** The element's text, whose later lines start with `margin`. */
  element(name: string, value: Datum, type: DataType, margin: string): string {
    const tag = this.checked(name);
    if (value === null || !isComplex(type)) return `<${tag}>${this.text(value, type)}</${tag}>`;
    const { attributePrefix, valueTag, nullValue } = this.names;
    const inner = margin + this.indent;
    const lineBreak = (start: string): string => (this.indent === '' ? '' : `\n${start}`);
    let [attributes, content, endsInElement] = ['', '', false];
    for (const [key, member, memberType] of this.membersOf(value, type)) {
      if (member === null && nullValue === undefined) continue;
      if (key === valueTag) {
        content += this.text(member, memberType);
        endsInElement = false;
      } else if (attributePrefix !== '' && key.startsWith(attributePrefix)) {
        attributes += ` ${this.checked(key.slice(attributePrefix.length))}="${this.text(member, memberType, /[&<"\t\n\r]/g)}"`;
      } else {
        content += lineBreak(inner) + this.element(key, member, memberType, inner);
        endsInElement = true;
      }
    }
    if (content === '') return `<${tag}${attributes}/>`;
    return `<${tag}${attributes}>${content}${endsInElement ? lineBreak(margin) : ''}</${tag}>`;
  }

  /** An array among them is its element, repeated. */
  private membersOf(value: Datum, type: DataType): Member[] {
    if (type.kind === 'array') {
      return (value as Datum[]).map((item) => [this.itemName, item, type.element]);
    }
    let members: Member[] = [];
    if (type.kind === 'struct') {
      members = type.fields.map((field, i) => [field.name, (value as Datum[])[i], field.type]);
    }
    if (type.kind === 'map') {
      const { keys, values } = value as MapDatum;
      members = keys.map((key, index) => [this.plain(key, type.key), values[index], type.value]);
    }
    return members.flatMap(([name, member, own]): Member[] =>
      own.kind === 'array' && member !== null
        ? (member as Datum[]).map((item) => [name, item, own.element])
        : [[name, member, own]],
    );
  }

  private plain(value: Datum, type: DataType): string {
    if (type.kind === 'binary') return datumToText(value, type, 'UTC', 'show');
    if (!this.formatters.has(type)) this.formatters.set(type, fieldFormatter(type, this.context));
    return this.formatters.get(type)!(value);
  }

  private text(value: Datum, type: DataType, special = /[&<\r]|\]\]>/g): string {
    return escape(value === null ? this.names.nullValue! : this.plain(value, type), special);
  }

  private checked(name: string): string {
    if (!this.checksNames || XML_NAME.test(name)) return name;
    throw new IllegalArgumentException(
      `"${name}" cannot name an XML element or attribute. Rename the column.`,
    );
  }
}
