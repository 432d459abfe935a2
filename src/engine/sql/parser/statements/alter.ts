import type {
  AlterDatabase,
  ColumnChange,
  ColumnDefinition,
  Command,
  Name,
  PartitionSpec,
  TableChange,
} from '../../commands/command.js';
import { dataType } from '../data-types.js';
import { stringLiteral } from '../expressions/strings.js';
import { atName } from '../lookahead.js';
import { declaredName, multipartName, nameList, nameReference } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { columnDefinition, writtenExpression, writtenQuery } from './columns.js';
import { DATABASE, schemaMode } from './create.js';
import {
  databaseProperties,
  optionalPartition,
  partitionSpec,
  properties,
  propertyKey,
  tableProperties,
} from './properties.js';

/** Changes that only other catalogs can make, by the phrase that opens each. */
const OTHER_OPERATIONS = {
  'RENAME COLUMN': 'RENAME COLUMN',
  'DROP COLUMN|COLUMNS': 'DROP COLUMN',
  'REPLACE COLUMNS': 'REPLACE COLUMNS',
  'ADD CONSTRAINT': 'ADD CONSTRAINT',
  'DROP CONSTRAINT': 'DROP CONSTRAINT',
};

export function otherOperation(p: SqlParser, name: Name, operation: string): Command {
  p.takeRemainder();
  return { kind: 'otherTableOperation', name, operation };
}

function unsetKeys(p: SqlParser): string[] {
  p.accept('IF EXISTS');
  return p.tuple(propertyKey);
}

const alterDatabase: Rule<Command> = rule('alterDatabase', (p) => {
  const name = nameReference(p);
  const change = p.choose<Partial<AlterDatabase>>({
    'SET DBPROPERTIES|PROPERTIES': () => ({ set: databaseProperties(p) }),
    'UNSET DBPROPERTIES|PROPERTIES': () => ({ unset: unsetKeys(p) }),
    'SET LOCATION': () => ({ location: stringLiteral(p) }),
    'DEFAULT COLLATION': () => p.refuse('collations'),
  });
  return { kind: 'alterDatabase', name, ...change };
});

function moves(p: SqlParser): boolean {
  return p.accept('FIRST') || p.after('AFTER', declaredName) !== undefined;
}

const columnChange: Rule<ColumnChange> = rule('columnChange', (p) => {
  const column = multipartName(p);
  const redefinition = (): Partial<ColumnChange> => {
    const { name, type, comment } = columnDefinition(p);
    return { newName: name, type, comment, moves: moves(p) };
  };
  const change = p.choose<Partial<ColumnChange>>(
    {
      TYPE: () => ({ type: dataType(p) }),
      COMMENT: () => ({ comment: stringLiteral(p) }),
      'SET NOT NULL': () => ({ nullable: false }),
      'DROP NOT NULL': () => ({ nullable: true }),
      'SET DEFAULT': () => ({ default: writtenExpression(p) }),
      'DROP DEFAULT': () => ({ default: null }),
    },
    () =>
      p.first<Partial<ColumnChange>>([['FIRST|AFTER', () => ({ moves: moves(p) })]], redefinition),
  );
  return { column, ...change };
});

function addPartitions(p: SqlParser): TableChange {
  const ifNotExists = p.accept('IF NOT EXISTS');
  const partition = (): { spec: PartitionSpec; location?: string } => ({
    spec: partitionSpec(p),
    location: p.after('LOCATION', stringLiteral),
  });
  const partitions = [partition(), ...p.repeat(() => p.at('PARTITION'), partition)];
  return { kind: 'addPartitions', ifNotExists, partitions };
}

function dropPartitions(p: SqlParser): TableChange {
  const ifExists = p.accept('IF EXISTS');
  const specs = p.list(partitionSpec);
  p.accept('PURGE');
  return { kind: 'dropPartitions', ifExists, specs };
}

function addedColumn(p: SqlParser): ColumnDefinition {
  if (p.at('.', 2)) {
    const message = 'As in Spark, a table of files cannot gain a nested field.';
    p.reject('UNSUPPORTED_FEATURE.TABLE_OPERATION', message, p.peek());
  }
  const column = columnDefinition(p);
  // Spark too puts it last, whatever FIRST or AFTER says.
  moves(p);
  return column;
}

function addColumns(p: SqlParser): TableChange {
  const columns = p.first([['(', () => p.tuple(addedColumn)]], () => p.list(addedColumn));
  return { kind: 'addColumns', columns };
}

function changeColumns(p: SqlParser): TableChange {
  p.optional(
    () => p.at('COLUMN') && atName(p, 2),
    () => p.expect('COLUMN'),
  );
  return { kind: 'changeColumns', changes: p.list(columnChange) };
}

const tableChange: Rule<TableChange> = rule('tableChange', (p) => {
  const partition = optionalPartition(p);
  if (partition && !p.at('RENAME TO') && !p.at('SET LOCATION')) {
    p.refuse('this change to a single partition');
  }
  const rename = (): TableChange =>
    p.first<TableChange>(
      [
        [
          () => !!partition,
          () => ({ kind: 'renamePartition', from: partition!, to: partitionSpec(p) }),
        ],
      ],
      () => ({ kind: 'rename', to: nameReference(p) }),
    );
  const setQuery = (): TableChange => ({ kind: 'setQuery', as: writtenQuery(p) });
  return p.choose<TableChange>({
    'RENAME TO': rename,
    'SET TBLPROPERTIES': () => ({ kind: 'setProperties', properties: tableProperties(p) }),
    'UNSET TBLPROPERTIES': () => ({ kind: 'unsetProperties', keys: unsetKeys(p) }),
    'SET LOCATION': () => ({ kind: 'setLocation', location: stringLiteral(p), partition }),
    'SET SERDEPROPERTIES': () => ({ kind: 'setSerde', properties: properties(p) }),
    'SET SERDE': () => ({
      kind: 'setSerde',
      serde: stringLiteral(p),
      properties: p.after('WITH SERDEPROPERTIES', properties),
    }),
    'ADD COLUMN|COLUMNS': addColumns,
    ADD: addPartitions,
    DROP: dropPartitions,
    'ALTER|CHANGE': changeColumns,
    AS: setQuery,
    'CLUSTER BY': () => ({
      kind: 'setClustering',
      columns: p.choose({ NONE: () => [] }, nameList),
    }),
    'WITH SCHEMA': () => ({ kind: 'setSchemaMode', mode: schemaMode(p) }),
    'DEFAULT COLLATION': () => p.refuse('collations'),
  });
});

function alterRelation(p: SqlParser, kind: 'alterTable' | 'alterView'): Command {
  const name = nameReference(p);
  const others = Object.entries(OTHER_OPERATIONS).map(([phrase, operation]) => [
    phrase,
    () => otherOperation(p, name, operation),
  ]);
  return p.choose<Command>(
    {
      'RECOVER PARTITIONS': () => ({ kind: 'repairTable', name, add: true, drop: false }),
      ...Object.fromEntries(others),
    },
    () => ({ kind, name, change: tableChange(p) }),
  );
}

/** What follows ALTER. */
export const alter: Rule<Command> = rule('alter', (p) =>
  p.choose({
    [DATABASE]: alterDatabase,
    TABLE: () => alterRelation(p, 'alterTable'),
    VIEW: () => alterRelation(p, 'alterView'),
  }),
);
