/** Rewrites a Java regular expression as JavaScript source, for the `u` flag. */
import { unsupported } from '../../errors/spark-errors.js';
import { VERTICAL_SPACE } from './regex-classes.js';
import { RegexFlag, RegexScanner } from './regex-scanner.js';

export interface Translation {
  readonly source: string;
  /** Back references alone cannot be made to ignore case in the source. */
  readonly needsIgnoreCase: boolean;
  /** The JavaScript group of each Java group: atomic groups take up some of their own. */
  readonly groupIndexes: readonly number[];
  readonly groupNames: ReadonlyMap<string, number>;
}

const FLAG_LETTERS: Readonly<Record<string, RegexFlag>> = {
  d: RegexFlag.UNIX_LINES,
  i: RegexFlag.CASE_INSENSITIVE,
  x: RegexFlag.COMMENTS,
  m: RegexFlag.MULTILINE,
  s: RegexFlag.DOTALL,
  u: RegexFlag.UNICODE_CASE,
  U: RegexFlag.UNICODE_CHARACTER_CLASS,
};

const WORD = '[\\p{L}\\p{Nd}\\p{Mn}_]';
const WORD_BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const NOT_WITHIN_CRLF = '(?!(?<=\\r)\\n)';

class Translator extends RegexScanner {
  private groupCount = 0;
  private atomicCount = 0;
  private needsIgnoreCase = false;
  private readonly groupNames = new Map<string, number>();

  translate(): Translation {
    const labelled = this.alternatives();
    if (this.peek() !== '') this.fail("Unmatched closing ')'");
    // Until here groups carry labels, since wrapping an atom shifts the numbers within it.
    const labels = [
      'g0',
      ...Array.from(labelled.matchAll(/\(\?<([ga]\d+)>/g), (match) => match[1]),
    ];
    const source = labelled
      .replace(/\(\?<[ga]\d+>/g, '(')
      .replace(/\\k<([ga]\d+)>/g, (_, label: string) =>
        labels.includes(label) ? `(?:\\${labels.indexOf(label)})` : '[]',
      );
    const groupIndexes = labels.flatMap((label, index) => (label[0] === 'g' ? [index] : []));
    const { groupNames, needsIgnoreCase } = this;
    return { source, groupIndexes, groupNames, needsIgnoreCase };
  }

  private alternatives(): string {
    let source = '';
    while (this.peek() !== '' && this.peek() !== ')') {
      source += this.take(/\|/y) ? '|' : this.quantified(this.atom());
    }
    return source;
  }

  private quantified(atom: string): string {
    if (atom === '') return atom;
    const next = this.peek();
    const bounds = this.take(/[*+?]|\{(\d+)(?:,(\d*))?\}/y);
    if (!bounds) return next === '{' ? this.fail('Illegal repetition', this.position + 1) : atom;
    if (bounds[2] && Number(bounds[2]) < Number(bounds[1])) this.fail('Illegal repetition range');
    const repeated = `(?:${atom})${bounds[0]}`;
    const mode = this.take(/[?+]/y)?.[0] ?? '';
    return mode === '+' ? this.atomic(repeated) : repeated + mode;
  }

  private atomic(source: string): string {
    const label = `a${++this.atomicCount}`;
    return `(?=(?<${label}>${source}))\\k<${label}>`;
  }

  private atom(): string {
    const symbol = this.take(/[[(.^$*+?{]/y)?.[0];
    switch (symbol) {
      case undefined:
        return this.anchorOrReference() ?? this.oneCharacter();
      case '[':
        return this.characterClass().source;
      case '(':
        return this.group();
      case '.':
        return this.has(RegexFlag.DOTALL) ? '[^]' : `[^${this.terminators()}]`;
      case '^':
        if (!this.has(RegexFlag.MULTILINE)) return '^';
        return `(?<![^${this.terminators()}])${NOT_WITHIN_CRLF}(?!$)`;
      case '$':
        if (!this.has(RegexFlag.MULTILINE)) return this.endOfLastLine();
        return `(?![^${this.terminators()}])${NOT_WITHIN_CRLF}`;
      case '{':
        return this.take(/\d+(,\d*)?\}/y) ? '' : this.fail('Illegal repetition', this.position);
      default:
        return this.fail(`Dangling meta character '${symbol}'`);
    }
  }

  private oneCharacter(): string {
    const character = this.character();
    return typeof character === 'number' ? this.literal(character) : character.source;
  }

  private terminators(): string {
    return this.has(RegexFlag.UNIX_LINES) ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  }

  private endOfLastLine(): string {
    if (this.has(RegexFlag.UNIX_LINES)) return '(?=\\n?$)';
    return `(?=(?:\\r\\n|[${this.terminators()}])?$)${NOT_WITHIN_CRLF}`;
  }

  private anchorOrReference(): string | undefined {
    const letter = this.take(/\\([AzZbBRGXNk1-9])/y)?.[1];
    switch (letter) {
      case undefined:
        return undefined;
      case 'A':
        return '^';
      case 'z':
        return '$';
      case 'Z':
        return this.endOfLastLine();
      case 'b':
        return WORD_BOUNDARY;
      case 'B':
        return `(?!${WORD_BOUNDARY})`;
      case 'R':
        return `(?:\\r\\n|[${VERTICAL_SPACE}])`;
      case 'G':
      case 'X':
      case 'N':
        throw unsupported(`\\${letter} in a regular expression`);
      default:
        this.needsIgnoreCase ||= this.has(RegexFlag.CASE_INSENSITIVE);
        return `\\k<g${letter === 'k' ? this.namedReference() : this.numberedReference(letter)}>`;
    }
  }

  private namedReference(): number {
    const name = this.take(/<(\w+)>/y)?.[1] ?? this.fail("\\k is not followed by '<'");
    return this.groupNames.get(name) ?? this.fail(`named capturing group <${name}> does not exist`);
  }

  /** Further digits belong to the number only while such a group exists. */
  private numberedReference(firstDigit: string): number {
    let digits = firstDigit;
    for (let next = this.peek(); /\d/.test(next); next = this.peek()) {
      if (Number(digits + next) > this.groupCount) break;
      digits += next;
      this.position++;
    }
    return Number(digits);
  }

  private group(): string {
    const outerFlags = this.flags;
    const modifiers = this.take(/\?([dixmsuU]*)(?:-([dixmsuU]*))?([:)])/y);
    if (modifiers) {
      for (const letter of modifiers[1]) this.flags |= FLAG_LETTERS[letter];
      for (const letter of modifiers[2] ?? '') this.flags &= ~FLAG_LETTERS[letter];
      if (modifiers[3] === ')') return '';
    }
    const opening = modifiers ? '?:' : (this.take(/\?(?:<?[=!]|>)/y)?.[0] ?? this.captureOpening());
    const body = this.alternatives();
    if (!this.take(/\)/y)) this.fail('Unclosed group', this.position);
    this.flags = outerFlags;
    return opening === '?>' ? this.atomic(body) : `(${opening}${body})`;
  }

  private captureOpening(): string {
    const name = this.take(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    if (name === undefined && this.peek() === '?')
      this.fail('Unknown group type', this.position + 1);
    this.groupCount++;
    if (name !== undefined) {
      if (this.groupNames.has(name))
        this.fail(`Named capturing group <${name}> is already defined`);
      this.groupNames.set(name, this.groupCount);
    }
    return `?<g${this.groupCount}>`;
  }
}

export function translateRegex(pattern: string, flags: number): Translation {
  return new Translator(pattern, flags).translate();
}
