import type { Candidate } from '../../session/interpreter.js';

export interface Snapshot {
  readonly text: string;
  readonly cursor: number;
}

export interface Menu {
  /** Where the word that is being completed starts. */
  readonly start: number;
  readonly candidates: readonly Candidate[];
  /** -1 until the user moves into the menu. */
  readonly selected: number;
}

export interface Search {
  readonly query: string;
  readonly failed: boolean;
  readonly original: Snapshot;
}

export interface EditorState extends Snapshot {
  readonly undoStack: readonly Snapshot[];
  /** Whether the last key added to a word, so that undo takes the word back whole. */
  readonly isTyping: boolean;
  readonly killed: string;
  /** The history entry on show, and the text that was there before browsing began. */
  readonly recalled?: { readonly index: number; readonly draft: string };
  readonly menu?: Menu;
  readonly search?: Search;
}

export interface EditorContext {
  readonly history: readonly string[];
  /** Columns for the text, beside the prompt. */
  readonly width: number;
}

export const EMPTY_EDITOR: EditorState = {
  text: '',
  cursor: 0,
  undoStack: [],
  isTyping: false,
  killed: '',
};

const UNDO_DEPTH = 200;

/** Replaces a stretch of the text, as one step of undo, and puts the cursor after it. */
export function replaceRange(
  state: EditorState,
  from: number,
  to: number,
  text: string,
): EditorState {
  if (from === to && text === '') return state;
  const before = { text: state.text, cursor: state.cursor };
  return {
    ...state,
    text: state.text.slice(0, from) + text + state.text.slice(to),
    cursor: from + text.length,
    undoStack: [...state.undoStack.slice(-UNDO_DEPTH), before],
    isTyping: false,
  };
}

/** The rest of the latest history entry that starts with the text. */
export function suggestion(state: EditorState, history: readonly string[]): string {
  const { text, cursor, menu, search } = state;
  if (text.trim() === '' || cursor < text.length || menu || search) return '';
  const entry = history.findLast((past) => past.length > text.length && past.startsWith(text));
  return entry?.slice(text.length) ?? '';
}
