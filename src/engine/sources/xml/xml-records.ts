import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { analysisError, unsupported } from '../../errors/spark-errors.js';
import { readTextPieces, readWholeText } from '../../io/lines.js';
import { lazyModule } from '../../runtime/lazy-module.js';
import type { InputFile } from '../files/file-rows.js';
import { flagOption, textOption, type Options } from '../options.js';

const saxes = lazyModule<typeof import('saxes')>('saxes');
/** Spark's corrupt record is the whole file. For a larger one, ours is the element or the fault. */
const WHOLE_FILE_BYTES = 1 << 20;

export interface XmlElement {
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly children: (XmlElement | string)[];
}

export interface XmlRecord {
  /** Left out where the XML is not well formed. */
  readonly element?: XmlElement;
  readonly fault?: string;
  /** What the corrupt-record column gets. */
  text(): string;
}

export interface XmlNames {
  readonly attributePrefix: string;
  readonly valueTag: string;
  readonly nullValue?: string;
  readonly trims: boolean;
}

export function xmlNames(options: Options): XmlNames {
  if (textOption(options, 'rowValidationXSDPath') !== undefined) {
    throw unsupported('validating XML against an XSD');
  }
  const attributePrefix = textOption(options, 'attributePrefix') ?? '_';
  const valueTag = textOption(options, 'valueTag') ?? '_VALUE';
  if (valueTag === '' || valueTag === attributePrefix) {
    throw new IllegalArgumentException(
      'The option valueTag can be neither empty nor the same as attributePrefix.',
    );
  }
  const trims = flagOption(options, 'ignoreSurroundingSpaces', true);
  return { attributePrefix, valueTag, nullValue: textOption(options, 'nullValue'), trims };
}

export function rowTagOption(options: Options): string {
  const tag = textOption(options, 'rowTag');
  if (tag === undefined) {
    throw analysisError(
      'XML_ROW_TAG_MISSING',
      'Name the element that is a row, as in .option("rowTag", "book").',
    );
  }
  if (/^$|^<|>$/.test(tag)) {
    throw new IllegalArgumentException('The option rowTag is a name, without angle brackets.');
  }
  return tag;
}

/** An element's content as Spark gives it to a string column: its text is not escaped again. */
export function innerText({ children }: XmlElement): string {
  return children.map((child) => (typeof child === 'string' ? child : outerText(child))).join('');
}

export function outerText(element: XmlElement): string {
  const attributes = element.attributes.map(([name, value]) => ` ${name}="${value}"`).join('');
  return `<${element.name}${attributes}>${innerText(element)}</${element.name}>`;
}

/** The outermost elements that `isRow` takes, in batches. After a fault comes its text, and the end. */
function* rowElements(
  pieces: Iterable<string>,
  options: Options,
  isRow: (name: string) => boolean,
): Generator<(XmlElement | string)[]> {
  const dropsPrefixes = flagOption(options, 'ignoreNamespace');
  const keepsAttributes = !flagOption(options, 'excludeAttribute');
  const nameOf = (name: string): string =>
    dropsPrefixes ? name.slice(name.indexOf(':') + 1) : name;
  const parser = new (saxes().SaxesParser)();
  const open: XmlElement[] = [];
  const ready: (XmlElement | string)[] = [];
  let fault: string | undefined;
  const addText = (text: string): void => {
    const children = open.at(-1)?.children;
    children?.push(typeof children.at(-1) === 'string' ? children.pop() + text : text);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (open.length === 0 && !isRow(nameOf(tag.name))) return;
    const attributes = Object.entries(keepsAttributes ? tag.attributes : {});
    const element: XmlElement = {
      name: nameOf(tag.name),
      attributes: attributes.map(([name, value]) => [nameOf(name), value as string]),
      children: [],
    };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && open.length === 0 && fault === undefined) ready.push(element);
  });
  parser.on('error', ({ message }) => {
    if (fault !== undefined || message.includes('must contain a root')) return;
    // The parser closes an element before it says that the tag was another's.
    if (message.includes('unexpected close tag') && open.length === 0) ready.pop();
    ready.push((fault = message));
  });
  for (const piece of pieces) {
    parser.write(piece);
    if (fault !== undefined) break;
    yield ready.splice(0);
  }
  if (fault === undefined) parser.close();
  yield ready;
}

export function parseXmlRecord(text: string, options: Options): XmlRecord {
  const [first] = [...rowElements([text.trimStart()], options, () => true)].flat();
  return typeof first === 'object'
    ? { element: first, text: () => text }
    : { fault: first, text: () => text };
}

export function* xmlRecords(
  { path, charset, size }: InputFile,
  options: Options,
): Generator<XmlRecord[]> {
  const rowTag = rowTagOption(options);
  let wholeText: string | undefined;
  const toRecord = (item: XmlElement | string): XmlRecord => ({
    ...(typeof item === 'string' ? { fault: item } : { element: item }),
    text() {
      if (size <= WHOLE_FILE_BYTES) return (wholeText ??= readWholeText(path, charset));
      return typeof item === 'string' ? item : outerText(item);
    },
  });
  for (const items of rowElements(
    readTextPieces(path, { charset }),
    options,
    (name) => name === rowTag,
  )) {
    yield items.map(toRecord);
  }
}
