import { JOINING_WORDS } from './keywords.js';
import { QuotedName, Text, Word } from './lexer.js';
import type { SqlParser } from './sql-parser.js';

const SET_OPERATORS = 'UNION|EXCEPT|MINUS|INTERSECT';
const ONE_WORD_CLAUSES = `FROM|WHERE|HAVING|QUALIFY|LIMIT|OFFSET|WINDOW|SELECT|${SET_OPERATORS}`;
const LONGER_CLAUSES = [
  'GROUP|ORDER|SORT|CLUSTER|DISTRIBUTE|BIN BY',
  'LATERAL VIEW',
  'INSERT INTO|OVERWRITE',
  'PIVOT|UNPIVOT|TABLESAMPLE (',
  'UNPIVOT INCLUDE|EXCLUDE',
  'MATCH_CONDITION (',
  'APPROX|EXACT NEAREST',
];
const PIPE_OPERATORS = `SELECT|EXTEND|SET|DROP|AS|WHERE|AGGREGATE|JOIN|LIMIT|${SET_OPERATORS}`;

export function atName(p: SqlParser, distance = 1): boolean {
  if (p.atType(Word, distance) || p.atType(QuotedName, distance)) return true;
  return p.peek(distance).image[0] === '"' && doubleQuotesName(p);
}

export function atText(p: SqlParser, distance = 1): boolean {
  return p.atType(Text, distance) && !atName(p, distance);
}

/** `IDENTIFIER('a.b')`, with a name that is known at once. */
export function atSpelledName(p: SqlParser, start = 1): boolean {
  if (!p.at('IDENTIFIER (', start) || !atText(p, start + 2)) return false;
  let distance = start + 3;
  while (atText(p, distance)) distance++;
  return p.at(')', distance);
}

function doubleQuotesName({ conf }: SqlParser): boolean {
  return conf.ansi && conf.getBoolean('spark.sql.ansi.doubleQuotedIdentifiers');
}

/** Whether nothing that could continue an item of a list comes at this distance. */
export function atItemEnd(p: SqlParser, distance = 1): boolean {
  return p.atEnd(distance) || [',', ')', ']', '|>'].some((symbol) => p.at(symbol, distance));
}

/** ASOF is a table's alias unless MATCH_CONDITION comes before the next join. */
export function atAsOfJoin(p: SqlParser, distance = 1): boolean {
  if (!p.at('ASOF JOIN', distance)) return false;
  for (let next = distance + 2; !atItemEnd(p, next) && !p.at('JOIN|ON|USING', next); next++) {
    if (p.at('MATCH_CONDITION (', next)) return true;
    if (p.at('(', next)) next = p.pastParentheses(next) - 1;
  }
  return false;
}

function atLongerClause(p: SqlParser, distance: number): boolean {
  return LONGER_CLAUSES.some((phrase) => p.at(phrase, distance)) || atAsOfJoin(p, distance);
}

/** A clause's keyword is a mere name where no clause could follow it: `SELECT 1 limit, 2`. */
export function atClause(p: SqlParser, distance = 1): boolean {
  if (atLongerClause(p, distance) || (p.endsAtDo && p.at('DO', distance))) return true;
  if (!p.at(ONE_WORD_CLAUSES, distance) || atItemEnd(p, distance + 1)) return false;
  if (p.at(SET_OPERATORS, distance)) return true;
  if (p.at('FROM', distance)) return !p.at('FROM', distance + 1) || atItemEnd(p, distance + 2);
  const isNameBeforeClause = p.at('FROM', distance + 1) || atLongerClause(p, distance + 1);
  return !isNameBeforeClause || atItemEnd(p, distance + 2);
}

/** Whether the word before this distance stands alone, and so is a column and no keyword. */
export function atExpressionEnd(p: SqlParser, distance: number): boolean {
  const operators = ['.', '=', '==', '<', '>', '<=', '>=', '<>', '!=', '/', '||', '::'];
  if (atItemEnd(p, distance) || p.at('AS|FROM', distance)) return true;
  return operators.some((symbol) => p.at(symbol, distance));
}

export function atColumnAlias(p: SqlParser): boolean {
  return atName(p) && !atClause(p);
}

export function atTableAlias(p: SqlParser): boolean {
  return atColumnAlias(p) && !JOINING_WORDS.has(p.peek().payload!);
}

export function atSetOperator(p: SqlParser): boolean {
  return p.at(SET_OPERATORS);
}

export function atPipe(p: SqlParser): boolean {
  if (p.at('|>')) return true;
  return p.at('|') && ((p.at(PIPE_OPERATORS, 2) && !atItemEnd(p, 3)) || atLongerClause(p, 2));
}

/** Whether a query starts at this distance, and not an expression or a join in parentheses. */
export function atQuery(p: SqlParser, distance = 1): boolean {
  if (p.at('SELECT|FROM|WITH|TABLE|VALUES', distance)) {
    return !atItemEnd(p, distance + 1) && !p.at('.', distance + 1) && !p.at('=', distance + 1);
  }
  if (!p.at('(', distance) || !atQuery(p, distance + 1)) return false;
  const next = p.pastParentheses(distance);
  if (p.at(')', next) || p.at('|>', next) || p.atEnd(next)) return true;
  return p.at(`${SET_OPERATORS}|ORDER|SORT|CLUSTER|DISTRIBUTE|LIMIT|OFFSET|WINDOW`, next);
}

export function atSubquery(p: SqlParser, distance = 1): boolean {
  return p.at('(', distance) && atQuery(p, distance + 1);
}

/** The distance of the token after a dotted name that starts at the next token. */
export function pastQualifiedName(p: SqlParser): number {
  let distance = 2;
  while (p.at('.', distance) && atName(p, distance + 1)) distance += 2;
  return distance;
}

/** How often a phrase occurs directly inside the parentheses of the call that comes next. */
export function countInArguments(p: SqlParser, phrase: string): number {
  const end = p.pastParentheses(2) - 1;
  let count = 0;
  for (let distance = 3; distance < end && !p.atEnd(distance); distance++) {
    if (p.at(phrase, distance)) count++;
    if (p.at('(', distance)) distance = p.pastParentheses(distance) - 1;
  }
  return count;
}
