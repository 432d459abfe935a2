import type { Candidate, Completions } from '../../session/interpreter.js';
import type { Key } from '../input/keys.js';
import { replaceRange, type EditorState, type Menu } from './editor-state.js';

/** Types what all the candidates share, and opens the menu when there is a choice. */
export function applyCompletions(
  state: EditorState,
  { start, candidates }: Completions,
): EditorState {
  if (candidates.length === 0) return state;
  const texts = candidates.map(({ text }) => text);
  const shared = texts.reduce(commonPrefix);
  const isOnly = texts.every((text) => text === shared);
  const adds = isOnly || shared.length > state.cursor - start;
  const typed = adds ? replaceRange(state, start, state.cursor, shared) : state;
  // A second Tab on a finished name shows its signatures.
  if (isOnly && typed.text !== state.text) return typed;
  return { ...typed, menu: { start, candidates, selected: -1 } };
}

function commonPrefix(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** Undefined for a key that the menu leaves to the editor. */
export function reduceMenu(state: EditorState, menu: Menu, key: Key): EditorState | undefined {
  switch (key.command) {
    case 'tab':
    case 'down':
      return select(state, menu, menu.selected + 1);
    case 'backTab':
    case 'up':
      return select(state, menu, Math.max(menu.selected, 0) - 1);
    case 'escape':
      return { ...state, menu: undefined };
    case 'enter':
      return menu.selected < 0 ? undefined : { ...state, menu: undefined };
    default:
      return undefined;
  }
}

function select(state: EditorState, menu: Menu, index: number): EditorState {
  const selected = (index + menu.candidates.length) % menu.candidates.length;
  const chosen = replaceRange(state, menu.start, state.cursor, menu.candidates[selected].text);
  return { ...chosen, menu: { ...menu, selected } };
}

/** What is left of the menu after more of the word was typed. */
export function narrowMenu(state: EditorState, menu: Menu): Menu | undefined {
  const word = state.text.slice(menu.start, state.cursor).toLowerCase();
  const matches = (candidate: Candidate): boolean => candidate.text.toLowerCase().startsWith(word);
  const candidates = menu.candidates.filter(matches);
  return candidates.length > 0 ? { ...menu, candidates, selected: -1 } : undefined;
}
