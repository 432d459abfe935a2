import type { Key } from '../input/keys.js';
import type { EditorState, Search } from './editor-state.js';

export function startSearch(state: EditorState): EditorState {
  const original = { text: state.text, cursor: state.cursor };
  return { ...state, recalled: undefined, search: { query: '', failed: false, original } };
}

/** Undefined for a key that ends the search and then acts on the entry that was found. */
export function reduceSearch(
  state: EditorState,
  search: Search,
  key: Key,
  history: readonly string[],
): EditorState | undefined {
  const shown = state.recalled?.index ?? history.length;
  const find = (query: string, before: number, skipped?: string): EditorState => {
    const index = history.findLastIndex(
      (entry, i) => i < before && entry !== skipped && entry.includes(query),
    );
    const searched = { ...state, search: { ...search, query, failed: index < 0 } };
    if (index < 0) return searched;
    const text = history[index];
    const recalled = { index, draft: search.original.text };
    return { ...searched, text, cursor: text.indexOf(query), recalled };
  };
  switch (key.command) {
    case 'insert':
      return find(search.query + key.text, shown + 1);
    case 'backspace':
      return find([...search.query].slice(0, -1).join(''), history.length);
    case 'search':
      return find(search.query, shown, state.text);
    case 'escape':
      return { ...state, ...search.original, search: undefined, recalled: undefined };
    default:
      return undefined;
  }
}
