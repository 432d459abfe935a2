import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { AnalysisException } from '../../errors/spark-errors.js';
import type { SaveRequest } from '../../sources/data-source.js';
import { indexOfField, requireDistinctNames } from '../../sources/files/file-format.js';
import { flagOption, integerOption, textOption, type Options } from '../../sources/options.js';
import { withLoweredPlan } from '../../sql/execution/execute.js';
import { streamSql } from '../../sql/execution/run-sql.js';
import { parseSchema } from '../../sql/parser/parse.js';
import { findNodes } from '../../sql/plan/find-nodes.js';
import type { Scan } from '../../sql/plan/plan.js';
import { batchesOf } from '../bridge/row-batches.js';
import type { TableWrite } from './client/table-write.js';
import { quoteColumn, serverTypeName } from './dialect.js';
import { requireOption, targetOfOptions } from './jdbc-options.js';
import { jdbcClient } from './jdbc-rows.js';
import type { Target, Vendor } from './target.js';

const ISOLATION_LEVEL = /^(NONE|READ_(UN)?COMMITTED|REPEATABLE_READ|SERIALIZABLE)$/;

/** What follows the name in CREATE TABLE. */
function definitionOf(vendor: Vendor, { plan, options, session }: SaveRequest): string {
  const { caseSensitive } = session.conf;
  const text = textOption(options, 'createTableColumnTypes');
  const chosen = text ? parseSchema(text, session.conf).fields : [];
  const stray = chosen.find(({ name }) => indexOfField(plan.output, name, caseSensitive) < 0);
  if (stray) {
    throw new AnalysisException(`createTableColumnTypes names ${stray.name}, which is no column.`);
  }
  const columns = plan.output.map(({ name, type, nullable }) => {
    const given = chosen[indexOfField(chosen, name, caseSensitive)]?.type;
    const typeName = serverTypeName(vendor, given ?? type);
    // Unless told, older MySQL makes a TIMESTAMP column NOT NULL, and stores the time for NULL.
    return `${quoteColumn(vendor, name)} ${typeName} ${nullable ? 'NULL' : 'NOT NULL'}`;
  });
  return `(${columns.join(', ')}) ${textOption(options, 'createTableOptions') ?? ''}`;
}

function isolationOf(options: Options): string | undefined {
  const level = textOption(options, 'isolationLevel') ?? 'NONE';
  if (ISOLATION_LEVEL.test(level)) return level === 'NONE' ? undefined : level.replace('_', ' ');
  throw new IllegalArgumentException(`There is no isolationLevel "${level}".`);
}

function describeWrite(target: Target, request: SaveRequest): TableWrite {
  const { plan, options, mode, session } = request;
  const { caseSensitive } = session.conf;
  const batchSize = integerOption(options, 'batchsize', 1000);
  if (batchSize < 1) throw new IllegalArgumentException('The option batchsize must be positive.');
  if (plan.output.length === 0) throw new AnalysisException('A table needs at least one column.');
  requireDistinctNames(
    plan.output.map(({ name }) => name),
    caseSensitive,
  );
  for (const { type } of plan.output) serverTypeName(target.vendor, type);
  return {
    target,
    table: requireOption(options, 'dbtable'),
    mode,
    columns: plan.output.map(({ name, type }) => ({ name, type })),
    caseSensitive,
    definition: definitionOf(target.vendor, request),
    comment: textOption(options, 'tableComment'),
    truncates: flagOption(options, 'truncate'),
    cascades: flagOption(options, 'cascadeTruncate'),
    isolation: isolationOf(options),
    batchSize,
  };
}

export function saveToJdbc(request: SaveRequest): void {
  const { plan, session, options, mode } = request;
  const write = describeWrite(targetOfOptions(options), request);
  if (mode !== 'append' && mode !== 'overwrite' && jdbcClient.call('exists', write)) {
    if (mode === 'ignore') return;
    const advice = 'Choose .mode("append") or .mode("overwrite"), or another name.';
    throw new AnalysisException(`The table ${write.table} exists already. ${advice}`);
  }
  // The write's locks could block a read of the same table for ever, so such a read goes first.
  const mayReadTable = findNodes<Scan>(plan, 'scan').some(
    ({ source }) => source.insert !== undefined,
  );
  withLoweredPlan(plan, session, (sql, inputs) => {
    const rows = streamSql(mayReadTable ? `SELECT * FROM ${inputs.materialize(sql)}` : sql);
    const types = write.columns.map(({ type }) => type);
    jdbcClient.feed('write', batchesOf(rows, types), write);
  });
}
