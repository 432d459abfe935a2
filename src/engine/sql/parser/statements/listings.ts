import type { Command, Name, ShowFunctions, ShowInDatabase } from '../../commands/command.js';
import { stringLiteral } from '../expressions/strings.js';
import { atName, atText } from '../lookahead.js';
import { multipartName, nameReference } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { DATABASE } from './create.js';
import { optionalPartition, propertyKey } from './properties.js';

function database(p: SqlParser): Name | undefined {
  return p.after('FROM|IN', nameReference);
}

function pattern(p: SqlParser): string | undefined {
  return p.optional(
    () => p.at('LIKE') || atText(p),
    () => {
      p.accept('LIKE');
      return stringLiteral(p);
    },
  );
}

function listing(kind: ShowInDatabase['kind']): Rule<Command> {
  return (p) => ({ kind, database: database(p), pattern: pattern(p) });
}

function functions(scope: ShowFunctions['scope']): Rule<Command> {
  return (p) => {
    const inDatabase = database(p);
    p.accept('LIKE');
    const name = p.optional(atName, multipartName);
    const text = p.optional(atText, stringLiteral);
    const qualifier = name && name.length > 1 ? name.slice(0, -1) : undefined;
    const where = inDatabase ?? qualifier;
    return { kind: 'showFunctions', scope, database: where, pattern: text ?? name?.at(-1) };
  };
}

function tableExtended(p: SqlParser): Command {
  const inDatabase = database(p);
  p.expect('LIKE');
  const filter = { pattern: stringLiteral(p), partition: optionalPartition(p) };
  return { kind: 'showTableExtended', database: inDatabase, ...filter };
}

function tableProperties(p: SqlParser): Command {
  const name = nameReference(p);
  const key = p.optional(
    () => p.at('('),
    () => p.parenthesized(propertyKey),
  );
  return { kind: 'showProperties', name, key };
}

/** What follows SHOW. */
export const show: Rule<Command> = rule('show', (p) =>
  p.choose<Command>({
    'DATABASES|SCHEMAS|NAMESPACES': listing('showDatabases'),
    TABLES: listing('showTables'),
    VIEWS: listing('showViews'),
    CATALOGS: listing('showCatalogs'),
    'TABLE EXTENDED': tableExtended,
    TBLPROPERTIES: tableProperties,
    'COLUMNS FROM|IN': () => ({
      kind: 'showColumns',
      name: nameReference(p),
      database: database(p),
    }),
    PARTITIONS: () => ({
      kind: 'showPartitions',
      name: nameReference(p),
      partition: optionalPartition(p),
    }),
    'CREATE TABLE': () => ({
      kind: 'showCreateTable',
      name: nameReference(p),
      asSerde: p.accept('AS SERDE'),
    }),
    [`CURRENT ${DATABASE}`]: () => ({ kind: 'showCurrentDatabase' }),
    FUNCTIONS: functions('all'),
    'ALL FUNCTIONS': functions('all'),
    'USER FUNCTIONS': functions('user'),
    'SYSTEM FUNCTIONS': functions('system'),
    COLLATIONS: () => p.refuse('collations'),
    PROCEDURES: () => p.refuse('stored procedures'),
  }),
);

function isExtended(p: SqlParser): boolean {
  const word = p.optional(
    () => p.at('EXTENDED|FORMATTED') && !p.atEnd(2),
    () => p.expect('EXTENDED|FORMATTED'),
  );
  return word !== undefined;
}

function describeFunction(p: SqlParser): Command {
  const extended = isExtended(p);
  const name = p.first<Name>(
    [
      [atText, () => [stringLiteral(p)]],
      [atName, nameReference],
    ],
    () => [p.takeRemainder()],
  );
  return { kind: 'describeFunction', name, extended };
}

function describeTable(p: SqlParser): Command {
  const extended = isExtended(p);
  const name = nameReference(p);
  const partition = optionalPartition(p);
  const column = p.optional(() => atName(p) && !p.at('AS JSON'), multipartName);
  return { kind: 'describeTable', name, extended, partition, column, asJson: p.accept('AS JSON') };
}

/** What follows DESCRIBE, unless that is a query. */
export const describe: Rule<Command> = rule('describe', (p) =>
  p.first([[() => p.atEnd(2), describeTable]], () =>
    p.choose<Command>(
      {
        FUNCTION: describeFunction,
        [DATABASE]: () => {
          const extended = isExtended(p);
          return { kind: 'describeDatabase', name: nameReference(p), extended };
        },
        PROCEDURE: () => p.refuse('stored procedures'),
        TABLE: describeTable,
      },
      describeTable,
    ),
  ),
);
