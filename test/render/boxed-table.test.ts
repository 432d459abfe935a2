import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { boxedTable, type BoxedColumn } from '../../src/render/boxed-table.js';

function column(name: string, cells: string[], alignsRight = false): BoxedColumn {
  return { name, type: alignsRight ? 'int' : 'string', alignsRight, cells };
}

test('each column has its name and type, and control characters are spelled out', () => {
  const { text } = boxedTable(
    [column('age', ['7', '30'], true), column('name', ['张三', 'a\nb\x1b'])],
    80,
  );
  expect(text.split('\n')).toEqual([
    '┌─────┬────────┐',
    '│ age │ name   │',
    '│ int │ string │',
    '├─────┼────────┤',
    '│   7 │ 张三   │',
    '│  30 │ a\\nb␛  │',
    '└─────┴────────┘',
  ]);
});

test('a wide table fits, and tells what it left out', () => {
  const columns = Array.from({ length: 9 }, (_, index) => column(`c${index}`, ['数据'.repeat(20)]));
  const { text, hiddenColumns, cutsValues } = boxedTable(columns, 60);
  expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(60);
  expect({ hiddenColumns, cutsValues }).toEqual({ hiddenColumns: 6, cutsValues: true });
  expect(text).toContain('数据数…');
});

test('a long table is one box', () => {
  const cells = Array.from({ length: 120 }, (_, index) => String(index));
  const lines = boxedTable([column('n', cells, true)], 80).text.split('\n');
  expect(lines.slice(4, -1).map((line) => line.replace(/\D/g, ''))).toEqual(cells);
});
