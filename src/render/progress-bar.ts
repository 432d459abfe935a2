export interface BarFigures {
  readonly stageId?: number;
  readonly done: number;
  readonly total: number;
  readonly seconds: number;
}

const WIDEST_BAR = 40;

export function progressBar(
  { stageId, done, total, seconds }: BarFigures,
  columns: number,
): string {
  const share = Math.min(1, done / total);
  const label = stageId === undefined ? 'Query' : `Stage ${stageId}`;
  const amount = stageId === undefined ? `${Math.floor(100 * share)}%` : `${done}/${total} tasks`;
  const figures = `${amount}  ${seconds.toFixed(1)} s`;
  const width = Math.max(0, Math.min(WIDEST_BAR, columns - label.length - figures.length - 3));
  const filled = Math.floor(width * share);
  return `${label} ${'█'.repeat(filled)}${'░'.repeat(width - filled)} ${figures}`;
}
