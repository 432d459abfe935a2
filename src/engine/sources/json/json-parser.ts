import { Ascii } from '../files/ascii.js';
import { flagOption, type Options } from '../options.js';

/** Keeps its digits: a long or a decimal would not survive as a JavaScript number. */
export class JsonNumber {
  constructor(
    readonly text: string,
    readonly isInteger: boolean,
  ) {}

  /** NaN and the infinities may be spelled in several ways. */
  get value(): number {
    if (!this.text.endsWith('INF')) return Number(this.text);
    return this.text[0] === '-' ? -Infinity : Infinity;
  }
}

/** `start` and `end` place it in the text. */
export class JsonArray {
  readonly items: JsonValue[] = [];
  end = 0;
  constructor(readonly start: number) {}
}

/** A key may come twice. */
export class JsonObject {
  readonly keys: string[] = [];
  readonly values: JsonValue[] = [];
  end = 0;
  constructor(readonly start: number) {}
}

export type JsonValue = null | boolean | string | JsonNumber | JsonArray | JsonObject;

export const MALFORMED = Symbol('malformed');
const MAX_DEPTH = 1000;
const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  '/': '/',
  '\\': '\\',
  '"': '"',
};
const NUMBER = /-?\d+(\.\d+)?([eE][+-]?\d+)?/y;
const WORD = /(?:null|true|false|NaN|[+-]?Infinity|[+-]INF)(?![\w$])/y;
const BARE_NAME = /[\w$@#*+\-\u0080-\uffff]+/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;

function isWhiteSpace(code: number): boolean {
  return (
    code === Ascii.Space || code === Ascii.LineFeed || code === Ascii.Return || code === Ascii.Tab
  );
}

/** Reads JSON as Jackson does for Spark, with the leniencies that the options allow. */
export class JsonParser {
  private text = '';
  private position = 0;
  private readonly allowsComments: boolean;
  private readonly allowsBareNames: boolean;
  private readonly allowsApostrophes: boolean;
  private readonly allowsLeadingZeros: boolean;
  private readonly allowsNonNumbers: boolean;
  private readonly allowsAnyEscape: boolean;
  private readonly allowsControls: boolean;

  constructor(options: Options) {
    this.allowsComments = flagOption(options, 'allowComments');
    this.allowsBareNames = flagOption(options, 'allowUnquotedFieldNames');
    this.allowsApostrophes = flagOption(options, 'allowSingleQuotes', true);
    this.allowsLeadingZeros = flagOption(options, 'allowNumericLeadingZeros');
    this.allowsNonNumbers = flagOption(options, 'allowNonNumericNumbers', true);
    this.allowsAnyEscape = flagOption(options, 'allowBackslashEscapingAnyCharacter');
    this.allowsControls = flagOption(options, 'allowUnquotedControlChars');
  }

  /** The text's first value, or undefined if it has none. What follows the value is not read. */
  parse(text: string): JsonValue | undefined | typeof MALFORMED {
    this.text = text;
    this.position = 0;
    try {
      return Number.isNaN(this.peek()) ? undefined : this.value(0);
    } catch (error) {
      if (error === MALFORMED) return MALFORMED;
      throw error;
    }
  }

  /** After `parse`: how many lines of the text lie before where it stopped. */
  linesRead(): number {
    return this.text.slice(0, this.position).split('\n').length - 1;
  }

  /** After `parse`: whether more than white space follows the value. */
  hasRest(): boolean {
    return this.text.slice(this.position).trim() !== '';
  }

  /** Moves to the next token, and gives its first character's code. */
  private peek(): number {
    for (;;) {
      const code = this.text.charCodeAt(this.position);
      if (isWhiteSpace(code)) this.position++;
      else if (code === Ascii.Slash && this.allowsComments) this.match(COMMENT);
      else return code;
    }
  }

  private take(code: number): boolean {
    const isThere = this.peek() === code;
    if (isThere) this.position++;
    return isThere;
  }

  private match(pattern: RegExp): RegExpExecArray {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (!found) throw MALFORMED;
    this.position = pattern.lastIndex;
    return found;
  }

  private isQuote(code: number): boolean {
    return code === Ascii.Quote || (code === Ascii.Apostrophe && this.allowsApostrophes);
  }

  private value(depth: number): JsonValue {
    const code = this.peek();
    if (this.isQuote(code)) return this.string(code);
    if (depth >= MAX_DEPTH) throw MALFORMED;
    if (code === Ascii.OpenBrace) return this.object(depth + 1);
    if (code === Ascii.OpenBracket) return this.array(depth + 1);
    const digit = code === Ascii.Minus ? this.text.charCodeAt(this.position + 1) : code;
    if (digit >= Ascii.Zero && digit <= Ascii.Nine) {
      const [text, fraction, exponent] = this.match(NUMBER);
      if (digit === Ascii.Zero && !this.allowsLeadingZeros && /^-?0\d/.test(text)) throw MALFORMED;
      return new JsonNumber(text, fraction === undefined && exponent === undefined);
    }
    const [word] = this.match(WORD);
    if (word === 'null') return null;
    if (word === 'true' || word === 'false') return word === 'true';
    if (!this.allowsNonNumbers) throw MALFORMED;
    return new JsonNumber(word, false);
  }

  private object(depth: number): JsonObject {
    const object = new JsonObject(this.position++);
    if (!this.take(Ascii.CloseBrace)) {
      do {
        const code = this.peek();
        if (!this.isQuote(code) && !this.allowsBareNames) throw MALFORMED;
        object.keys.push(this.isQuote(code) ? this.string(code) : this.match(BARE_NAME)[0]);
        if (!this.take(Ascii.Colon)) throw MALFORMED;
        object.values.push(this.value(depth));
      } while (this.take(Ascii.Comma));
      if (!this.take(Ascii.CloseBrace)) throw MALFORMED;
    }
    object.end = this.position;
    return object;
  }

  private array(depth: number): JsonArray {
    const array = new JsonArray(this.position++);
    if (!this.take(Ascii.CloseBracket)) {
      do array.items.push(this.value(depth));
      while (this.take(Ascii.Comma));
      if (!this.take(Ascii.CloseBracket)) throw MALFORMED;
    }
    array.end = this.position;
    return array;
  }

  private string(quote: number): string {
    const { text } = this;
    let result = '';
    let start = this.position + 1;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) {
        this.position = at + 1;
        return result + text.slice(start, at);
      }
      if (code < Ascii.Space && !this.allowsControls) break;
      if (code !== Ascii.Backslash) continue;
      result += text.slice(start, at) + this.escaped(at + 1);
      at += text[at + 1] === 'u' ? 5 : 1;
      start = at + 1;
    }
    throw MALFORMED;
  }

  private escaped(at: number): string {
    const character = this.text[at];
    if (character === 'u') {
      const digits = this.text.slice(at + 1, at + 5);
      if (/^[0-9a-f]{4}$/i.test(digits)) return String.fromCharCode(parseInt(digits, 16));
    } else if (character in ESCAPES) {
      return ESCAPES[character];
    } else if (this.allowsAnyEscape || (character === "'" && this.allowsApostrophes)) {
      return character;
    }
    throw MALFORMED;
  }
}
