import { toThrowable } from '../../../engine/errors/to-throwable.js';
import { isControlFlow } from '../../../engine/runtime/control-flow.js';
import { execute } from '../../../engine/sql/execution/execute.js';
import { simpleString } from '../../../engine/sql/types/type-names.js';
import { isNumeric } from '../../../engine/sql/types/type-relations.js';
import type { RowBatch } from '../protocol.js';
import type { Shell } from '../shell.js';
import { refuse, type Command } from './command.js';
import { cellTexts, datasetFrom } from './dataset-argument.js';

const FIRST_ROWS = 200;

/** The query behind the table on show. It runs only as far as the user scrolls. */
let rowsOnShow: Generator<string[], void> | undefined;

function nextRows(count: number): RowBatch {
  const rows: string[][] = [];
  while (rows.length < count) {
    const next = rowsOnShow?.next();
    if (!next || next.done) return { rows, isLast: true };
    rows.push(next.value);
  }
  return { rows, isLast: false };
}

export function fetchRows(count: number): RowBatch {
  try {
    return nextRows(count);
  } catch (error) {
    return {
      rows: [],
      isLast: true,
      failure: isControlFlow(error) ? 'Interrupted.' : toThrowable(error).toString(),
    };
  }
}

export function closeView(): void {
  rowsOnShow?.return();
  rowsOnShow = undefined;
}

function view(shell: Shell, argument: string): boolean {
  if (!shell.interactive) return refuse(':view needs a terminal. Use show() here.');
  closeView();
  const dataset = datasetFrom(shell, argument);
  if (!dataset) return false;
  rowsOnShow = (function* () {
    for (const row of execute(dataset.plan, dataset.session.state)) yield cellTexts(dataset, row);
  })();
  const columns = dataset.plan.output.map(({ name, type }) => ({
    name,
    type: simpleString(type),
    isNumeric: isNumeric(type),
  }));
  shell.action = { kind: 'view', columns, first: nextRows(FIRST_ROWS) };
  return true;
}

export const VIEW_COMMAND: Command = {
  name: 'view',
  argument: '<df>',
  help: 'scroll through a DataFrame',
  run: view,
};
