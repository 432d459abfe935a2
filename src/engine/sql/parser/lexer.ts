import { createToken, Lexer, type IToken, type TokenType } from 'chevrotain';

/** A token's `payload` is what the grammar compares: a word in upper case, or a symbol. */
export interface SqlToken extends IToken {
  payload?: string;
  /** On an opening parenthesis: how many tokens further on it closes. */
  width?: number;
  /** On a `?`: how many come before it. */
  markerIndex?: number;
  /** On a token that stands for a parameter: its value, and where the marker ends. */
  parameter?: { readonly value: string; readonly end: number };
}

type Matcher = (text: string, offset: number) => [string] | null;

/** Chevrotain drops a pattern's Unicode flag, so the patterns run as functions. */
function sticky(pattern: RegExp): Matcher {
  return (text, offset) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    return match && [match[0]];
  };
}

/** The offset just past a bracketed comment, which may hold others, or -1 if it never closes. */
function commentEnd(text: string, start: number): number {
  const marks = /\/\*(?!\+)|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return -1;
}

const bracketedComment: Matcher = (text, offset) => {
  if (!text.startsWith('/*', offset) || text[offset + 2] === '+') return null;
  const end = commentEnd(text, offset);
  return end < 0 ? null : [text.slice(offset, end)];
};

/** Scans by hand, because a pattern overflows the stack on a literal of some megabytes. */
const quotedText: Matcher = (text, offset) => {
  const isRaw = text[offset] === 'r' || text[offset] === 'R';
  const opening = isRaw ? offset + 1 : offset;
  const quote = text[opening];
  if (quote !== "'" && quote !== '"') return null;
  for (let index = opening + 1; index < text.length; index++) {
    if (text[index] === '\\' && !isRaw) index++;
    else if (text[index] !== quote) continue;
    else if (text[index + 1] === quote && !isRaw) index++;
    else return [text.slice(offset, index + 1)];
  }
  return null;
};

function token(name: string, pattern: Matcher, group?: string): TokenType {
  return createToken({ name, pattern, line_breaks: false, ...(group && { group }) });
}

const Space = token('Space', sticky(/\s+/y), Lexer.SKIPPED);
const LineComment = token('LineComment', sticky(/--(?:\\\n|[^\r\n])*/y), Lexer.SKIPPED);
const BracketedComment = token('BracketedComment', bracketedComment, Lexer.SKIPPED);
export const Text = token('Text', quotedText);
export const QuotedName = token('QuotedName', sticky(/`[^`]*(?:``[^`]*)*`/y));
export const Numeral = token(
  'Numeral',
  sticky(/(?:\d+[LSY]|(?:\d+\.\d*|\.\d+|\d+)(?:E[+-]?\d+)?(?:BD|D|F)?)(?![\p{L}\d_])/iuy),
);
/** Keywords are words too: almost none of them is reserved. */
export const Word = token('Word', sticky(/[\p{L}\d_]+/uy));
/** A string, a quoted name or a comment that runs to the end of the text. */
export const Unclosed = token('Unclosed', sticky(/(?:['"`]|\/\*(?!\+))[^]*/y));
/** `>>` stays two tokens, for the sake of `array<array<int>>`. */
export const Punctuation = token(
  'Punctuation',
  sticky(/<=>|<<|<>|<=|>=|==|!=|!>|!<|\|\||\|>|::|->|=>|\/\*\+|\*\/|[^]/uy),
);

export const TOKEN_TYPES = [
  Space,
  LineComment,
  BracketedComment,
  Text,
  QuotedName,
  Numeral,
  Word,
  Unclosed,
  Punctuation,
];

let lexer: Lexer | undefined;

/** Never fails: any character is some token. */
export function tokenize(text: string): SqlToken[] {
  lexer ??= new Lexer(TOKEN_TYPES, {
    positionTracking: 'onlyOffset',
    skipValidations: !process.env.SPARKLET_VALIDATE_GRAMMARS,
    safeMode: true,
  });
  const tokens: SqlToken[] = lexer.tokenize(text).tokens;
  for (const current of tokens) {
    if (current.tokenType === Word) current.payload = current.image.toUpperCase();
    else if (current.tokenType === Punctuation) current.payload = current.image;
  }
  return withWidths(tokens);
}

export function withWidths(tokens: SqlToken[]): SqlToken[] {
  const open: number[] = [];
  tokens.forEach((current, index) => {
    if (current.payload === '(') open.push(index);
    else if (current.payload === ')' && open.length > 0) {
      const opening = open.pop()!;
      tokens[opening].width = index - opening;
    }
  });
  return tokens;
}

export function endOf(token: SqlToken): number {
  return token.parameter?.end ?? token.startOffset + token.image.length;
}
