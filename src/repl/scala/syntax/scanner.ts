import type { TokenType } from 'chevrotain';
import type { Constant } from './ast.js';
import { CompileError, IncompleteInput } from './compile-error.js';
import { numberConstant, unescape, unescapeUnicode } from './literals.js';
import * as T from './tokens.js';
import { makeToken, type Token } from './tokens.js';

/** `\s` takes in the non-breaking spaces of text copied from a web page. */
const SPACE = /[\s\u200b]+/y;
const LINE_COMMENT = /\/\/.*/y;
const WORD = /[\p{L}\p{Nl}_$][\p{L}\p{Nl}\p{Nd}_$]*/uy;
const ASCII_WORD = /[a-zA-Z_$][\w$]*(?![\w$\u0080-\uffff])/y;
const OPERATOR = /(?:(?!\/[/*])[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}])+/uy;
const ASCII_OPERATOR = /[!#%&*+\-:<=>?@\\^|~]+(?=[\w\s"'([{}\]),.$])/y;
const NUMBER =
  /0[xX][\da-fA-F_]*[\da-fA-F][lL]?|0[bB][01_]*[01][lL]?|\d[\d_]*[lL]|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?[fFdD]?/y;
const CHARACTER = /'(?:\\u+[\da-fA-F]{4}|\\.|[^\\\n])'/y;
const STRING = /"(?:[^"\\\n]|\\.)*"/y;
const MULTILINE_STRING = /"""[^]*?"""+/y;
const BACKQUOTED = /`[^`\n]+`/y;
const SPLICED_NAME = /[\p{L}_][\p{L}\p{Nd}_]*/uy;
const PUNCTUATION = '()[]{},.;';

const WORD_CONSTANTS = new Map<string, Constant>([
  ['true', { type: 'Boolean', value: true }],
  ['false', { type: 'Boolean', value: false }],
  ['null', { type: 'Null', value: null }],
]);

export interface ScanOptions {
  /** Added to every position, so that several files share one range of offsets. */
  readonly base?: number;
  /** Lets the source end inside `${…}`, as it does at the cursor. */
  readonly unfinished?: boolean;
}

/** Each token's `lineBreaks` counts those before it, whether or not they end a statement. */
export function scan(source: string, options: ScanOptions = {}): Token[] {
  return new Scanner(source, options.base ?? 0, options.unfinished ?? false).scanAll();
}

class Scanner {
  private readonly tokens: Token[] = [];
  private offset = 0;
  private lineBreaks = 0;
  private doc: string | undefined;

  constructor(
    private readonly source: string,
    private readonly base: number,
    private readonly unfinished: boolean,
  ) {}

  scanAll(): Token[] {
    while (this.skipBlanks()) this.scanToken();
    return this.tokens;
  }

  private get position(): number {
    return this.base + this.offset;
  }

  private peek(pattern: RegExp, offset = this.offset): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.source)?.[0];
  }

  private push(type: TokenType, image: string, length = image.length): Token {
    const token = makeToken(type, image, this.position);
    token.lineBreaks = this.lineBreaks;
    token.doc = this.doc;
    this.tokens.push(token);
    this.offset += length;
    this.lineBreaks = 0;
    this.doc = undefined;
    return token;
  }

  private pushConstant(image: string, constant: Constant): void {
    this.push(T.Literal, image).constant = constant;
  }

  /** Returns whether a token follows. */
  private skipBlanks(): boolean {
    for (;;) {
      const blank = this.peek(SPACE) ?? this.peek(LINE_COMMENT) ?? this.blockComment();
      if (blank === undefined) return this.offset < this.source.length;
      if (blank.includes('\n')) {
        const holdsBlankLine = blank[0] !== '/' && /\n\s*\n/.test(blank);
        this.lineBreaks = Math.max(this.lineBreaks, holdsBlankLine ? 2 : 1);
      }
      this.offset += blank.length;
    }
  }

  private blockComment(): string | undefined {
    if (!this.source.startsWith('/*', this.offset)) return undefined;
    const delimiter = /\/\*|\*\//g;
    delimiter.lastIndex = this.offset + 2;
    for (let depth = 1; depth > 0;) {
      const found = delimiter.exec(this.source);
      if (!found) throw new IncompleteInput('this comment is never closed', this.position);
      depth += found[0] === '/*' ? 1 : -1;
    }
    const comment = this.source.slice(this.offset, delimiter.lastIndex);
    if (comment.startsWith('/**')) {
      this.doc = comment
        .slice(3, -2)
        .replace(/\s*\n\s*\*?\s*/g, ' ')
        .trim();
    }
    return comment;
  }

  private scanToken(): void {
    const first = this.source[this.offset];
    const number = this.peek(NUMBER);
    if (number) return this.pushConstant(number, numberConstant(number, this.position));
    if (PUNCTUATION.includes(first)) return this.pushName(first);
    if (first === '"') return this.scanString();
    if (first === "'") return this.scanQuote();
    if (first === '`') return this.scanBackquoted();
    const word = this.peek(ASCII_WORD);
    if (word) return this.scanWord(word);
    const operator = this.peek(ASCII_OPERATOR) ?? this.peek(OPERATOR);
    if (operator) return this.pushName(operator);
    const foreignWord = this.peek(WORD);
    if (foreignWord) return this.scanWord(foreignWord);
    const code = first.charCodeAt(0).toString(16).padStart(4, '0');
    const advice = '“”‘’'.includes(first) ? ': use straight quotes' : '';
    throw new CompileError(`illegal character '${first}' (\\u${code})${advice}`, this.position);
  }

  private pushName(name: string): void {
    this.push(T.reservedWords.get(name) ?? T.Identifier, name);
  }

  private scanWord(word: string): void {
    const end = this.offset + word.length;
    const constant = WORD_CONSTANTS.get(word);
    if (constant) return this.pushConstant(word, constant);
    if (this.source[end] === '"' && !T.reservedWords.has(word)) return this.scanInterpolation(word);
    const takesOperator = word.length > 1 && word.endsWith('_');
    this.pushName(takesOperator ? word + (this.peek(OPERATOR, end) ?? '') : word);
  }

  private scanBackquoted(): void {
    const quoted = this.peek(BACKQUOTED);
    if (!quoted) throw new CompileError('this backquoted name is never closed', this.position);
    this.push(T.Identifier, quoted.slice(1, -1), quoted.length).backquoted = true;
  }

  private scanQuote(): void {
    const character = this.peek(CHARACTER);
    if (character) {
      const value = unescape(character.slice(1, -1), this.position + 1).charCodeAt(0);
      return this.pushConstant(character, { type: 'Char', value });
    }
    const name = this.peek(WORD, this.offset + 1);
    if (!name || this.source[this.offset + 1 + name.length] === "'") {
      const message = 'unclosed character literal (a string takes double quotes)';
      throw new CompileError(message, this.position);
    }
    this.pushConstant(`'${name}`, { type: 'Symbol', value: name });
  }

  private scanString(): void {
    const multiline = this.source.startsWith('"""', this.offset);
    const image = this.peek(multiline ? MULTILINE_STRING : STRING);
    if (!image) throw this.unclosedString(multiline, this.position);
    const value = multiline
      ? unescapeUnicode(image.slice(3, -3))
      : unescape(image.slice(1, -1), this.position + 1);
    this.pushConstant(image, { type: 'String', value });
  }

  private unclosedString(multiline: boolean, start: number): CompileError {
    return new (multiline ? IncompleteInput : CompileError)('unclosed string literal', start);
  }

  private scanInterpolation(interpolator: string): void {
    const start = this.position;
    const multiline = this.source.startsWith('"""', this.offset + interpolator.length);
    const quote = multiline ? '"""' : '"';
    const text = multiline ? /(?:[^$"]|\$[$"]|"(?!""(?!")))*/y : /(?:[^$"\\\n]|\$[$"]|\\[\\"]?)*/y;
    this.push(T.InterpolationStart, interpolator, interpolator.length + quote.length);
    for (;;) {
      const part = this.peek(text)!;
      this.push(T.StringPart, part.replace(/\$([$"])/g, '$1'), part.length);
      if (this.source[this.offset] !== '$') break;
      this.offset++;
      this.scanSplice();
      if (this.unfinished && this.offset === this.source.length) return;
    }
    if (!this.source.startsWith(quote, this.offset)) throw this.unclosedString(multiline, start);
    this.push(T.InterpolationEnd, quote);
  }

  private scanSplice(): void {
    if (this.source[this.offset] !== '{') {
      const name = this.peek(SPLICED_NAME);
      if (name) return this.pushName(name);
      const message = 'a $ in an interpolated string takes a name or {…} (write $$ for a dollar)';
      throw new CompileError(message, this.position - 1);
    }
    const start = this.position;
    let depth = 0;
    do {
      if (!this.skipBlanks()) {
        if (this.unfinished) return;
        throw new IncompleteInput('this ${ is never closed', start);
      }
      const character = this.source[this.offset];
      if (character === '{') depth++;
      if (character === '}') depth--;
      this.scanToken();
    } while (depth > 0);
  }
}
