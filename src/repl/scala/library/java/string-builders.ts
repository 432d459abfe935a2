import { StringIndexOutOfBoundsException } from '../../../../engine/errors/java-exceptions.js';
import type { BoxedChar } from '../../../../engine/values/boxes.js';
import { registerClass } from '../../../../engine/values/class-registry.js';
import { compareStrings } from '../../../../engine/values/ordering.js';
import { toText } from '../../../../engine/values/to-text.js';
import { charAt, substring } from './strings.js';

/** JavaScript joins strings lazily, so one string serves as the buffer. */
export class TextBuilder {
  protected text: string;

  /** A number is a capacity. */
  constructor(initial?: string | number) {
    this.text = typeof initial === 'string' ? initial : '';
  }

  length(): number {
    return this.text.length;
  }

  isEmpty(): boolean {
    return this.text.length === 0;
  }

  charAt(index: number): number {
    return charAt(this.text, index);
  }

  append(value: unknown): this {
    this.text += toText(value);
    return this;
  }

  appendChars(chars: BoxedChar[]): this {
    return this.append(chars.join(''));
  }

  appendCodePoint(code: number): this {
    return this.append(String.fromCodePoint(code));
  }

  replace(start: number, end: number, replacement: string): this {
    const { text } = this;
    if (start < 0 || start > Math.min(end, text.length)) {
      throw new StringIndexOutOfBoundsException(
        `start ${start}, end ${end}, length ${text.length}`,
      );
    }
    this.text = text.slice(0, start) + replacement + text.slice(end);
    return this;
  }

  insert(index: number, value: unknown): this {
    return this.replace(index, index, toText(value));
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: number): this {
    this.charAt(index);
    return this.delete(index, index + 1);
  }

  setCharAt(index: number, code: number): this {
    this.charAt(index);
    return this.replace(index, index + 1, String.fromCharCode(code));
  }

  setLength(length: number): void {
    this.text = substring(this.text.padEnd(length, '\0'), 0, length);
  }

  reverseInPlace(): this {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  substring(start: number, end?: number): string {
    return substring(this.text, start, end);
  }

  indexOfText(part: string, from?: number): number {
    return this.text.indexOf(part, from);
  }

  lastIndexOfText(part: string): number {
    return this.text.lastIndexOf(part);
  }

  /** Capacity is the JavaScript engine's business. */
  ensureCapacity(): void {}

  compareTo(other: TextBuilder): number {
    return compareStrings(this.text, other.text);
  }

  toString(): string {
    return this.text;
  }
}

export class StringBuffer extends TextBuilder {}

registerClass('java.lang.StringBuilder', class extends TextBuilder {});
registerClass('java.lang.StringBuffer', StringBuffer);
