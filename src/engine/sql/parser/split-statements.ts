import { endOf, tokenize, type SqlToken } from './lexer.js';

export interface SplitText {
  /** Each without its semicolon. Those that hold only comments are left out. */
  readonly statements: string[];
  /** What follows the last semicolon; empty if that is only white space and closed comments. */
  readonly rest: string;
}

const BLOCK_ENDINGS = new Set(['IF', 'WHILE', 'LOOP', 'REPEAT', 'FOR']);

/** How a token changes the depth of a script's BEGIN … END blocks and CASE expressions. */
function blockChange(tokens: readonly SqlToken[], index: number): number {
  const word = tokens[index].payload;
  if (word === 'BEGIN' || (word === 'CASE' && tokens[index - 1].payload !== 'END')) return 1;
  return word === 'END' && !BLOCK_ENDINGS.has(tokens[index + 1]?.payload ?? '') ? -1 : 0;
}

/** Splits at semicolons outside strings, quoted names, comments and BEGIN … END scripts. */
export function splitStatements(text: string): SplitText {
  const tokens = tokenize(text);
  const statements: string[] = [];
  let start = 0;
  let firstToken = 0;
  let blockDepth = 0;
  tokens.forEach((token, index) => {
    if (blockDepth > 0) {
      blockDepth += blockChange(tokens, index);
    } else if (token.payload === ';') {
      if (index > firstToken) statements.push(text.slice(start, token.startOffset).trim());
      start = endOf(token);
      firstToken = index + 1;
    } else if (index === firstToken && token.payload === 'BEGIN') {
      blockDepth = [';', 'TRANSACTION'].includes(tokens[index + 1]?.payload ?? '') ? 0 : 1;
    }
  });
  const hasRest = firstToken < tokens.length;
  return { statements, rest: hasRest ? text.slice(start) : '' };
}
