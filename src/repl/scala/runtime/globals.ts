/** Holds a top-level value. It is undefined until the definition has run. */
export interface Cell {
  value: unknown;
}

const cells = new Map<string, Cell>();

export function globalCell(id: string): Cell {
  let cell = cells.get(id);
  if (!cell) cells.set(id, (cell = { value: undefined }));
  return cell;
}

export function installCell(id: string, cell: Cell): void {
  cells.set(id, cell);
}
