import type { Command, Insert, InsertDirectory } from '../../commands/command.js';
import { stringLiteral } from '../expressions/strings.js';
import { atName, atSubquery, atText } from '../lookahead.js';
import { nameList, nameReference } from '../names.js';
import { query, withClause, type Step } from '../queries/query.js';
import { fromClause } from '../queries/relations.js';
import { fromStatementBody } from '../queries/select.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { optionalOpenPartition, optionalPartition, properties } from './properties.js';
import { fileFormat, provider, rowFormat } from './table-clauses.js';

type Target = Omit<Insert, 'query'> | Omit<InsertDirectory, 'query'>;

function tableTarget(p: SqlParser, overwrite: boolean): Target {
  p.optional(
    () => p.at('TABLE') && atName(p, 2),
    () => p.expect('TABLE'),
  );
  const name = nameReference(p);
  const options = p.optional(
    () => p.at('WITH ('),
    () => p.after('WITH', properties),
  );
  const partition = optionalOpenPartition(p);
  const ifNotExists = p.accept('IF NOT EXISTS');
  const byName = p.accept('BY NAME');
  const columns = p.optional(() => p.at('(') && !atSubquery(p), nameList);
  p.after('REPLACE WHERE|USING|ON', () => {
    const message = 'As in Spark, a table of files does not support INSERT … REPLACE.';
    p.reject('UNSUPPORTED_FEATURE.TABLE_OPERATION', message, p.peek(0));
  });
  return { kind: 'insert', name, overwrite, options, partition, ifNotExists, byName, columns };
}

function directoryTarget(p: SqlParser, isLocal = false): Target {
  const given = p.optional(atText, stringLiteral);
  // Without a scheme, a path would follow fs.defaultFS.
  const path = isLocal && given && !/^\w+:/.test(given) ? `file:${given}` : given;
  const row = p.after('ROW FORMAT', rowFormat);
  const file = p.after('STORED AS', fileFormat);
  const source = { provider: p.after('USING', provider), options: p.after('OPTIONS', properties) };
  const hive = source.provider === undefined ? { ...row, ...file } : undefined;
  return { kind: 'insertDirectory', path, hive, ...source };
}

const insertTarget: Rule<Target> = rule('insertTarget', (p) => {
  p.expect('INSERT');
  return p.choose({
    'OVERWRITE DIRECTORY': directoryTarget,
    'OVERWRITE LOCAL DIRECTORY': () => directoryTarget(p, true),
    OVERWRITE: () => tableTarget(p, true),
    INTO: () => tableTarget(p, false),
  });
});

/** Whether the statement inserts, though it may open with WITH or FROM as a query does. */
export function atInsert(p: SqlParser): boolean {
  if (!p.at('WITH|FROM')) return p.at('INSERT');
  for (let distance = 2; !p.atEnd(distance); distance++) {
    if (p.at('INSERT INTO|OVERWRITE', distance)) return true;
    if (p.at('(', distance)) distance = p.pastParentheses(distance) - 1;
  }
  return false;
}

export const insert: Rule<Command> = rule('insert', (p) => {
  const commonTables = p.optional(() => p.at('WITH'), withClause);
  const scoped: Step = (rows) => p.action(() => commonTables?.(rows) ?? rows);
  const several = (): Command => {
    const input = fromClause(p);
    const inserts = p.repeat(
      () => p.at('INSERT'),
      () => {
        const target = insertTarget(p);
        const body = fromStatementBody(p);
        return p.action(() => ({ ...target, query: scoped(body(input)) }));
      },
    );
    return inserts.length === 1 ? inserts[0] : { kind: 'multiInsert', inserts };
  };
  return p.choose({ FROM: several }, () => ({ ...insertTarget(p), query: scoped(query(p)) }));
});

/** What follows LOAD DATA. */
export const loadData: Rule<Command> = rule('loadData', (p) => {
  const local = p.accept('LOCAL');
  p.expect('INPATH');
  const path = stringLiteral(p);
  const overwrite = p.accept('OVERWRITE');
  p.expect('INTO TABLE');
  const name = nameReference(p);
  return { kind: 'loadData', name, path, local, overwrite, partition: optionalPartition(p) };
});
