import { lazyModule } from '../runtime/lazy-module.js';

export interface XmlElement {
  readonly name: string;
  readonly children: XmlElement[];
  text: string;
}

const saxes = lazyModule<typeof import('saxes')>('saxes');

/** The root of a small document. It throws on malformed XML. */
export function parseXml(text: string): XmlElement {
  const open: XmlElement[] = [{ name: '', children: [], text: '' }];
  const parser = new (saxes().SaxesParser)();
  const addText = (piece: string): void => void (open.at(-1)!.text += piece);
  parser.on('opentag', ({ name }) => void open.push({ name, children: [], text: '' }));
  parser.on('closetag', () => void open.at(-2)!.children.push(open.pop()!));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();
  return open[0].children[0];
}

export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name);
}

export function childText(element: XmlElement, name: string): string | undefined {
  return element.children.find((child) => child.name === name)?.text;
}

export function escapeXml(text: string): string {
  return text.replace(/[<>&"'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}
