import { printOut } from '../../../engine/runtime/output.js';
import { collectRows } from '../../../engine/sql/execution/execute.js';
import type { Statement } from '../../../engine/sql/parser/statement.js';
import type { Plan } from '../../../engine/sql/plan/plan.js';
import type { SessionState } from '../../../engine/sql/session/session-state.js';
import type { DatumRow } from '../../../engine/sql/types/datum.js';
import { valuePrinter } from './value-text.js';

const DESCRIPTION_WIDTH = 20;
const HEADER_SETTINGS = ['spark.sql.cli.print.header', 'hive.cli.print.header'];

function lineWriter(
  statement: Statement,
  plan: Plan,
  { conf }: SessionState,
): (row: DatumRow) => string {
  const kind = statement.kind === 'command' ? statement.command.kind : statement.kind;
  if (kind === 'showTables' || kind === 'showViews') return ([, name]) => name as string;
  const printers = plan.output.map(({ type }) => valuePrinter(type, conf));
  if ((kind === 'describeQuery' || kind === 'describeTable') && printers.length === 3) {
    return (row) => row.map((text) => String(text ?? '').padEnd(DESCRIPTION_WIDTH)).join('\t');
  }
  return (row) => printers.map((print, index) => print(row[index])).join('\t');
}

/** Prints the result as Spark's own `spark-sql` does, and gives its number of rows. */
export function printWithTabs(statement: Statement, plan: Plan, session: SessionState): number {
  const rows = collectRows(plan, session);
  const hasHeader = HEADER_SETTINGS.some((setting) => session.conf.getBoolean(setting));
  if (hasHeader && plan.output.length > 0) {
    printOut(`${plan.output.map(({ name }) => name).join('\t')}\n`);
  }
  const lineOf = lineWriter(statement, plan, session);
  for (const row of rows) printOut(`${lineOf(row)}\n`);
  return rows.length;
}
