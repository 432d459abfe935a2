import type { Command, CreateFunction, CreateView, Name } from '../../commands/command.js';
import { dataType } from '../data-types.js';
import { expression } from '../expressions/operators.js';
import { stringLiteral } from '../expressions/strings.js';
import { atQuery, atSubquery } from '../lookahead.js';
import { declaredName, identifier, nameReference } from '../names.js';
import { query } from '../queries/query.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { columnDefinition, columnDefinitions, writtenQuery } from './columns.js';
import { databaseProperties, properties } from './properties.js';
import { defaultCollation, mergeClauses, provider, tableClauses } from './table-clauses.js';

interface Modifiers {
  readonly replace: boolean;
  readonly global?: boolean;
  readonly temporary?: boolean;
  readonly external?: boolean;
}

export const DATABASE = 'DATABASE|SCHEMA|NAMESPACE';

const createDatabase: Rule<Command> = rule('createDatabase', (p) => {
  const start = p.peek();
  const ifNotExists = p.accept('IF NOT EXISTS');
  const name = nameReference(p);
  const clauses = p.chooseMany<object>({
    COMMENT: () => ({ comment: stringLiteral(p) }),
    LOCATION: () => ({ location: stringLiteral(p) }),
    'WITH DBPROPERTIES|PROPERTIES': () => ({ properties: databaseProperties(p) }),
    'DEFAULT COLLATION': defaultCollation,
  });
  return { kind: 'createDatabase', name, ifNotExists, ...mergeClauses(p, clauses, start) };
});

export function createTable(p: SqlParser, { replace, temporary, external }: Modifiers): Command {
  const start = p.peek();
  const ifNotExists = p.accept('IF NOT EXISTS');
  const name = nameReference(p);
  const like = p.after('LIKE', nameReference);
  const columns = p.optional(() => p.at('(') && !atSubquery(p), columnDefinitions);
  const clauses = tableClauses(p);
  const rows = p.optional(
    () => p.at('AS') || atQuery(p) || atSubquery(p),
    () => {
      p.accept('AS');
      return query(p);
    },
  );
  if (!temporary) {
    const header = { name, ifNotExists, replace, external, like };
    return { kind: 'createTable', ...header, columns, ...clauses, query: rows };
  }
  const { provider, options } = clauses;
  if (provider === undefined || rows || ifNotExists) {
    const message = 'Spark has no temporary tables of this kind. Use CREATE TEMPORARY VIEW.';
    return p.reject('INVALID_STATEMENT_OR_CLAUSE', message, start);
  }
  return {
    kind: 'createSourceView',
    name,
    scope: 'temporary',
    replace,
    columns,
    provider,
    options,
  };
}

export function schemaMode(p: SqlParser): string {
  return p.choose({ 'TYPE EVOLUTION': () => 'TYPE EVOLUTION' }, () =>
    p.expect('BINDING|COMPENSATION|EVOLUTION'),
  );
}

const viewBody = rule('viewBody', (p) => {
  const start = p.peek();
  const column = (): { name: string; comment?: string } => ({
    name: declaredName(p),
    comment: p.after('COMMENT', stringLiteral),
  });
  const columns = p.optional(
    () => p.at('('),
    () => p.tuple(column),
  );
  const clauses = p.chooseMany<Pick<CreateView, 'comment' | 'properties' | 'schemaMode'>>({
    COMMENT: () => ({ comment: stringLiteral(p) }),
    TBLPROPERTIES: () => ({ properties: properties(p) }),
    'WITH SCHEMA': () => ({ schemaMode: schemaMode(p) }),
    'WITH METRICS': () => p.refuse('metric views'),
    'DEFAULT COLLATION': defaultCollation,
    'PARTITIONED ON': () =>
      p.reject('INVALID_STATEMENT_OR_CLAUSE', 'A view has no partitions.', start),
  });
  p.expect('AS');
  return { columns, ...mergeClauses(p, clauses, start), as: writtenQuery(p) };
});

function createView(p: SqlParser, { replace, global, temporary }: Modifiers): Command {
  const start = p.peek();
  const ifNotExists = p.accept('IF NOT EXISTS');
  const name = nameReference(p);
  const temporaryScope = global ? 'global' : 'temporary';
  const overSource = (): Command => {
    const columns = p.optional(() => p.at('('), columnDefinitions);
    p.expect('USING');
    const source = { provider: provider(p), options: p.after('OPTIONS', properties) };
    return { kind: 'createSourceView', name, scope: temporaryScope, replace, columns, ...source };
  };
  const overQuery = (): Command => {
    const scope = temporary ? temporaryScope : 'persistent';
    const body = viewBody(p);
    if (ifNotExists && replace) {
      const message = 'OR REPLACE cannot go with IF NOT EXISTS.';
      p.reject('CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE', message, start);
    }
    if (temporary && (ifNotExists || body.properties || body.schemaMode)) {
      const message = 'A temporary view takes no IF NOT EXISTS, TBLPROPERTIES or WITH SCHEMA.';
      p.reject('INVALID_STATEMENT_OR_CLAUSE', message, start);
    }
    return { kind: 'createView', name, scope, replace, ifNotExists, ...body };
  };
  const hasSource = (): boolean =>
    !!temporary && p.at('USING', p.at('(') ? p.pastParentheses() : 1);
  return p.first([[hasSource, overSource]], overQuery);
}

interface Traits {
  readonly comment?: string;
  readonly language?: string;
  readonly deterministic?: boolean;
  readonly readsData?: boolean;
}

type Definition = Pick<CreateFunction, 'parameters' | 'body' | 'comment' | 'readsData'>;

function language(p: SqlParser): { language: string } {
  const name = identifier(p);
  return p.action(() =>
    name.toUpperCase() === 'SQL' ? { language: name } : p.refuse(`functions in ${name}`),
  );
}

const functionDefinition: Rule<Definition> = rule('functionDefinition', (p) => {
  const start = p.peek();
  p.after('AS', () => p.refuse('functions from Java classes', 'Use spark.udf.register.'));
  const parameters = p.tuple(columnDefinition, { mayBeEmpty: true });
  const isTable = p.accept('RETURNS TABLE');
  const columns = p.optional(() => isTable && p.at('('), columnDefinitions);
  const type = p.after('RETURNS', dataType);

  const traits = p.chooseMany<Traits>({
    COMMENT: () => ({ comment: stringLiteral(p) }),
    LANGUAGE: language,
    DETERMINISTIC: () => ({ deterministic: true }),
    'NOT DETERMINISTIC': () => ({ deterministic: false }),
    'CONTAINS SQL': () => ({ readsData: false }),
    'READS SQL DATA': () => ({ readsData: true }),
    'DEFAULT COLLATION': defaultCollation,
  });
  p.expect('RETURN');
  if (isTable && !atQuery(p) && !atSubquery(p)) {
    const message = 'A function that returns a table needs a query as its body.';
    p.reject('USER_DEFINED_FUNCTIONS.SQL_TABLE_UDF_BODY_MUST_BE_A_QUERY', message, start);
  }
  const body = p.first<CreateFunction['body']>(
    [
      [() => isTable, () => ({ query: query(p), columns })],
      [
        atQuery,
        () => ({ expression: { kind: 'subquery', form: 'scalar', query: query(p) }, type }),
      ],
    ],
    () => ({ expression: expression(p), type }),
  );
  const { comment, readsData } = mergeClauses(p, traits, start);
  return { parameters, body, comment, readsData };
});

function createFunction(p: SqlParser, { replace, temporary = false }: Modifiers): Command {
  const start = p.peek();
  const ifNotExists = p.accept('IF NOT EXISTS');
  if (ifNotExists && (replace || temporary)) {
    const subclass = replace
      ? 'CREATE_ROUTINE_WITH_IF_NOT_EXISTS_AND_REPLACE'
      : 'CREATE_TEMP_FUNC_WITH_IF_NOT_EXISTS';
    const message = 'IF NOT EXISTS cannot go with OR REPLACE or TEMPORARY.';
    p.reject(`INVALID_SQL_SYNTAX.${subclass}`, message, start);
  }
  const name: Name = nameReference(p);
  const definition = functionDefinition(p);
  const text = `CREATE FUNCTION ${p.textSince(start)}`;
  return { kind: 'createFunction', name, temporary, replace, ifNotExists, text, ...definition };
}

/** What follows CREATE. */
export const create: Rule<Command> = rule('create', (p) => {
  const replace = p.accept('OR REPLACE');
  const global = p.accept('GLOBAL');
  const temporary = p.accept('TEMP|TEMPORARY');
  if (global && !temporary) p.fail();
  const modifiers = { replace, global, temporary, external: p.accept('EXTERNAL') };
  return p.choose({
    [DATABASE]: createDatabase,
    TABLE: () => createTable(p, modifiers),
    VIEW: () => createView(p, modifiers),
    FUNCTION: () => createFunction(p, modifiers),
    INDEX: () => p.refuse('indexes'),
    'MATERIALIZED|STREAMING|FLOW': () => p.refuse('declarative pipelines'),
  });
});
