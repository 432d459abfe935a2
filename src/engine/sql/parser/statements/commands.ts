import type { AnalyzeTable, Command } from '../../commands/command.js';
import { stringLiteral } from '../expressions/strings.js';
import { atName, atText } from '../lookahead.js';
import { declaredName, multipartName, nameReference } from '../names.js';
import { rule, type Choices, type Rule, type SqlParser } from '../sql-parser.js';
import { alter, otherOperation } from './alter.js';
import { writtenQuery } from './columns.js';
import { create, createTable, DATABASE } from './create.js';
import { loadData } from './insert.js';
import { show } from './listings.js';
import {
  commentOrNull,
  optionalOpenPartition,
  optionalPartition,
  properties,
} from './properties.js';
import { declare, reset, set } from './settings.js';

/** Hive's statements that Spark recognizes only to turn them down. */
export const HIVE_STATEMENTS = [
  'CREATE|DROP|SET ROLE',
  'GRANT|REVOKE|COMMIT|ROLLBACK|DFS',
  'SHOW GRANT|ROLE|PRINCIPALS|ROLES|COMPACTIONS|TRANSACTIONS|INDEXES|LOCKS',
  'EXPORT|IMPORT TABLE',
  'LOCK|UNLOCK TABLE|DATABASE',
  'CREATE|DROP TEMPORARY MACRO',
  'START TRANSACTION',
];

const drop: Rule<Command> = rule('drop', (p) => {
  const target = (): { ifExists: boolean; name: ReturnType<typeof nameReference> } => ({
    ifExists: p.accept('IF EXISTS'),
    name: nameReference(p),
  });
  return p.choose<Command>({
    [DATABASE]: () => ({
      kind: 'dropDatabase',
      ...target(),
      cascade: p.acceptWord('RESTRICT|CASCADE') === 'CASCADE',
    }),
    TABLE: () => {
      const table = target();
      p.accept('PURGE');
      return { kind: 'dropTable', ...table };
    },
    VIEW: () => ({ kind: 'dropView', ...target() }),
    FUNCTION: () => ({ kind: 'dropFunction', temporary: false, ...target() }),
    'TEMP|TEMPORARY FUNCTION': () => ({ kind: 'dropFunction', temporary: true, ...target() }),
    'TEMP|TEMPORARY VAR|VARIABLE': () => ({ kind: 'dropVariable', ...target() }),
    INDEX: () => p.refuse('indexes'),
  });
});

function use(p: SqlParser): Command {
  p.optional(
    () => p.at(DATABASE) && atName(p, 2),
    () => p.expect(DATABASE),
  );
  return { kind: 'use', name: nameReference(p) };
}

const cache: Rule<Command> = rule('cache', (p) => {
  const lazy = p.accept('LAZY');
  p.expect('TABLE');
  const name = nameReference(p);
  const options = p.after('OPTIONS', properties);
  const as = p.optional(
    () => !p.atEnd(),
    () => {
      p.accept('AS');
      return writtenQuery(p);
    },
  );
  return { kind: 'cacheTable', name, lazy, options, as };
});

const refresh: Rule<Command> = rule('refresh', (p) =>
  p.choose<Command>(
    {
      TABLE: () => ({ kind: 'refreshTable', name: nameReference(p) }),
      FUNCTION: () => ({ kind: 'refreshFunction', name: nameReference(p) }),
    },
    () => ({
      kind: 'refreshPath',
      path: p.first([[atText, stringLiteral]], () => p.takeRemainder()),
    }),
  ),
);

const analyze: Rule<Command> = rule('analyze', (p) => {
  const target = p.choose<Partial<AnalyzeTable>>({
    TABLE: () => ({ name: nameReference(p), partition: optionalOpenPartition(p) }),
    TABLES: () => ({ database: p.after('FROM|IN', nameReference) }),
  });
  p.expect('COMPUTE STATISTICS');
  const scope = p.choose<Partial<AnalyzeTable>>(
    {
      NOSCAN: () => ({ noScan: true }),
      'FOR ALL COLUMNS': () => ({ columns: 'all' }),
      'FOR COLUMNS': () => ({ columns: p.list(declaredName) }),
    },
    () => ({}),
  );
  if (atName(p)) {
    const message = 'Only NOSCAN or FOR COLUMNS can follow COMPUTE STATISTICS.';
    p.reject('INVALID_SQL_SYNTAX.ANALYZE_TABLE_UNEXPECTED_NOSCAN', message, p.peek());
  }
  return { kind: 'analyzeTable', ...target, ...scope };
});

function repair(p: SqlParser): Command {
  const name = nameReference(p);
  const mode = p.acceptWord('ADD|DROP|SYNC');
  p.optional(
    () => mode !== undefined,
    () => p.expect('PARTITIONS'),
  );
  return {
    kind: 'repairTable',
    name,
    add: mode !== 'DROP',
    drop: mode === 'DROP' || mode === 'SYNC',
  };
}

const comment: Rule<Command> = rule('comment', (p) => {
  const isTable = p.expect(`TABLE|${DATABASE}`) === 'TABLE';
  const name = nameReference(p);
  p.expect('IS');
  const text = commentOrNull(p);
  if (!isTable) return { kind: 'alterDatabase', name, comment: text };
  return {
    kind: 'alterTable',
    name,
    change: { kind: 'setProperties', properties: { comment: text } },
  };
});

function commentOnColumn(p: SqlParser): Command {
  const parts = multipartName(p);
  p.expect('IS');
  const text = commentOrNull(p);
  return p.action(() => {
    const changes = [{ column: parts.slice(-1), comment: text }];
    return {
      kind: 'alterTable',
      name: parts.slice(0, -1),
      change: { kind: 'changeColumns', changes },
    };
  });
}

/** Every command but INSERT and DESCRIBE, by the phrase that opens it. */
export function commandChoices(p: SqlParser): Choices<Command> {
  return {
    CREATE: create,
    'REPLACE TABLE': () => createTable(p, { replace: true }),
    ALTER: alter,
    DROP: drop,
    USE: use,
    SHOW: show,
    SET: set,
    RESET: reset,
    DECLARE: declare,
    CACHE: cache,
    'UNCACHE TABLE': () => ({
      kind: 'uncacheTable',
      ifExists: p.accept('IF EXISTS'),
      name: nameReference(p),
    }),
    'CLEAR CACHE': () => ({ kind: 'clearCache' }),
    REFRESH: refresh,
    ANALYZE: analyze,
    'LOAD DATA': loadData,
    'TRUNCATE TABLE': () => ({
      kind: 'truncateTable',
      name: nameReference(p),
      partition: optionalPartition(p),
    }),
    'MSCK REPAIR TABLE': repair,
    'REPAIR TABLE': repair,
    'COMMENT ON COLUMN': commentOnColumn,
    'COMMENT ON': comment,
    'DELETE FROM': () => otherOperation(p, nameReference(p), 'DELETE'),
    UPDATE: () => otherOperation(p, nameReference(p), 'UPDATE'),
    'MERGE INTO': () => otherOperation(p, nameReference(p), 'MERGE INTO'),
    'OPEN|FETCH|CLOSE': () => p.refuse('cursors'),
    CALL: () => p.refuse('stored procedures'),
    'ADD|LIST JAR|JARS|FILE|FILES|ARCHIVE|ARCHIVES': () =>
      p.refuse(
        'ADD and LIST of jars, files and archives',
        'There is no JVM or cluster to load them.',
      ),
  };
}
