import { createToken, type IToken, type TokenType } from 'chevrotain';
import type { Constant } from './ast.js';

export interface Token extends IToken {
  /** 0 unless line breaks before this token may end a statement; 2 if they hold a blank line. */
  lineBreaks: number;
  /** For an opening bracket, how many tokens ahead its partner is. */
  span?: number;
  constant?: Constant;
  backquoted?: boolean;
  doc?: string;
}

export const vocabulary: TokenType[] = [];
export const reservedWords = new Map<string, TokenType>();

function token(name: string, label: string, ...spellings: string[]): TokenType {
  const type = createToken({ name, label });
  vocabulary.push(type);
  for (const spelling of spellings) reservedWords.set(spelling, type);
  return type;
}

function reserved(name: string, ...spellings: string[]): TokenType {
  return token(name, `'${spellings[0]}'`, ...spellings);
}

function keyword(word: string): TokenType {
  return reserved(word.toUpperCase(), word);
}

export const Identifier = token('Identifier', 'a name');
export const Literal = token('Literal', 'a literal');
export const InterpolationStart = token('InterpolationStart', 'an interpolated string');
export const StringPart = token('StringPart', 'the text of a string');
export const InterpolationEnd = token('InterpolationEnd', 'the end of the string');
export const Modifier = token(
  'Modifier',
  'a modifier',
  ...['abstract', 'final', 'implicit', 'lazy', 'override', 'private', 'protected', 'sealed'],
);
export const Template = token('Template', "'class'", 'class', 'trait', 'object');
export const Binding = token('Binding', "'val'", 'val', 'var');

export const Case = keyword('case');
export const Catch = keyword('catch');
export const Def = keyword('def');
export const Do = keyword('do');
export const Else = keyword('else');
export const Extends = keyword('extends');
export const Finally = keyword('finally');
export const For = keyword('for');
export const ForSome = keyword('forSome');
export const If = keyword('if');
export const Import = keyword('import');
export const Match = keyword('match');
export const New = keyword('new');
export const Package = keyword('package');
export const Return = keyword('return');
export const Super = keyword('super');
export const This = keyword('this');
export const Throw = keyword('throw');
export const Try = keyword('try');
export const Type = keyword('type');
export const While = keyword('while');
export const With = keyword('with');
export const Yield = keyword('yield');

export const LeftParen = reserved('LeftParen', '(');
export const RightParen = reserved('RightParen', ')');
export const LeftBracket = reserved('LeftBracket', '[');
export const RightBracket = reserved('RightBracket', ']');
export const LeftBrace = reserved('LeftBrace', '{');
export const RightBrace = reserved('RightBrace', '}');
export const Comma = reserved('Comma', ',');
export const Dot = reserved('Dot', '.');
export const Semicolon = reserved('Semicolon', ';');
export const Colon = reserved('Colon', ':');
export const Equals = reserved('Equals', '=');
export const Arrow = reserved('Arrow', '=>', '⇒');
export const LeftArrow = reserved('LeftArrow', '<-', '←');
export const UpperBound = reserved('UpperBound', '<:');
export const LowerBound = reserved('LowerBound', '>:');
export const ViewBound = reserved('ViewBound', '<%');
export const Hash = reserved('Hash', '#');
export const At = reserved('At', '@');
export const Underscore = reserved('Underscore', '_');

export const closerOf: ReadonlyMap<TokenType, TokenType> = new Map([
  [LeftParen, RightParen],
  [LeftBracket, RightBracket],
  [LeftBrace, RightBrace],
  [InterpolationStart, InterpolationEnd],
]);

export const closers: ReadonlySet<TokenType> = new Set(closerOf.values());

export function makeToken(tokenType: TokenType, image: string, startOffset: number): Token {
  return { tokenType, tokenTypeIdx: tokenType.tokenTypeIdx!, image, startOffset, lineBreaks: 0 };
}
