import type { TokenType } from 'chevrotain';
import * as T from './tokens.js';
import { makeToken, type Token } from './tokens.js';

const ENDS_STATEMENT = new Set([
  ...[T.Identifier, T.Literal, T.This, T.Return, T.Type, T.Underscore],
  ...T.closers,
]);

const NEVER_BEGINS_STATEMENT = new Set([
  ...[T.Catch, T.Else, T.Extends, T.Finally, T.ForSome, T.Match, T.With, T.Yield],
  ...[T.Comma, T.Dot, T.Semicolon, T.Colon, T.Equals, T.Arrow, T.LeftArrow],
  ...[T.UpperBound, T.LowerBound, T.ViewBound, T.Hash, T.LeftBracket],
  ...T.closers,
]);

/**
 * Applies Scala's newline rules: a line break counts only in braces, outside a `case` pattern, and
 * between tokens that can end and begin a statement. Also pairs the brackets, for look-ahead.
 */
export function layOut(scanned: readonly Token[]): Token[] {
  const tokens: Token[] = [];
  const regions: number[] = [];
  const region = (): TokenType | undefined => tokens[regions.at(-1) ?? -1]?.tokenType;
  scanned.forEach((original, index) => {
    const next = scanned[index + 1];
    if (isRedundant(original, next)) return;
    const token = asModifierIfCase(original, next);
    const type = token.tokenType;
    const breaksCount = regions.length === 0 || region() === T.LeftBrace;
    if (!breaksCount || !separates(tokens.at(-1), token)) token.lineBreaks = 0;
    if (T.closerOf.has(type) || type === T.Case) {
      regions.push(tokens.length);
    } else if (type === T.Arrow && region() === T.Case) {
      regions.pop();
    } else if (T.closers.has(type)) {
      while (region() === T.Case) regions.pop();
      const opener = regions.pop();
      if (opener !== undefined) tokens[opener].span = tokens.length - opener;
    }
    tokens.push(token);
  });
  return tokens;
}

function separates(previous: Token | undefined, token: Token): boolean {
  if (previous === undefined || !ENDS_STATEMENT.has(previous.tokenType)) return false;
  return !NEVER_BEGINS_STATEMENT.has(token.tokenType);
}

/** A trailing comma, or the semicolon that may stand before `else`. */
function isRedundant(token: Token, next: Token | undefined): boolean {
  if (next === undefined) return false;
  if (token.tokenType === T.Semicolon) return next.tokenType === T.Else;
  return token.tokenType === T.Comma && next.lineBreaks > 0 && T.closers.has(next.tokenType);
}

function asModifierIfCase(token: Token, next: Token | undefined): Token {
  if (token.tokenType !== T.Case || next?.tokenType !== T.Template) return token;
  const modifier = makeToken(T.Modifier, token.image, token.startOffset);
  return { ...modifier, lineBreaks: token.lineBreaks, doc: token.doc };
}
