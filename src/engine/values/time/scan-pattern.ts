/** Reads the fields that a pattern names out of a text, without judging their values. */
import { findZone, fixedZone, type Zone } from '../../sql/functions/time/zones.js';
import { dayNames, halfDayNames, monthNames, styleOfCount } from './names.js';
import { FRACTION, isNumeric, type FieldToken, type Pattern, type Token } from './pattern.js';

export interface Scanned {
  /** By pattern letter; `L` is stored as `M`, and a fraction of a second as `n`, in nanoseconds. */
  values: Record<string, number>;
  offset?: number;
  zone?: Zone;
  position: number;
}

/** Hours east of UTC. */
const NAMED_OFFSETS: Readonly<Record<string, number>> = {
  PST: -8,
  PDT: -7,
  MST: -7,
  MDT: -6,
  CST: -6,
  CDT: -5,
  EST: -5,
  EDT: -4,
  BST: 1,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  MSK: 3,
};

const OFFSET_SHAPES = [/[+-]\d\d(\d\d)?/y, /[+-]\d{4}/y, /[+-]\d\d:\d\d(:\d\d)?/y];

const digitShapes = new WeakMap<FieldToken, RegExp>();

function digitsShape(
  token: FieldToken,
  tokens: readonly Token[],
  index: number,
  isLegacy: boolean,
): RegExp {
  let shape = digitShapes.get(token);
  if (shape) return shape;
  const following = tokens.slice(index + 1);
  const run = following.findIndex((next) => next.kind !== 'field' || !isNumeric(next));
  const adjacent = (run < 0 ? following : following.slice(0, run)) as FieldToken[];
  if (!isLegacy) shape = modernDigits(token, adjacent);
  else shape = adjacent.length > 0 ? new RegExp(`\\d{1,${token.count}}`, 'y') : /-?\d+/y;
  digitShapes.set(token, shape);
  return shape;
}

/** A field of varying width leaves enough digits for the fixed ones that follow it. */
function modernDigits({ letter, count }: FieldToken, adjacent: readonly FieldToken[]): RegExp {
  const isWideYear = 'yuY'.includes(letter) && count !== 2;
  const isFixed = letter === 'S' || count > 3 || (count > 1 && !isWideYear && letter !== 'D');
  const reserved = adjacent.reduce((total, next) => total + next.count, 0);
  const width = isFixed ? `{${count}}` : `{${count},19}`;
  const end = isWideYear && isFixed ? `\\d{${reserved}}(?!\\d)` : `\\d{${isFixed ? 0 : reserved}}`;
  return new RegExp(`${isWideYear ? '-?' : ''}\\d${width}(?=${end})`, 'y');
}

export class PatternScanner {
  private state: Scanned = { values: {}, position: 0 };

  constructor(
    private readonly pattern: Pattern,
    private readonly text: string,
  ) {}

  /** On failure, `position` is where the text stopped fitting. */
  scan(): Scanned & { readonly isComplete: boolean } {
    const isComplete = this.readAll(this.pattern.tokens);
    const { values, offset, zone, position } = this.state;
    return { values, offset, zone, position, isComplete };
  }

  private readAll(tokens: readonly Token[]): boolean {
    return tokens.every((token, index) => {
      if (token.kind === 'field') return this.readField(token, tokens, index);
      if (token.kind === 'literal') return this.skip(token.text);
      const before = { ...this.state, values: { ...this.state.values } };
      if (!this.readAll(token.tokens)) this.state = before;
      return true;
    });
  }

  private skip(literal: string): boolean {
    const next = this.text.slice(this.state.position, this.state.position + literal.length);
    const isThere = this.pattern.ignoresCase
      ? next.toLowerCase() === literal.toLowerCase()
      : next === literal;
    if (isThere) this.state.position += literal.length;
    return isThere;
  }

  private take(expression: RegExp): string | undefined {
    expression.lastIndex = this.state.position;
    const text = expression.exec(this.text)?.[0];
    this.state.position += text?.length ?? 0;
    return text;
  }

  private readField(token: FieldToken, tokens: readonly Token[], index: number): boolean {
    const { isLegacy } = this.pattern;
    if (isLegacy) this.take(/[ \t]+/y);
    if (token.letter === FRACTION) {
      this.state.values.n = nanosOf(this.take(/\.\d{0,9}/y)?.slice(1) ?? '');
      return true;
    }
    if ('VzOXxZ'.includes(token.letter)) return this.readZone(token);
    if (!isNumeric(token)) return this.readName(token);
    const digits = this.take(digitsShape(token, tokens, index, isLegacy));
    if (digits === undefined) return false;
    this.store(token, digits);
    return true;
  }

  private store({ letter, count }: FieldToken, digits: string): void {
    const { values } = this.state;
    const { isLegacy } = this.pattern;
    const value = Number(digits);
    const isYear = 'yY'.includes(letter) || (letter === 'u' && !isLegacy);
    if (letter === 'S') values.n = isLegacy ? value * 1e6 : nanosOf(digits);
    else if (!isYear) values[letter === 'L' ? 'M' : letter] = value;
    else {
      const isShort = digits.length === 2 && (isLegacy ? count <= 2 : count === 2);
      const latest = isLegacy ? new Date().getFullYear() + 20 : 2099;
      values[letter === 'Y' ? 'Y' : 'y'] = isShort ? latest - ((latest - value) % 100) : value;
    }
  }

  private readName({ letter, count }: FieldToken): boolean {
    const { isLegacy, ignoresCase, language } = this.pattern;
    const styles = isLegacy ? (['long', 'short'] as const) : [styleOfCount(count, false)];
    const [key, first] = 'ML'.includes(letter)
      ? ['M', 1]
      : [letter, Number(!'aG'.includes(letter))];
    const rest = this.text.slice(this.state.position);
    const starts = (name: string): boolean =>
      isLegacy || ignoresCase
        ? rest.toLowerCase().startsWith(name.toLowerCase())
        : rest.startsWith(name);
    return styles.some((style) => {
      let names = key === 'M' ? monthNames(style, language) : dayNames(style, language);
      if (letter === 'a') names = halfDayNames(language);
      if (letter === 'G') names = ['BC', 'AD'];
      if ('Qq'.includes(letter)) names = ['Q1', 'Q2', 'Q3', 'Q4'];
      const index = names.findIndex(starts);
      if (index < 0) return false;
      this.state.values[key] = index + first;
      this.state.position += names[index].length;
      return true;
    });
  }

  private readZone({ letter, count }: FieldToken): boolean {
    const start = this.state.position;
    const isNamed = 'VzO'.includes(letter) || (letter === 'Z' && this.pattern.isLegacy);
    const text = isNamed
      ? this.take(/(GMT|UTC)?[+-]\d\d?(:?\d\d)?|[A-Za-z][\w/+-]*/y)
      : this.readOffset(letter, count);
    const hours = NAMED_OFFSETS[text ?? ''] as number | undefined;
    const zone = hours === undefined ? findZone(text ?? '') : fixedZone(hours * 3600);
    if (!zone) {
      this.state.position = start;
      return false;
    }
    if (isNamed) this.state.zone = (!this.pattern.isLegacy && findZone(text!)) || zone;
    if (letter !== 'V') this.state.offset = zone.fixedOffset;
    return true;
  }

  private readOffset(letter: string, count: number): string | undefined {
    const isBasic = letter === 'Z' ? count < 4 : count % 2 === 0;
    const acceptsZ = letter === 'X' || (letter === 'Z' && count === 5);
    if (acceptsZ && this.skip('Z')) return 'Z';
    if (isBasic) return this.take(OFFSET_SHAPES[1]);
    return this.take(OFFSET_SHAPES[count === 1 ? 0 : 2]);
  }
}

function nanosOf(fractionDigits: string): number {
  return Number(fractionDigits.padEnd(9, '0'));
}
