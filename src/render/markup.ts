/** HTML and SVG in which every inserted value is text, unless it is markup itself. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

// XML cannot hold most control characters at all.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[&<>"'\x00-\x08\x0b\x0c\x0e-\x1f]/g;

function toText(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(toText).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(UNSAFE, (character) =>
    character < ' ' ? '\ufffd' : `&#${character.charCodeAt(0)};`,
  );
}

export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, i) => text + toText(values[i - 1]) + part));
}
