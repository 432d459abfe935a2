import { parseError } from '../../errors/spark-errors.js';
import type { NameParts, UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import { SqlConf } from '../session/sql-conf.js';
import { substituteVariables } from '../session/variable-substitution.js';
import type { DataType, StructType } from '../types/data-type.js';
import { columnTypes, dataType } from './data-types.js';
import { namedExpression } from './expressions/primary.js';
import { tokenize } from './lexer.js';
import { multipartName } from './names.js';
import { withParameters, type Parameters } from './parameters.js';
import { query } from './queries/query.js';
import { rule, SqlParser, type Rule } from './sql-parser.js';
import type { Statement } from './statement.js';
import { statement } from './statements/statement-rule.js';

export type { ExplainMode, Statement } from './statement.js';

const DEFAULT_CONF = new SqlConf();

let parser: SqlParser | undefined;

function parse<T>(start: Rule<T>, text: string, conf: SqlConf, parameters?: Parameters): T {
  const tokens = parameters ? withParameters(tokenize(text), parameters) : tokenize(text);
  while (tokens.at(-1)?.payload === ';') tokens.pop();
  if (tokens.length === 0) throw parseError('PARSE_EMPTY_STATEMENT', 'There is no SQL to parse.');
  parser ??= new SqlParser();
  return parser.run(start, text, tokens, conf);
}

const typeOrColumns: Rule<DataType> = rule('typeOrColumns', (p) => {
  const isType = (): boolean =>
    p.atEnd(2) ||
    ['<', '<>', '('].some((symbol) => p.at(symbol, 2)) ||
    p.at('INTERVAL YEAR|MONTH|DAY|HOUR|MINUTE|SECOND') ||
    p.at('WITH|WITHOUT|COLLATE', 2);
  return p.first([[isType, dataType]], columnTypes);
});

export function parseStatement(
  text: string,
  conf = DEFAULT_CONF,
  parameters?: Parameters,
): Statement {
  return parse(statement, substituteVariables(text, conf), conf, parameters);
}

export function parseQuery(text: string, conf = DEFAULT_CONF): UnresolvedRelation {
  return parse(query, text, conf);
}

/** An expression, which may have an alias. */
export function parseExpression(text: string, conf = DEFAULT_CONF): UnresolvedExpression {
  return parse(namedExpression, substituteVariables(text, conf), conf);
}

export function parseTableName(text: string, conf = DEFAULT_CONF): NameParts {
  return parse(multipartName, text, conf);
}

export function parseDataType(text: string, conf = DEFAULT_CONF): DataType {
  return parse(dataType, text, conf);
}

/** A type, or a list of columns such as `a INT, b STRING`, which means a struct. */
export function parseTypeOrSchema(text: string, conf = DEFAULT_CONF): DataType {
  return parse(typeOrColumns, text, conf);
}

/** `a INT, b STRING`, or a struct type. */
export function parseSchema(text: string, conf = DEFAULT_CONF): StructType {
  const type = parseTypeOrSchema(text, conf);
  return type.kind === 'struct' ? type : parse(columnTypes, text, conf);
}
