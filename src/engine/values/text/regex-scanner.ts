import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { exceptionClass } from '../../errors/throwable.js';
import {
  complement,
  escapeCodePoint,
  intersection,
  otherCases,
  propertySet,
  setOfMembers,
  shorthandSet,
  union,
  type CharacterSet,
} from './regex-classes.js';

export const PatternSyntaxException = exceptionClass(
  'java.util.regex.PatternSyntaxException',
  IllegalArgumentException,
);

/** The values of `java.util.regex.Pattern`'s constants. */
export enum RegexFlag {
  UNIX_LINES = 1,
  CASE_INSENSITIVE = 2,
  COMMENTS = 4,
  MULTILINE = 8,
  LITERAL = 16,
  DOTALL = 32,
  UNICODE_CASE = 64,
  UNICODE_CHARACTER_CLASS = 256,
}

const CONTROL_ESCAPES: Readonly<Record<string, number>> = {
  t: 9,
  n: 10,
  f: 12,
  r: 13,
  a: 7,
  e: 27,
};

/** Reads the parts of a Java pattern that stand for one character. */
export class RegexScanner {
  protected position = 0;
  protected readonly text: string;

  constructor(
    private readonly pattern: string,
    protected flags: number,
  ) {
    const unquoted = pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
      quoted === undefined ? escape : escapeAll(quoted),
    );
    this.text = flags & RegexFlag.LITERAL ? escapeAll(pattern) : unquoted;
  }

  protected has(flag: RegexFlag): boolean {
    return (this.flags & flag) !== 0;
  }

  protected fail(problem: string, index = this.position - 1): never {
    const place = index < 0 ? '' : ` near index ${index}`;
    const caret = index >= 0 && index < this.pattern.length ? `\n${' '.repeat(index)}^` : '';
    throw new PatternSyntaxException(`${problem}${place}\n${this.pattern}${caret}`);
  }

  /** Consumes a match of a sticky expression. */
  protected take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const match = expression.exec(this.text);
    if (match) this.position = expression.lastIndex;
    return match;
  }

  /** The next character that is neither a comment nor ignored space; '' at the end. */
  protected peek(): string {
    if (this.has(RegexFlag.COMMENTS)) this.take(/(?:[\t-\r ]|#.*)+/y);
    return this.text.charAt(this.position);
  }

  protected literal(code: number): string {
    const set = this.range(code, code);
    return set.members === escapeCodePoint(code) ? set.members : set.source;
  }

  /** A literal or an escape: one character's code, or a set. */
  protected character(): number | CharacterSet {
    const first = this.take(/[^]/uy)![0];
    if (first !== '\\') return first.codePointAt(0)!;
    const letter = this.take(/[^]/uy)?.[0] ?? this.fail('Unexpected internal error', this.position);
    if (!/[a-zA-Z0-9]/.test(letter)) return letter.codePointAt(0)!;
    if (letter === 'p' || letter === 'P') {
      return letter === 'p' ? this.property() : complement(this.property());
    }
    const shorthand = shorthandSet(letter, this.has(RegexFlag.UNICODE_CHARACTER_CLASS));
    return shorthand ?? CONTROL_ESCAPES[letter] ?? this.numericEscape(letter);
  }

  /** Reads on from just after `[`. */
  protected characterClass(): CharacterSet {
    const isNegated = this.take(/\^/y) !== null;
    const operands: CharacterSet[][] = [[]];
    for (let isFirst = true; this.peek() !== ']' || isFirst; isFirst = false) {
      if (this.peek() === '') this.fail('Unclosed character class');
      if (this.take(/&&/y)) operands.push([]);
      else operands.at(-1)!.push(this.take(/\[/y) ? this.characterClass() : this.classMember());
    }
    this.position++;
    const sets = operands.filter((members) => members.length > 0).map(union);
    if (sets.length === 0) this.fail('Bad class syntax');
    const set = sets.reduce(intersection);
    return isNegated ? complement(set) : set;
  }

  private classMember(): CharacterSet {
    const first = this.character();
    if (typeof first !== 'number') return first;
    if (!this.take(/-(?=[^[\]])/y)) return this.range(first, first);
    const last = this.character();
    if (typeof last !== 'number' || last < first) this.fail('Illegal character range');
    return this.range(first, last);
  }

  private range(first: number, last: number): CharacterSet {
    const ends = first === last ? [first] : [first, last];
    const members = ends.map(escapeCodePoint).join('-');
    if (!this.has(RegexFlag.CASE_INSENSITIVE)) return setOfMembers(members);
    const isUnicode = this.has(RegexFlag.UNICODE_CASE | RegexFlag.UNICODE_CHARACTER_CLASS);
    return setOfMembers(members + otherCases(first, last, isUnicode));
  }

  private property(): CharacterSet {
    const match = this.take(/\{([^}]*)\}|([^{])/y) ?? this.fail('Unclosed character family');
    let name = match[1] ?? match[2];
    if (this.has(RegexFlag.CASE_INSENSITIVE)) {
      name = name.replace(/^(Lower|Upper)$/, 'Alpha').replace(/^L[lut]$/, 'LC');
    }
    const set = propertySet(name, this.has(RegexFlag.UNICODE_CHARACTER_CLASS));
    return set ?? this.fail(`Unknown character property name {${name}}`);
  }

  private numericEscape(letter: string): number {
    const read = (expression: RegExp, kind: string): string =>
      this.take(expression)?.[0] ?? this.fail(`Illegal ${kind} escape sequence`, this.position);
    if (letter === '0') return parseInt(read(/[0-3][0-7]{2}|[0-7]{1,2}/y, 'octal'), 8);
    if (letter === 'c') return read(/[^]/y, 'control').charCodeAt(0) ^ 64;
    if (letter === 'x') {
      const digits = read(/[\da-f]{2}|\{[\da-f]+\}/iy, 'hexadecimal');
      const code = parseInt(digits.replace('{', ''), 16);
      return code <= 0x10ffff ? code : this.fail('Hexadecimal codepoint is too big');
    }
    if (letter !== 'u') this.fail('Illegal/unsupported escape sequence');
    const units = read(/d[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|[\da-f]{4}/iy, 'Unicode').split('\\u');
    return String.fromCharCode(...units.map((unit) => parseInt(unit, 16))).codePointAt(0)!;
  }
}

function escapeAll(text: string): string {
  return text.replace(
    /[^a-zA-Z]/gu,
    (character) => `\\x{${character.codePointAt(0)!.toString(16)}}`,
  );
}
