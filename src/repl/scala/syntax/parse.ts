import { EOF, type TokenType } from 'chevrotain';
import type { Statement } from './ast.js';
import { CompileError, IncompleteInput } from './compile-error.js';
import { ScalaParser } from './grammar/scala-parser.js';
import { layOut } from './layout.js';
import { scan } from './scanner.js';
import * as T from './tokens.js';
import { makeToken, type Token } from './tokens.js';

let parser: ScalaParser | undefined;

/** Throws a CompileError. `base` is added to every position. */
export function parseScala(source: string, base = 0): Statement[] {
  return parseTokens(layOut(scan(source, { base })), base + source.trimEnd().length);
}

function parseTokens(tokens: Token[], end: number): Statement[] {
  parser ??= new ScalaParser();
  const statements = parser.parse(tokens);
  const [error] = parser.errors;
  if (!error) return statements;
  if (error.token.tokenType === EOF) throw new IncompleteInput(error.message, end);
  throw new CompileError(error.message, error.token.startOffset);
}

/** What may mend an unfinished construct. */
const FILLERS: readonly [TokenType, string][] = [
  [T.Identifier, '???'],
  [T.Arrow, '=>'],
  [T.LeftArrow, '<-'],
  [T.Equals, '='],
];
const MOST_REPAIRS = 12;

/**
 * Parses the text before the cursor, closing whatever is open. A name that is yet to be typed is
 * `''`, at the cursor. Throws a CompileError when the text cannot be mended.
 */
export function parseForCompletion(source: string): Statement[] {
  const typed = scan(source, { unfinished: true });
  const last = typed.at(-1);
  const touchesName = last !== undefined && /[\p{L}\p{Nd}_$]$/u.test(source);
  if (touchesName && last.tokenType !== T.Literal && last.tokenType !== T.Underscore) {
    // `rdd.to` may lead to `top`, and `spark.new` to `newSession`.
    const name = makeToken(T.Identifier, last.image, last.startOffset);
    typed[typed.length - 1] = { ...name, lineBreaks: last.lineBreaks };
  } else if (!touchesName) {
    const name = makeToken(T.Identifier, '', source.length);
    typed.push({ ...name, lineBreaks: /\n\s*$/.test(source) ? 1 : 0 });
  }
  return parseWithRepairs(typed, closingTokens(typed), source.length + 1);
}

function closingTokens(tokens: readonly Token[]): [TokenType, string][] {
  const open: TokenType[] = [];
  for (const { tokenType } of tokens) {
    if (T.closerOf.has(tokenType)) open.push(T.closerOf.get(tokenType)!);
    else if (T.closers.has(tokenType)) open.pop();
  }
  const types = open
    .reverse()
    .flatMap((type) => (type === T.InterpolationEnd ? [T.StringPart, type] : [type]));
  return types.map((type) => [type, '']);
}

/** The tokens of `tail` are numbered from `start`, so an error's offset tells where to mend. */
function parseWithRepairs(typed: Token[], tail: [TokenType, string][], start: number): Statement[] {
  const attempt = (ending: [TokenType, string][]): Statement[] | CompileError => {
    const added = ending.map(([type, image], index) => makeToken(type, image, start + index));
    const tokens = layOut([...typed, ...added].map((token) => ({ ...token })));
    try {
      return parseTokens(tokens, start + ending.length);
    } catch (error) {
      if (error instanceof CompileError) return error;
      throw error;
    }
  };
  for (let repairs = 0; ; repairs++) {
    const outcome = attempt(tail);
    if (!(outcome instanceof CompileError)) return outcome;
    if (outcome.offset < start || repairs === MOST_REPAIRS) throw outcome;
    const candidates = FILLERS.map((filler) => tail.toSpliced(outcome.offset - start, 0, filler));
    const progress = candidates.map((candidate) => {
      const result = attempt(candidate);
      return result instanceof CompileError ? result.offset : Infinity;
    });
    tail = candidates[progress.lastIndexOf(Math.max(...progress))];
  }
}
