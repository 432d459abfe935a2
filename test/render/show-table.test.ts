import { describe, expect, it } from 'vitest';
import { showTable } from '../../src/render/show-table.js';
import { planTree } from '../../src/render/trees.js';

const options = { rowCount: 20, truncate: 20, vertical: false };

describe('showTable', () => {
  it('counts wide characters as two columns', () => {
    expect(showTable(['名前'], [['a'], ['太郎丸']], options)).toBe(
      '+------+\n|  名前|\n+------+\n|     a|\n|太郎丸|\n+------+\n',
    );
  });

  it('escapes before it cuts, and says when rows are left out', () => {
    const text = showTable(['c'], [['a\nbcdef'], ['x']], { ...options, rowCount: 1, truncate: 6 });
    expect(text).toBe('+------+\n|     c|\n+------+\n|a\\n...|\n+------+\nonly showing top 1 row');
  });

  it('pads each line of a vertical record', () => {
    expect(showTable(['id', 'name'], [['1', 'Grace']], { ...options, vertical: true })).toBe(
      '-RECORD 0-----\n id   | 1     \n name | Grace \n',
    );
  });
});

describe('planTree', () => {
  it('joins a child to its parent past the children of earlier ones', () => {
    const node = (label: string, ...children: any[]) => ({ label, children });
    expect(planTree(node('Join', node('Filter', node('Left')), node('Right')))).toBe(
      'Join\n:- Filter\n:  +- Left\n+- Right\n',
    );
  });
});
