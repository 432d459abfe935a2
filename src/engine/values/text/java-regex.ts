import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { translateRegex, type Translation } from './regex-translation.js';

export { PatternSyntaxException, RegexFlag } from './regex-scanner.js';

const MOST_CACHED = 1000;
/** A pattern that stands for one fixed text, such as `,` or `\|`. */
const FIXED_TEXT = /^(?:[^\\^$.|?*+()[\]{}]|\\[^a-zA-Z\d])+$/;

/** One match. Groups have Java's numbers; one that took no part is null. */
export class JavaMatch {
  constructor(
    readonly regex: JavaRegex,
    private readonly result: RegExpExecArray,
    private readonly expression: RegExp,
  ) {}

  get input(): string {
    return this.result.input;
  }

  get start(): number {
    return this.result.index;
  }

  get end(): number {
    return this.result.index + this.result[0].length;
  }

  /** Where the search for the next match begins. */
  get resumeAt(): number {
    if (this.end > this.start) return this.end;
    return this.end + ((this.input.codePointAt(this.end) ?? 0) > 0xffff ? 2 : 1);
  }

  group(group: number | string): string | null {
    return this.result[this.regex.nativeGroup(group)] ?? null;
  }

  /** A group's start and end, or -1 twice. */
  span(group: number | string): readonly [number, number] {
    if (group === 0) return [this.start, this.end];
    const withIndices = new RegExp(this.expression, `${this.expression.flags}d`);
    withIndices.lastIndex = this.start;
    return withIndices.exec(this.input)!.indices![this.regex.nativeGroup(group)] ?? [-1, -1];
  }

  /** Fills in `$1` and `${name}`, and drops the backslash of an escape. */
  expand(template: string): string {
    if (!/[\\$]/.test(template)) return template;
    return template.replace(
      /\\([^]?)|\$(\d+|\{[a-zA-Z\d]+\})?/g,
      (_, escaped?: string, group?: string) => {
        if (escaped) return escaped;
        if (escaped === '')
          throw new IllegalArgumentException('character to be escaped is missing');
        if (group === undefined)
          throw new IllegalArgumentException(
            `Illegal group reference${template.endsWith('$') ? ': group index is missing' : ''}`,
          );
        if (group[0] === '{') return this.group(group.slice(1, -1)) ?? '';
        let length = group.length;
        while (length > 1 && Number(group.slice(0, length)) > this.regex.groupCount) length--;
        return (this.group(Number(group.slice(0, length))) ?? '') + group.slice(length);
      },
    );
  }
}

export type Replacement = string | ((match: JavaMatch) => string);

export class JavaRegex {
  private readonly translation: Translation;
  private readonly searching: RegExp;
  private whole: RegExp | undefined;
  private readonly fixedText: string | undefined;

  constructor(
    readonly pattern: string,
    readonly flags: number,
  ) {
    this.translation = translateRegex(pattern, flags);
    this.searching = this.native('', 'g');
    const isFixed = flags === 0 && FIXED_TEXT.test(pattern);
    this.fixedText = isFixed ? pattern.replace(/\\([^])/g, '$1') : undefined;
  }

  /** As JavaScript writes it, for the `u` flag. */
  get nativeSource(): string {
    return `(?:${this.translation.source})`;
  }

  get groupCount(): number {
    return this.translation.groupIndexes.length - 1;
  }

  nativeGroup(group: number | string): number {
    const number = typeof group === 'string' ? this.translation.groupNames.get(group) : group;
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    if (number < 0 || number > this.groupCount) {
      throw new IndexOutOfBoundsException(`No group ${number}`);
    }
    return this.translation.groupIndexes[number];
  }

  /** Whether it matches anywhere in the text. */
  test(text: string): boolean {
    this.searching.lastIndex = 0;
    return this.searching.test(text);
  }

  matches(text: string): boolean {
    const whole = (this.whole ??= this.native('$', 'y'));
    whole.lastIndex = 0;
    return whole.test(text);
  }

  matchWhole(text: string): JavaMatch | null {
    return this.run((this.whole ??= this.native('$', 'y')), text, 0);
  }

  matchPrefix(text: string): JavaMatch | null {
    const match = this.find(text);
    return match?.start === 0 ? match : null;
  }

  find(text: string, from = 0): JavaMatch | null {
    return this.run(this.searching, text, from);
  }

  *findAll(text: string): Generator<JavaMatch> {
    for (let match = this.find(text); match; match = this.find(text, match.resumeAt)) yield match;
  }

  replaceAll(text: string, replacement: Replacement): string {
    const isPlain = typeof replacement === 'string' && !/[\\$]/.test(replacement);
    if (isPlain) return text.replace(this.searching, replacement);
    return replaceMatches(text, this.findAll(text), replacement);
  }

  replaceFirst(text: string, replacement: Replacement): string {
    const match = this.find(text);
    return match ? replaceMatches(text, [match], replacement) : text;
  }

  /** With limit 0, empty strings at the end are dropped; a positive limit caps the count. */
  split(text: string, limit = 0): string[] {
    const { fixedText } = this;
    const parts =
      fixedText === undefined
        ? this.splitAtMatches(text, limit)
        : splitAtText(text, fixedText, limit);
    if (limit === 0 && parts.length > 1) while (parts[parts.length - 1] === '') parts.pop();
    return parts;
  }

  private splitAtMatches(text: string, limit: number): string[] {
    const parts: string[] = [];
    let start = 0;
    const { searching } = this;
    searching.lastIndex = 0;
    for (let match; parts.length !== limit - 1 && (match = searching.exec(text));) {
      const end = searching.lastIndex;
      if (end === match.index) searching.lastIndex += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
      if (end === 0) continue;
      parts.push(text.slice(start, match.index));
      start = end;
    }
    parts.push(text.slice(start));
    return parts;
  }

  private native(suffix: string, mode: string): RegExp {
    const { source, needsIgnoreCase } = this.translation;
    return new RegExp(`(?:${source})${suffix}`, `u${mode}${needsIgnoreCase ? 'i' : ''}`);
  }

  private run(expression: RegExp, text: string, from: number): JavaMatch | null {
    expression.lastIndex = from;
    const result = expression.exec(text);
    return result && new JavaMatch(this, result, expression);
  }
}

/** Quicker than `String.prototype.split`, which leaves optimized code for every call. */
function splitAtText(text: string, separator: string, limit: number): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    if (parts.length === limit - 1) break;
    parts.push(text.slice(start, end));
    start = end + separator.length;
  }
  parts.push(text.slice(start));
  return parts;
}

function replaceMatches(text: string, matches: Iterable<JavaMatch>, by: Replacement): string {
  let result = '';
  let start = 0;
  for (const match of matches) {
    result +=
      text.slice(start, match.start) + match.expand(typeof by === 'string' ? by : by(match));
    start = match.end;
  }
  return result + text.slice(start);
}

const cache = new Map<string, JavaRegex>();
let latest: JavaRegex | undefined;

/** Throws PatternSyntaxException. */
export function compileJavaRegex(pattern: string, flags = 0): JavaRegex {
  if (flags !== 0) return new JavaRegex(pattern, flags);
  if (latest?.pattern === pattern) return latest;
  let regex = cache.get(pattern);
  if (!regex) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(pattern, (regex = new JavaRegex(pattern, flags)));
  }
  return (latest = regex);
}

export function quoteRegex(text: string): string {
  return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
}

export function quoteReplacement(text: string): string {
  return text.replace(/[\\$]/g, '\\$&');
}

registerClass('sparklet.JavaRegex', JavaRegex, {
  codec: {
    write: (regex) => [regex.pattern, regex.flags],
    read: (state) => compileJavaRegex(...(state as [string, number])),
  },
});
