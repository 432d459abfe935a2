import { resolveTable } from '../../../catalog/resolve-table.js';
import { withViewSchema } from '../../../catalog/view-schema.js';
import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { newAttribute } from '../../plan/expression.js';
import { qualified } from '../../plan/operators.js';
import { attributesOf, type Plan } from '../../plan/plan.js';
import type { RowSource } from '../../plan/row-source.js';
import type { NameParts } from '../../plan/unresolved-expression.js';
import type { NamedRelation, RangeRelation } from '../../plan/unresolved-relation.js';
import type { View } from '../../session/session-state.js';
import { LONG, type StructType } from '../../types/data-type.js';
import type { DatumRow } from '../../types/datum.js';
import { quoteName } from '../../types/type-names.js';
import { settingsOf, type Context } from '../context.js';
import { nearestNames } from '../errors.js';
import { resolveName } from '../expressions/constants.js';
import { METADATA_COLUMN } from '../names/column-set.js';
import { resolveRelation } from './resolve-relation.js';

const MAX_VIEW_DEPTH = 100;

export function localPlan(schema: StructType, rows: readonly DatumRow[]): Plan {
  return { kind: 'local', rows, output: attributesOf(schema) };
}

export function scanPlan(source: RowSource): Plan {
  const hidden = source.hiddenSchema?.fields.map(({ name, type, nullable }) =>
    newAttribute(name, type, nullable, { [METADATA_COLUMN]: true }),
  );
  return { kind: 'scan', source, output: attributesOf(source.schema), hidden };
}

export function rangePlan({ start, end, step, partitions }: Omit<RangeRelation, 'kind'>): Plan {
  if (step === 0n)
    throw new IllegalArgumentException('requirement failed: The step of a range cannot be 0.');
  return { kind: 'range', start, end, step, partitions, output: [newAttribute('id', LONG, false)] };
}

function expandView(
  view: View,
  name: NameParts,
  { session, expanding, ...outside }: Context,
): Plan {
  const key = quoteName(name).toLowerCase();
  if (expanding.includes(key)) {
    throw analysisError(
      'RECURSIVE_VIEW',
      `The view ${key} reads itself: ${[...expanding, key].join(' -> ')}.`,
    );
  }
  if (expanding.length >= MAX_VIEW_DEPTH) {
    throw analysisError(
      'VIEW_EXCEED_MAX_NESTED_DEPTH',
      `Views may be nested at most ${MAX_VIEW_DEPTH} deep.`,
    );
  }
  const context: Context = {
    session,
    conf: view.conf ?? outside.conf,
    settings: view.conf ? settingsOf(session, view.conf) : outside.settings,
    database: view.database,
    isStored: outside.isStored,
    expanding: [...expanding, key],
  };
  const plan = resolveRelation(view.query, context);
  return qualified(withViewSchema(plan, view, context), name);
}

function tableNotFound(name: NameParts, { session, commonTables }: Context): Error {
  const known = [...(commonTables?.keys() ?? []), ...session.temporaryViews.keys()];
  const nearest = nearestNames(name.at(-1)!, known).map((near) => quoteName([near]));
  const advice =
    nearest.length > 0
      ? `The nearest views: ${nearest.join(', ')}.`
      : 'SHOW TABLES lists those there are.';
  return analysisError(
    'TABLE_OR_VIEW_NOT_FOUND',
    `There is no table or view ${quoteName(name)}. ${advice}`,
  );
}

export function resolveNamedRelation(node: NamedRelation, context: Context): Plan {
  const { session, conf, database } = context;
  const name = resolveName(node.name, context);
  const commonTable =
    name.length === 1 ? context.commonTables?.get(conf.normalize(name[0])) : undefined;
  if (commonTable) return commonTable();
  const temporary = context.isStored ? undefined : session.findTemporaryView(name);
  if (temporary)
    return expandView(
      temporary,
      name.map((part) => conf.normalize(part)),
      context,
    );
  const table = resolveTable(
    session,
    database && name.length === 1 ? [database, ...name] : name,
    node.options,
  );
  if (!table) throw tableNotFound(name, context);
  if ('view' in table)
    return expandView(table.view, table.qualifiedName, { ...context, isStored: true });
  return qualified(scanPlan(table.source), table.qualifiedName);
}
