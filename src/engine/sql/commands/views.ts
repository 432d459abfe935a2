import { uncacheStored } from '../../catalog/cached-relations.js';
import { fieldOf } from '../../catalog/column-defaults.js';
import * as names from '../../catalog/names.js';
import { currentUser, qualifiedName, type ViewRecord } from '../../catalog/records.js';
import { createTemporaryView, temporaryName } from '../../catalog/temporary-views.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { analysisError, isSparkThrowable } from '../../errors/spark-errors.js';
import { requireDistinctNames } from '../../sources/files/file-format.js';
import { findSource } from '../../sources/find-source.js';
import { mergeOptions } from '../../sources/options.js';
import { analyze } from '../analyzer/analyze.js';
import { findNodes } from '../plan/find-nodes.js';
import { schemaOf, type Alias, type Plan } from '../plan/plan.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type {
  NamedRelation,
  UnresolvedRelation,
  WithRelation,
} from '../plan/unresolved-relation.js';
import type { SessionState, View } from '../session/session-state.js';
import { structType, type StructType } from '../types/data-type.js';
import { quoteIdentifier } from '../types/type-names.js';
import { partsOf, planOf, type CommandContext } from './command-context.js';
import type { CreateSourceView, CreateView, Properties } from './command.js';

type Selection = Extract<UnresolvedRelation, { kind: 'project' | 'aggregate' }>;

const PLAIN_ITEMS = new Set(['alias', 'column', 'star', 'regex', 'literal', 'cast', 'extract']);

function viewSchema({ columns }: CreateView, plan: Plan, session: SessionState): StructType {
  const { fields } = schemaOf(plan);
  if (columns && columns.length !== fields.length) {
    const amount = columns.length < fields.length ? 'TOO_MANY' : 'NOT_ENOUGH';
    const message = `The view names ${columns.length} columns, and its query has ${fields.length}.`;
    throw analysisError(`CREATE_VIEW_COLUMN_ARITY_MISMATCH.${amount}_DATA_COLUMNS`, message);
  }
  const renamed = fields.map((field, index) => {
    const { name = field.name, comment } = columns?.[index] ?? {};
    return comment === undefined
      ? { ...field, name }
      : { ...field, name, metadata: { ...field.metadata, comment } };
  });
  requireDistinctNames(
    renamed.map(({ name }) => name),
    session.conf.caseSensitive,
  );
  return structType(renamed);
}

function createTemporary(command: CreateView, context: CommandContext): void {
  const { session } = context;
  const name = temporaryName(partsOf(command.name, context));
  const { query, text } = command.as;
  const plan = planOf(query, context);
  const queryColumns = plan.output.map((column) => column.name);
  const view: View = {
    // Parameters have values only now.
    query: context.parameters ? { kind: 'analyzed', plan } : query,
    queryColumns,
    schema: viewSchema(command, plan, session),
    conf: session.conf.snapshot(),
    database: session.currentDatabase,
    text,
    comment: command.comment,
  };
  const global = command.scope === 'global';
  const fullName = global ? [session.globalDatabase, name] : [name];
  const previous = session.findTemporaryView(fullName);
  createTemporaryView(session, [name], view, { global, replace: command.replace });
  if (!previous) return;
  try {
    // Only a view that replaces another can come to read itself.
    analyze({ kind: 'table', name: fullName }, session);
  } catch (error) {
    createTemporaryView(session, [name], previous, { global, replace: true });
    throw error;
  }
}

/** Another shell must be able to read it, so it must not depend on this session. */
export function requireNoTemporaryObjects(
  query: object,
  session: SessionState,
  analyzeIn: (bare: SessionState) => unknown,
): void {
  const refuse = (): Error =>
    analysisError(
      'INVALID_TEMP_OBJ_REFERENCE',
      'What the warehouse stores cannot use a temporary view, function or variable.',
    );
  const commonTables = findNodes<WithRelation>(query, 'with').flatMap(({ tables }) => tables);
  for (const { name } of findNodes<NamedRelation>(query, 'table')) {
    if (!('length' in name) || commonTables.some((table) => table.name === name.join('.')))
      continue;
    if (session.findTemporaryView(name)) throw refuse();
  }
  if (session.functions.size + session.variables.size === 0) return;
  const bare = session.newSession();
  bare.currentDatabase = session.currentDatabase;
  for (const [key, value] of session.conf.entries()) {
    if (bare.conf.get(key) !== value) bare.conf.set(key, value);
  }
  try {
    analyzeIn(bare);
  } catch (error) {
    throw isSparkThrowable(error) && error.condition?.startsWith('UNRESOLVED') ? refuse() : error;
  }
}

/** A name that the analyzer made up for an expression may differ in another release. */
export function generatedName(query: UnresolvedRelation, plan: Plan): string | undefined {
  const selections = [
    ...findNodes<Selection>(query, 'project'),
    ...findNodes<Selection>(query, 'aggregate'),
  ];
  if (selections.every(({ expressions }) => expressions.every(({ kind }) => PLAIN_ITEMS.has(kind))))
    return undefined;
  const written = new Set([
    ...findNodes<UnresolvedExpression>(query, 'alias').flatMap((node) =>
      'names' in node ? node.names : [],
    ),
    ...findNodes<UnresolvedExpression>(query, 'column').flatMap((node) =>
      node.kind === 'column' && 'length' in node.name ? node.name : [],
    ),
  ]);
  return plan.output
    .map(({ name }) => name)
    .find((name) => name.includes('(') && !written.has(name));
}

export function capturedSettings({ conf }: SessionState): Properties {
  const isCaptured = (key: string): boolean =>
    key.startsWith('spark.sql.') && !key.endsWith('.dir');
  const entries = [...conf.entries()].filter(([key]) => isCaptured(key));
  return { ...Object.fromEntries(entries), 'spark.sql.session.timeZone': conf.timeZone };
}

function createStored(command: CreateView, context: CommandContext): void {
  const { session } = context;
  const id = names.storedName(session, partsOf(command.name, context));
  const plan = analyze(command.as.query, session);
  const schema = viewSchema(command, plan, session);
  const generated = command.columns ? undefined : generatedName(command.as.query, plan);
  if (generated !== undefined) {
    throw analysisError(
      'CREATE_PERMANENT_VIEW_WITHOUT_ALIAS',
      `A stored view needs an alias for ${quoteIdentifier(generated)}.`,
    );
  }
  requireNoTemporaryObjects(command.as.query, session, (bare) => analyze(command.as.query, bare));
  names.requireStorableName(id.name);
  const { schemaMode = 'COMPENSATION' } = command;
  const record: ViewRecord = {
    ...id,
    kind: 'view',
    created: Date.now(),
    owner: currentUser(),
    schema,
    comment: command.comment,
    properties: command.properties ?? {},
    text: command.as.text,
    queryColumns: plan.output.map(({ name }) => name),
    currentDatabase: session.currentDatabase,
    settings: capturedSettings(session),
    // A view that names its columns cannot gain any.
    schemaMode: command.columns && schemaMode === 'EVOLUTION' ? 'TYPE EVOLUTION' : schemaMode,
  };
  const warehouse = warehouseOf(session);
  warehouse.update(() => {
    names.requireDatabase(session, id.database);
    const existing = warehouse.relation(id);
    if (existing && command.ifNotExists) return;
    if (existing && !command.replace) throw names.relationExists(id);
    if (existing && existing.kind !== 'view') {
      const message = `${names.quoteStored(id)} is a table, which a view cannot replace.`;
      throw analysisError('EXPECT_VIEW_NOT_TABLE.NO_ALTERNATIVE', message);
    }
    const own = qualifiedName(id).join('.');
    if (findNodes<Alias>(plan, 'alias').some(({ name }) => name.join('.') === own)) {
      throw analysisError('RECURSIVE_VIEW', `The view ${names.quoteStored(id)} would read itself.`);
    }
    uncacheStored(id);
    warehouse.putRelation(record);
  });
}

export function createView(command: CreateView, context: CommandContext): void {
  if (command.scope === 'persistent') createStored(command, context);
  else createTemporary(command, context);
}

export function createSourceView(command: CreateSourceView, context: CommandContext): void {
  const { session } = context;
  const name = temporaryName(partsOf(command.name, context));
  const fields = command.columns?.map((column) => fieldOf(column, session));
  const request = {
    session,
    options: mergeOptions(command.options),
    schema: fields && structType(fields),
  };
  const view: View = {
    query: { kind: 'source', source: findSource(command.provider).load(request) },
  };
  createTemporaryView(session, [name], view, {
    global: command.scope === 'global',
    replace: command.replace,
  });
}
