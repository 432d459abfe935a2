import type { Key } from '../input/keys.js';
import { narrowMenu, reduceMenu } from './completion-menu.js';
import { replaceRange, suggestion, type EditorContext, type EditorState } from './editor-state.js';
import { reduceSearch, startSearch } from './history-search.js';
import { moveByRow } from './rows.js';
import * as motion from './text-motion.js';

/** Gives the key to an open search or menu. Undefined when there is none, or it passes the key on. */
export function reduceOverlay(
  state: EditorState,
  key: Key,
  context: EditorContext,
): EditorState | undefined {
  if (state.search) return reduceSearch(state, state.search, key, context.history);
  return state.menu && reduceMenu(state, state.menu, key);
}

export function withoutOverlay(state: EditorState): EditorState {
  return { ...state, menu: undefined, search: undefined };
}

/** The editor after a key. Enter and Tab, which need the driver, are the prompt's to handle. */
export function reduce(state: EditorState, key: Key, context: EditorContext): EditorState {
  const handled = reduceOverlay(state, key, context);
  if (handled) return handled;
  if (key.command !== 'insert') {
    return edit({ ...withoutOverlay(state), isTyping: false }, key, context);
  }
  const typed = insert(state, key.text);
  return { ...typed, menu: state.menu && narrowMenu(typed, state.menu) };
}

function insert(state: EditorState, text: string): EditorState {
  const isTyping = /^\w$/.test(text);
  const inserted = replaceRange(state, state.cursor, state.cursor, text);
  const undoStack = isTyping && state.isTyping ? state.undoStack : inserted.undoStack;
  return { ...inserted, undoStack, isTyping };
}

function edit(state: EditorState, key: Key, context: EditorContext): EditorState {
  const { text, cursor } = state;
  const moveTo = (offset: number): EditorState => ({ ...state, cursor: offset });
  const acceptOrMoveTo = (offset: number): EditorState => {
    const rest = suggestion(state, context.history);
    return rest === '' ? moveTo(offset) : insert(state, rest);
  };
  switch (key.command) {
    case 'left':
      return moveTo(motion.previousCharacter(text, cursor));
    case 'right':
      return acceptOrMoveTo(motion.nextCharacter(text, cursor));
    case 'wordLeft':
      return moveTo(motion.previousWord(text, cursor));
    case 'wordRight':
      return moveTo(motion.nextWord(text, cursor));
    case 'lineStart':
      return moveTo(motion.lineStart(text, cursor));
    case 'lineEnd':
      return acceptOrMoveTo(motion.lineEnd(text, cursor));
    case 'pageUp':
      return moveTo(0);
    case 'pageDown':
      return moveTo(text.length);
    case 'up':
      return moveVertically(state, -1, context);
    case 'down':
      return moveVertically(state, 1, context);
    case 'newline':
      return insert(state, '\n');
    case 'backspace':
      return replaceRange(state, motion.previousCharacter(text, cursor), cursor, '');
    case 'delete':
    case 'endOfInput':
      return replaceRange(state, cursor, motion.nextCharacter(text, cursor), '');
    case 'killToEnd':
      return kill(
        state,
        cursor,
        Math.max(motion.lineEnd(text, cursor), motion.nextCharacter(text, cursor)),
      );
    case 'killToStart':
      return kill(state, motion.lineStart(text, cursor), cursor);
    case 'killWordLeft':
      return kill(state, motion.previousWord(text, cursor), cursor);
    case 'killToSpace':
      return kill(state, motion.previousSpace(text, cursor), cursor);
    case 'killWordRight':
      return kill(state, cursor, motion.nextWord(text, cursor));
    case 'yank':
      return insert(state, state.killed);
    case 'transpose':
      return transpose(state);
    case 'undo':
      return { ...state, ...state.undoStack.at(-1), undoStack: state.undoStack.slice(0, -1) };
    case 'search':
      return startSearch(state);
    default:
      return state;
  }
}

function kill(state: EditorState, from: number, to: number): EditorState {
  return {
    ...replaceRange(state, from, to, ''),
    killed: state.text.slice(from, to) || state.killed,
  };
}

function transpose(state: EditorState): EditorState {
  const { text, cursor } = state;
  const isAtEnd = cursor === motion.lineEnd(text, cursor);
  const middle = isAtEnd ? motion.previousCharacter(text, cursor) : cursor;
  const from = motion.previousCharacter(text, middle);
  const to = motion.nextCharacter(text, middle);
  return replaceRange(state, from, to, text.slice(middle, to) + text.slice(from, middle));
}

/** Past the first or last row, and from the end of an entry just recalled, it browses history. */
function moveVertically(
  state: EditorState,
  step: number,
  { history, width }: EditorContext,
): EditorState {
  const { recalled, text } = state;
  const isBrowsing = recalled && history[recalled.index] === text && state.cursor === text.length;
  const cursor = isBrowsing ? undefined : moveByRow(text, state.cursor, step, width);
  if (cursor !== undefined) return { ...state, cursor };
  const index = (recalled?.index ?? history.length) + step;
  if (index < 0 || index > history.length) return state;
  const draft = recalled?.draft ?? text;
  const shown = replaceRange(state, 0, text.length, history[index] ?? draft);
  return { ...shown, recalled: index < history.length ? { index, draft } : undefined };
}
