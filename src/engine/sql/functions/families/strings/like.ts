import { analysisError } from '../../../../errors/spark-errors.js';
import { BOOLEAN, STRING } from '../../../types/data-type.js';
import {
  scalar,
  type Call,
  type FunctionDefinition,
  type Operand,
  type SqlCall,
} from '../../definition.js';
import { sqlString } from '../../../lowering/sql-literal.js';
import { defineKernel } from '../../kernel.js';

const BACKSLASH = '\\';
const REGEX_SYNTAX = /[\\^$.*+?()[\]{}|/]/;

function escapeOf({ constants }: Call): string {
  return (constants[2] as string | undefined) ?? BACKSLASH;
}

/** The Spark error of a pattern that misuses its escape character. */
function escapeFault(pattern: string, escape: string): Error | undefined {
  for (
    let index = pattern.indexOf(escape);
    index >= 0;
    index = pattern.indexOf(escape, index + 2)
  ) {
    const next = pattern[index + 1];
    if (next === undefined) {
      return analysisError(
        'INVALID_FORMAT.ESC_AT_THE_END',
        `The pattern '${pattern}' ends with its escape character.`,
      );
    }
    if (!['_', '%', escape].includes(next)) {
      const message = `In the pattern '${pattern}', the escape character cannot stand before '${next}'.`;
      return analysisError('INVALID_FORMAT.ESC_IN_THE_MIDDLE', message);
    }
  }
  return undefined;
}

/** Passes a valid pattern through, for DuckDB to match. */
const checkPattern = defineKernel('check_like_pattern', ({ options }) => (pattern: string) => {
  const fault = escapeFault(pattern, options as string);
  if (fault) throw fault;
  return pattern;
});

/** DuckDB escapes with one byte, so any other escape character becomes a backslash. */
const withBackslashes = defineKernel('like_with_backslashes', ({ options }) => {
  const escape = (options as string).replace(REGEX_SYNTAX, '\\$&');
  const escapedOrBackslash = new RegExp(`${escape}([^])|\\\\`, 'g');
  return (pattern: string) =>
    pattern.replace(escapedOrBackslash, (_, escaped = BACKSLASH) => BACKSLASH + escaped);
});

function likeSql(text: string, pattern: Operand, call: SqlCall): string {
  const escape = escapeOf(call);
  if (typeof pattern.constant === 'string' && !pattern.constant.includes(escape))
    return `${text} LIKE ${pattern.sql}`;
  const checked = call.run(checkPattern, [pattern], STRING, escape);
  const usable =
    escape === BACKSLASH
      ? checked
      : call.run(withBackslashes, [{ sql: checked, type: STRING }], STRING, escape);
  return `${text} LIKE ${usable} ESCAPE ${sqlString(BACKSLASH)}`;
}

const matching = {
  parameters: { str: STRING, pattern: STRING, 'escape?': STRING },
  returns: BOOLEAN,
  check(call: Call): void {
    const escape = call.constants[2];
    if (call.args.length < 3 || (typeof escape === 'string' && escape.length === 1)) return;
    throw analysisError(
      'INVALID_ESCAPE_CHAR',
      'The escape of a pattern must be a literal of one character.',
    );
  },
};

export const likeFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...matching,
    name: 'like',
    help: 'Whether the text fits a pattern in which _ is any character and % any run of them.',
    display: ([text, pattern], call) =>
      `${text} LIKE ${pattern}${escapeOf(call) === BACKSLASH ? '' : ` ESCAPE '${escapeOf(call)}'`}`,
    sql: ([text], call) => likeSql(text, call.operands[1], call),
  }),
  scalar({
    ...matching,
    name: 'ilike',
    help: 'Like `like`, but it ignores letter case.',
    display: ([text, pattern]) => `ilike(${text}, ${pattern})`,
    sql(_, call) {
      const [text, pattern] = call.operands;
      const lowered = typeof pattern.constant === 'string' && pattern.constant.toLowerCase();
      const lowerPattern = lowered
        ? { sql: sqlString(lowered), type: STRING, constant: lowered }
        : call.invoke('lower', pattern);
      return likeSql(call.invoke('lower', text).sql, lowerPattern, call);
    },
  }),
];
