/** The only places where a user's names and strings become JavaScript text. */
import type { Support } from '../runtime/support.js';

const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;
const MARK_START = '\u0001';
const MARK_END = '\u0002';

export function quote(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** Ends in the number, which keeps it apart from every other name and from keywords. */
export function identifier(name: string, id: number): string {
  const letters = name.replace(/[^\w$]/g, '');
  return `${/^[A-Za-z_]/.test(letters) ? letters : `op${letters}`}_${id}`;
}

/** A name as it stands in a class or an object literal. */
export function propertyKey(name: string): string {
  return PLAIN_NAME.test(name) ? name : quote(name);
}

export function member(owner: string, name: string): string {
  return PLAIN_NAME.test(name) ? `${owner}.${name}` : `${owner}[${quote(name)}]`;
}

export function call(callee: string, args: readonly string[]): string {
  return `${callee}(${args.join(', ')})`;
}

export function array(elements: readonly string[]): string {
  return `[${elements.join(', ')}]`;
}

export function record(entries: Iterable<readonly [string, string]>): string {
  const fields = [...entries].map(([name, value]) => `${propertyKey(name)}: ${value}`);
  return `{ ${fields.join(', ')} }`;
}

export function runtime(name: keyof Support): string {
  return `$.${name}`;
}

export function callRuntime(name: keyof Support, ...args: string[]): string {
  return call(runtime(name), args);
}

export function constant(value: number | bigint | string | boolean | null | undefined): string {
  if (typeof value === 'string') return quote(value);
  if (Object.is(value, -0)) return '(-0)';
  const text = typeof value === 'bigint' ? `${value}n` : String(value);
  return text.startsWith('-') ? `(${text})` : text;
}

export function braced(head: string, lines: readonly string[], tail = ''): string[] {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), `}${tail}`];
}

/** Says that the code which follows comes from this position. `quote` never lets one through. */
export function mark(position: number): string {
  return `${MARK_START}${position}${MARK_END}`;
}

/** Removes the marks from a line, and tells each one's column (from 1) and position. */
export function extractMarks(
  line: string,
  found: (column: number, position: number) => void,
): string {
  const [start, ...marked] = line.split(MARK_START);
  return marked.reduce((text, piece) => {
    const [position, code] = piece.split(MARK_END);
    found(text.length + 1, Number(position));
    return text + code;
  }, start);
}
