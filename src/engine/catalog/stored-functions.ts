import type { CreateFunction } from '../sql/commands/command.js';
import { parseStatement } from '../sql/parser/parse.js';
import type { NameParts } from '../sql/plan/unresolved-expression.js';
import { SqlConf } from '../sql/session/sql-conf.js';
import type { SessionState, SqlFunction } from '../sql/session/session-state.js';
import { structType } from '../sql/types/data-type.js';
import { storedName } from './names.js';
import { qualifiedName } from './records.js';
import { warehouseOf } from './warehouse.js';

export function sqlFunctionOf(
  { parameters, body }: CreateFunction,
  name: string,
  conf: SqlConf,
): SqlFunction {
  return {
    kind: 'sql',
    name,
    conf,
    parameters: parameters.map(({ name, type, default: byDefault }) => ({
      name,
      type,
      default: byDefault?.expression,
    })),
    body:
      'query' in body
        ? { query: body.query, schema: body.columns && structType(body.columns) }
        : body,
  };
}

export function findStoredFunction(
  session: SessionState,
  name: NameParts,
): SqlFunction | undefined {
  const record = warehouseOf(session).storedFunction(storedName(session, name));
  const conf = record?.settings
    ? new SqlConf(new Map(Object.entries(record.settings)))
    : session.conf;
  const statement = record && parseStatement(record.text, conf);
  if (statement?.kind !== 'command' || statement.command.kind !== 'createFunction') {
    return undefined;
  }
  return sqlFunctionOf(statement.command, qualifiedName(record!).join('.'), conf);
}
