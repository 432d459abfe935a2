import type { Site } from '../implicits/candidates.js';
import type { Qualifier } from '../scopes/meaning.js';

/** Stands in the source for the name that is being completed. */
export const cursorName = 'Cursor$$';

export interface CursorPlace extends Site {
  readonly namespace: 'terms' | 'types' | 'both';
  readonly qualifier?: Qualifier;
}

/** Thrown, past every handler of compile errors, once typing has reached the cursor. */
export class CursorReached {
  constructor(readonly place: CursorPlace) {}
}

export function stopAtCursor(name: string, place: CursorPlace): void {
  if (name === cursorName) throw new CursorReached(place);
}
