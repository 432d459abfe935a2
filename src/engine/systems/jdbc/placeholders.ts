import type { Vendor } from './target.js';

const COMMENT = /--[^\n]*|\/\*.*?\*\//.source;
/** Quoted text and comments, in which a question mark is only a character; then the mark itself. */
const TOKENS: Record<Vendor, RegExp> = {
  mysql: new RegExp(
    `${/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|#[^\n]*/.source}|${COMMENT}|\\?`,
    'gs',
  ),
  postgresql: new RegExp(
    `${/\b[eE]'(?:[^'\\]|\\.)*'|'[^']*'|"[^"]*"|(\$(?:[a-zA-Z_]\w*)?\$).*?\1/.source}|${COMMENT}|\\?\\??`,
    'gs',
  ),
};

/** Rewrites JDBC's `?` marks as the server wants them. For PostgreSQL, `??` is a plain `?`. */
export function withServerPlaceholders(sql: string, vendor: Vendor): [sql: string, count: number] {
  let count = 0;
  const rewritten = sql.replace(TOKENS[vendor], (token) => {
    if (token !== '?') return token === '??' ? '?' : token;
    count++;
    return vendor === 'mysql' ? token : `$${count}`;
  });
  return [rewritten, count];
}
