import { IOException } from '../errors/java-exceptions.js';

export function isGlob(path: string): boolean {
  return /[{}[\]*?\\]/.test(path);
}

function literal(character: string): string {
  return character.replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
}

/** Hadoop's glob syntax for one name: `*`, `?`, `[a-z]`, `[^a]`, `{a,b}` and backslash. */
export function globMatcher(pattern: string): RegExp {
  let source = '';
  let depth = 0;
  for (const [token] of pattern.matchAll(/\\.|\[[^\]]*\]?|./gs)) {
    if (token[0] === '\\') source += literal(token.at(-1)!);
    else if (token[0] === '[') source += token.replace(/^\[!/, '[^');
    else if (token === '*') source += '.*';
    else if (token === '?') source += '.';
    else if (token === '{') source += '(?:';
    else if (token === ',' && depth > 0) source += '|';
    else source += token === '}' && depth > 0 ? ')' : literal(token);
    if (token === '{') depth++;
    if (token === '}' && depth > 0) depth--;
  }
  try {
    return new RegExp(`^(?:${source})$`, 's');
  } catch {
    throw new IOException(
      `The file pattern ${pattern} has a bracket or a brace that is not closed.`,
    );
  }
}

/** Splits at the commas that stand outside braces. */
export function splitAtCommas(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|./gs)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (token === ',' && depth <= 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

/** Multiplies out the braces that hold a slash, which no single name could match. */
export function expandSlashedBraces(pattern: string): string[] {
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of pattern.matchAll(/\\.|[{}]/gs)) {
    if (token === '{' && depth++ === 0) start = index;
    if (token !== '}' || depth === 0 || --depth > 0) continue;
    const choices = pattern.slice(start + 1, index);
    if (!choices.includes('/')) continue;
    return splitAtCommas(choices).flatMap((choice) =>
      expandSlashedBraces(pattern.slice(0, start) + choice + pattern.slice(index + 1)),
    );
  }
  return [pattern];
}
