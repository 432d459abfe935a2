import { printOut } from '../../../engine/runtime/output.js';
import { execute } from '../../../engine/sql/execution/execute.js';
import type { Plan } from '../../../engine/sql/plan/plan.js';
import type { SessionState } from '../../../engine/sql/session/session-state.js';
import type { DatumRow } from '../../../engine/sql/types/datum.js';
import { simpleString } from '../../../engine/sql/types/type-names.js';
import { isNumeric } from '../../../engine/sql/types/type-relations.js';
import { boxedTable } from '../../../render/boxed-table.js';
import { valuePrinter } from './value-text.js';

const MOST_ROWS_SETTING = 'sparklet.cli.maxRows';
const DEFAULT_MOST_ROWS = 100;

export interface Shown {
  readonly rowCount: number;
  /** What the table leaves out, in words. */
  readonly omissions: readonly string[];
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A plan or a definition reads better as it is than inside a box. */
function isLongText(plan: Plan, rows: readonly DatumRow[]): boolean {
  const isOneValue = plan.kind === 'local' && plan.output.length === 1 && rows.length === 1;
  return isOneValue && typeof rows[0][0] === 'string' && rows[0][0].includes('\n');
}

export function printBoxed(plan: Plan, session: SessionState, width: number): Shown {
  const mostRows = session.conf.getNumber(MOST_ROWS_SETTING) || DEFAULT_MOST_ROWS;
  const rows: DatumRow[] = [];
  let rowCount = 0;
  for (const row of execute(plan, session)) {
    if (rowCount++ < mostRows || plan.kind === 'local') rows.push(row);
  }
  if (plan.output.length === 0) return { rowCount, omissions: [] };
  if (isLongText(plan, rows)) {
    printOut(`${(rows[0][0] as string).trimEnd()}\n`);
    return { rowCount, omissions: [] };
  }
  const columns = plan.output.map(({ name, type }, index) => {
    const print = valuePrinter(type, session.conf);
    const cells = rows.map((row) => print(row[index]));
    return { name, type: simpleString(type), alignsRight: isNumeric(type), cells };
  });
  const { text, hiddenColumns, cutsValues } = boxedTable(columns, width);
  printOut(`${text}\n`);
  const omissions = [
    rows.length < rowCount && `the first ${rows.length} shown, as ${MOST_ROWS_SETTING} says`,
    hiddenColumns > 0 && `${counted(hiddenColumns, 'more column')} past the right edge`,
    cutsValues && 'long values cut to fit',
  ];
  return { rowCount, omissions: omissions.filter((omission) => omission !== false) };
}
