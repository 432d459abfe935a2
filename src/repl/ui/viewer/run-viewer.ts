import type { RowBatch, ViewAction } from '../../session/protocol.js';
import type { Keyboard } from '../input/keyboard.js';
import { CLEAR_SCREEN, LiveArea } from '../view/live-area.js';
import { pageSize, scroll, viewerLines, type Viewer } from './viewer-state.js';

export interface TableToView extends ViewAction {
  fetch(count: number): Promise<RowBatch>;
}

const ENTER_SECOND_SCREEN = '\x1b[?1049h\x1b[H';
const LEAVE_SECOND_SCREEN = '\x1b[?1049l';

function leaveSecondScreen(): void {
  process.stdout.write(LEAVE_SECOND_SCREEN);
}

async function withRowsInSight(viewer: Viewer, table: TableToView, page: number): Promise<Viewer> {
  const missing = viewer.top + page + 1 - viewer.rows.length;
  const batch = missing > 0 && !viewer.hasAll ? await table.fetch(missing + 4 * page) : undefined;
  const rows = batch ? viewer.rows.concat(batch.rows) : viewer.rows;
  const top = Math.max(0, Math.min(viewer.top, rows.length - page));
  return {
    ...viewer,
    rows,
    top,
    hasAll: batch?.isLast ?? viewer.hasAll,
    failure: batch?.failure ?? viewer.failure,
  };
}

/** A scrollable table on the terminal's second screen, which leaves the scrollback as it was. */
export async function runViewer(table: TableToView, keyboard: Keyboard): Promise<void> {
  const area = new LiveArea();
  const page = (): number => pageSize(process.stdout.rows);
  let viewer: Viewer | undefined = {
    columns: table.columns,
    rows: table.first.rows,
    hasAll: table.first.isLast,
    top: 0,
    left: 0,
  };
  const draw = (): void =>
    area.show({ lines: viewerLines(viewer!, process.stdout.columns, page()) });
  const redraw = (): void => {
    area.close();
    process.stdout.write(CLEAR_SCREEN);
    draw();
  };
  process.stdout.write(ENTER_SECOND_SCREEN);
  process.stdout.on('resize', redraw);
  process.on('exit', leaveSecondScreen);
  while (viewer) {
    viewer = await withRowsInSight(viewer, table, page());
    draw();
    viewer = scroll(viewer, await keyboard.next(), page());
  }
  process.stdout.off('resize', redraw);
  process.off('exit', leaveSecondScreen);
  area.close();
  leaveSecondScreen();
}
