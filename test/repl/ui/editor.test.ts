import { describe, expect, test } from 'vitest';
import { applyCompletions } from '../../../src/repl/ui/editor/completion-menu.js';
import { EMPTY_EDITOR, suggestion } from '../../../src/repl/ui/editor/editor-state.js';
import { highlight } from '../../../src/repl/ui/editor/highlight.js';
import { reduce } from '../../../src/repl/ui/editor/reduce.js';
import { KeyParser } from '../../../src/repl/ui/input/key-parser.js';
import { buildFrame } from '../../../src/repl/ui/view/frame.js';

const history = ['val a = 1', 'df.show()', 'val b =\n  2'];
const [UP, DOWN, RIGHT, LEFT] = ['A', 'B', 'C', 'D'].map((letter) => `\x1b[${letter}`);

function press(chunks: string[], from = EMPTY_EDITOR) {
  const parser = new KeyParser();
  const keys = chunks.flatMap((chunk) => parser.parse(chunk));
  return keys.reduce((state, key) => reduce(state, key, { history, width: 10 }), from);
}

/** The text, with a bar at the cursor. */
function after(...chunks: string[]) {
  const { text, cursor } = press(chunks);
  return `${text.slice(0, cursor)}|${text.slice(cursor)}`;
}

describe('keys', () => {
  test('a paste is one insertion, with or without brackets, however it is cut', () => {
    const parser = new KeyParser();
    const pieces = ['\x1b[20', '0~a\r\n\tb', '\x1b[201~'];
    expect(pieces.flatMap((piece) => parser.parse(piece))).toEqual([
      { command: 'insert', text: 'a\n\tb' },
    ]);
    expect(parser.parse('a\r\t.b\r')).toEqual([
      { command: 'insert', text: 'a\n\t.b' },
      { command: 'enter' },
    ]);
    expect(parser.parse('df.\t')).toEqual([{ command: 'insert', text: 'df.' }, { command: 'tab' }]);
  });

  test('unknown escape sequences type nothing', () => {
    expect(after('a', '\x1b[15~', '\x1bq', 'b')).toBe('ab|');
  });
});

describe('editing', () => {
  test('moves and deletes by whole characters', () => {
    expect(after('a👨‍👩‍👧界', LEFT, LEFT)).toBe('a|👨‍👩‍👧界');
    expect(after('ae\u0301', '\x7f')).toBe('a|');
  });

  test('kills, yanks, transposes and undoes', () => {
    expect(after('one two.x', '\x17')).toBe('one |');
    expect(after('one two', '\x1bb', '\x0b', '\x01', '\x19')).toBe('two|one ');
    expect(after('ab', '\x14')).toBe('ba|');
    expect(after('a', 'b', ' ', 'c', 'd', '\x1f')).toBe('ab |');
  });

  test('keeps its column over wide characters and wrapped rows', () => {
    expect(after('界界界\nabcd', UP)).toBe('界界|界\nabcd');
    expect(after('0123456789abc', UP)).toBe('012|3456789abc');
  });
});

describe('history', () => {
  test('recalls whole entries and gives the draft back', () => {
    expect(after('x', UP)).toBe('val b =\n  2|');
    expect(after('x', UP, UP)).toBe('df.show()|');
    expect(after('x', UP, DOWN)).toBe('x|');
  });

  test('searches backwards, and Ctrl-G gives up', () => {
    expect(after('\x12', 'val', '\x12')).toBe('|val a = 1');
    expect(after('x', '\x12', 'show', '\x07')).toBe('x|');
  });

  test('suggests the rest of an entry, which the right arrow takes', () => {
    expect(suggestion(press(['df']), history)).toBe('.show()');
    expect(after('df', RIGHT)).toBe('df.show()|');
  });
});

test('completion types the shared start, then cycles and narrows', () => {
  const candidates = [{ text: 'createA' }, { text: 'createB' }];
  const opened = applyCompletions(press(['x.c']), { start: 2, candidates });
  expect(opened.text).toBe('x.create');
  expect(press(['\t', '\t'], opened).text).toBe('x.createB');
  expect(press(['b'], opened).menu?.candidates).toEqual([{ text: 'createB' }]);
});

test('highlights SQL inside spark.sql, and only there', () => {
  const code = 'val q = spark.sql("select 1") + "select"';
  const styled = highlight(code, 'scala').map(
    ({ start, end, style }) => `${style} ${code.slice(start, end)}`,
  );
  expect(styled).toEqual(
    expect.arrayContaining(['keyword val', 'keyword select', 'number 1', 'string "select"']),
  );
});

test('a long entry is drawn as a window around the cursor', () => {
  const text = Array.from({ length: 2000 }, (_, line) => `line${line}`).join('\n');
  const labels = ['> ', '| '] as const;
  const frame = buildFrame(press([text]), {
    language: 'scala',
    labels,
    columns: 80,
    height: 24,
    suggestion: '',
  });
  expect(frame.lines.length).toBeLessThan(24);
  expect(frame.lines[frame.cursor.y]).toContain('line1999');
});
