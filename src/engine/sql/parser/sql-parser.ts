import {
  EmbeddedActionsParser,
  EOF,
  type ILookaheadStrategy,
  type IOrAlt,
  type TokenType,
} from 'chevrotain';
import { parseError, unsupported, type SourcePosition } from '../../errors/spark-errors.js';
import type { SqlConf } from '../session/sql-conf.js';
import { endOf, Punctuation, TOKEN_TYPES, Unclosed, Word, type SqlToken } from './lexer.js';

export type Rule<T> = (p: SqlParser) => T;
export type Gate = (p: SqlParser) => boolean;

/** Alternatives by the phrase that opens each. The first phrase that matches is consumed. */
export type Choices<T> = Readonly<Record<string, Rule<T>>>;

/** How deep expressions, queries and types may nest in one another. */
export const MAX_NESTING = 500;

const ruleBodies = new Map<string, Rule<unknown>>();

/** Declares a rule of the grammar. To validate the grammar, its body also runs once on no input. */
export function rule<T>(name: string, body: Rule<T>): Rule<T> {
  ruleBodies.set(name, body);
  return (p) => p.invoke(name) as T;
}

/**
 * Any keyword may be a name, so no fixed lookahead tells Spark's alternatives apart. Every choice
 * has a gate instead, which also spares start-up the computing of lookahead tables.
 */
const GATED_LOOKAHEAD: ILookaheadStrategy = {
  validate: () => [],
  buildLookaheadForAlternation: () => (alternatives) => {
    const index = alternatives!.findIndex(({ GATE }) => GATE === undefined || GATE());
    return index < 0 ? undefined : index;
  },
  buildLookaheadForOptional: () => () => true,
};

const phraseParts = new Map<string, string[][]>();

/** A phrase is words and symbols between spaces; `A|B` allows either word in that place. */
function partsOf(phrase: string): string[][] {
  let parts = phraseParts.get(phrase);
  if (!parts) {
    parts = phrase.split(' ').map((part) => (/^\w/.test(part) ? part.split('|') : [part]));
    phraseParts.set(phrase, parts);
  }
  return parts;
}

/** Chevrotain's parser, with the few forms that the grammar's files are written in. */
export class SqlParser extends EmbeddedActionsParser {
  text = '';
  conf!: SqlConf;
  /** How many `?` markers have been read. */
  positionalCount = 0;
  /** How many items of SELECT lists are being read, one inside another. */
  selectItemDepth = 0;
  isInScript = false;
  /** Set in the query of a FOR loop, where DO is no alias. */
  endsAtDo = false;
  private depth = 0;
  private readonly rules = new Map<string, () => unknown>();
  private readonly occurrences = new Map<string, number>();

  constructor() {
    const validates = Boolean(process.env.SPARKLET_VALIDATE_GRAMMARS);
    super(TOKEN_TYPES, { skipValidations: !validates, lookaheadStrategy: GATED_LOOKAHEAD });
    for (const [name, body] of ruleBodies) {
      const implementation = (): unknown => {
        if (!this.RECORDING_PHASE) return body(this);
        this.occurrences.clear();
        return validates ? body(this) : this.recordChoiceKinds();
      };
      this.rules.set(name, this.RULE(`${name}Rule`, implementation));
    }
    this.performSelfAnalysis();
  }

  /** Parses the whole of the tokens with one rule. */
  run<T>(start: Rule<T>, text: string, tokens: SqlToken[], conf: SqlConf): T {
    this.input = tokens;
    this.text = text;
    this.conf = conf;
    this.positionalCount = 0;
    this.selectItemDepth = 0;
    this.isInScript = false;
    this.endsAtDo = false;
    this.depth = 0;
    this.checkParentheses(tokens);
    const result = start(this);
    if (!this.atType(EOF)) this.fail();
    return result;
  }

  invoke(name: string): unknown {
    const method = this.rules.get(name)!;
    if (!this.RECORDING_PHASE && this.depth === 0) return this.nested(() => method.call(this));
    return this.result(this.subrule(this.occurrence(name), method));
  }

  /** Counts one level of nesting while the body runs. */
  nested<T>(body: Rule<T>): T {
    this.checkDepth(this.depth, this.peek());
    this.depth++;
    const result = body(this);
    this.depth--;
    return result;
  }

  /** Runs code that reads parsed values, which do not exist while the grammar is recorded. */
  action<T>(body: () => T): T {
    return this.result(this.ACTION(body));
  }

  peek(distance = 1): SqlToken {
    return this.LA(distance);
  }

  /** Whether the tokens from `distance` on spell the phrase. */
  at(phrase: string, distance = 1): boolean {
    const parts = partsOf(phrase);
    for (let index = 0; index < parts.length; index++) {
      if (!parts[index].includes(this.peek(distance + index).payload!)) return false;
    }
    return true;
  }

  atType(type: TokenType, distance = 1): boolean {
    return this.peek(distance).tokenType === type;
  }

  atEnd(distance = 1): boolean {
    return this.atType(EOF, distance) || this.at(';', distance);
  }

  /** The distance of the token after the parenthesis that closes the one at `distance`. */
  pastParentheses(distance = 1): number {
    return distance + (this.peek(distance).width ?? Infinity) + 1;
  }

  take(type: TokenType): SqlToken {
    if (!this.RECORDING_PHASE && !this.atType(type)) throw this.syntaxError(this.peek());
    return this.consume(this.occurrence(type.name), type);
  }

  /** Consumes every token that is left, and gives their text. */
  takeRemainder(): string {
    const start = endOf(this.peek(0));
    this.repeat(
      () => !(this.isInScript ? this.atEnd() : this.atType(EOF)),
      () => this.take(this.peek().tokenType),
    );
    return this.text
      .slice(start, this.at(';') ? this.peek().startOffset : undefined)
      .replace(/[\s;]+$/, '')
      .trim();
  }

  /** Consumes a phrase, and gives its last word. */
  expect(phrase: string): string {
    let last = '';
    for (const words of partsOf(phrase)) {
      if (!this.RECORDING_PHASE && !words.includes(this.peek().payload!)) {
        throw this.syntaxError(this.peek(), words.join(' or '));
      }
      last = this.take(/^\w/.test(words[0]) ? Word : Punctuation).payload ?? words[0];
    }
    return last;
  }

  optional<T>(gate: Gate, body: Rule<T>): T | undefined {
    const definition = { GATE: () => gate(this), DEF: () => body(this) };
    return this.result(this.option(this.occurrence('option'), definition));
  }

  /** Parses the body if the phrase comes next, after consuming the phrase. */
  after<T>(phrase: string, body: Rule<T>): T | undefined {
    return this.optional(
      () => this.at(phrase),
      () => {
        this.expect(phrase);
        return body(this);
      },
    );
  }

  accept(phrase: string): boolean {
    return this.after(phrase, () => true) === true;
  }

  /** Consumes one of the words of `A|B|C` if it comes next, and tells which. */
  acceptWord(words: string): string | undefined {
    return this.optional(
      () => this.at(words),
      () => this.expect(words),
    );
  }

  repeat<T>(gate: Gate, body: Rule<T>): T[] {
    const results: T[] = [];
    const definition = { GATE: () => gate(this), DEF: () => void results.push(body(this)) };
    this.many(this.occurrence('many'), definition);
    return results;
  }

  /** One item or more. */
  list<T>(item: Rule<T>, separator = ','): T[] {
    const first = item(this);
    const others = this.repeat(
      () => this.at(separator),
      () => {
        this.expect(separator);
        return item(this);
      },
    );
    return [first, ...others];
  }

  parenthesized<T>(body: Rule<T>): T {
    this.expect('(');
    const result = body(this);
    this.expect(')');
    return result;
  }

  /** `(a, b)`, and `()` too where it may be empty. */
  tuple<T>(item: Rule<T>, { mayBeEmpty = false } = {}): T[] {
    const hasItems = (): boolean => !mayBeEmpty || !this.at(')');
    return this.parenthesized(() => this.optional(hasItems, () => this.list(item))) ?? [];
  }

  /** The first alternative whose gate is open. A string is a gate on that phrase; it stays unread. */
  first<T>(alternatives: readonly (readonly [Gate | string, Rule<T>])[], otherwise?: Rule<T>): T {
    const branches = alternatives.map(([gate, body]): IOrAlt<T> => {
      const GATE = typeof gate === 'string' ? () => this.at(gate) : () => gate(this);
      return { GATE, ALT: () => body(this) };
    });
    branches.push({ ALT: () => (otherwise ? otherwise(this) : this.fail()) });
    return this.result(this.or(this.occurrence('or'), branches) as T);
  }

  choose<T>(choices: Choices<T>, otherwise?: Rule<T>): T {
    const alternatives = Object.entries(choices).map(([phrase, body]): [string, Rule<T>] => [
      phrase,
      () => {
        this.expect(phrase);
        return body(this);
      },
    ]);
    return this.first(alternatives, otherwise);
  }

  /** Any of the choices, in any order, for as long as one comes next. */
  chooseMany<T>(choices: Choices<T>): T[] {
    const phrases = Object.keys(choices);
    return this.repeat(
      () => phrases.some((phrase) => this.at(phrase)),
      () => this.choose(choices),
    );
  }

  /** Reports a syntax error at the next token. */
  fail(): never {
    return this.action(() => {
      throw this.syntaxError(this.peek());
    });
  }

  /** Reports an error about the text from `start` up to here. */
  reject(condition: string, message: string, start: SqlToken): never {
    return this.action(() => {
      throw parseError(condition, message, this.since(start));
    });
  }

  refuse(feature: string, advice?: string): never {
    return this.action(() => {
      throw unsupported(feature, advice);
    });
  }

  /** The stretch of text from a token to the last one that was consumed. */
  since(start: SqlToken): SourcePosition {
    const position = this.positionOf(start);
    return { ...position, end: Math.max(position.end, endOf(this.peek(0)) || 0) };
  }

  textSince(start: SqlToken): string {
    const position = this.since(start);
    return this.text.slice(position.start, position.end);
  }

  private checkDepth(depth: number, token: SqlToken): void {
    if (depth <= MAX_NESTING) return;
    const message = `This text nests more than ${MAX_NESTING} levels deep. Move parts of it into views or CTEs.`;
    throw parseError('SPARKLET_NESTING_LIMIT', message, this.positionOf(token));
  }

  /** The gates look through parentheses before any rule has counted them. */
  private checkParentheses(tokens: readonly SqlToken[]): void {
    let depth = 0;
    for (const token of tokens) {
      if (token.payload === '(') this.checkDepth(++depth, token);
      else if (token.payload === ')') depth--;
    }
  }

  /** Parsing needs only a lookahead function for each kind of choice, and start-up gains 80 ms. */
  private recordChoiceKinds(): void {
    const word = (): unknown => this.consume(0, Word);
    this.option(0, word);
    this.many(0, word);
    this.or(0, [{ ALT: word }]);
  }

  /** On record an empty array stands for every value: rules can spread it, map it and read it. */
  private result<T>(value: T): T {
    return this.RECORDING_PHASE ? ([] as T) : value;
  }

  private positionOf(token: SqlToken): SourcePosition {
    const { text } = this;
    if (token.tokenType === EOF) return { text, start: text.length, end: text.length };
    return { text, start: token.startOffset, end: endOf(token) };
  }

  private syntaxError(token: SqlToken, expected?: string): Error {
    const position = this.positionOf(token);
    if (token.tokenType === Unclosed && token.image.startsWith('/*')) {
      return parseError('UNCLOSED_BRACKETED_COMMENT', 'This comment has no closing */.', position);
    }
    let problem = `Did not expect '${token.image.slice(0, 40)}'`;
    if (token.tokenType === EOF) problem = 'The text ends too early';
    if (token.tokenType === Unclosed) problem = `This ${token.image[0]} is never closed`;
    const hint = expected && token.tokenType !== Unclosed ? `; ${expected} should come here` : '';
    return parseError('PARSE_SYNTAX_ERROR', `${problem}${hint}.`, position);
  }

  /** Chevrotain wants a rule's repeated calls numbered. Under gates they differ only on record. */
  private occurrence(kind: string): number {
    if (!this.RECORDING_PHASE) return 0;
    const count = this.occurrences.get(kind) ?? 0;
    this.occurrences.set(kind, count + 1);
    return count;
  }
}
