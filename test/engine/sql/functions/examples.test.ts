import { expect, test } from 'vitest';
import { builtinFunctionNames } from '../../../../src/engine/sql/commands/function-listing.js';
import { exampleOf } from '../../../../src/engine/sql/functions/help.js';
import { runSql } from '../../../support/shell.js';

const MARK = '@@example@@';
const names = builtinFunctionNames();

test('every function has an example', () => {
  expect(names.filter((name) => !exampleOf(name))).toEqual([]);
});

test('every example runs, and gives the result that the help shows', () => {
  const examples = [
    ...new Map(names.flatMap((name) => exampleOf(name) ?? []).map((it) => [it.query, it])).values(),
  ];
  const input = examples.map(({ query }) => `${query};\nSELECT '${MARK}';\n`).join('');
  const { output, status } = runSql(input, { env: { TZ: 'Asia/Kolkata' } });
  const outputs = output.split(`${MARK}\n`);
  for (const [index, { query, result }] of examples.entries()) {
    const rows = outputs[index].trimEnd().replaceAll('\t', ', ').replaceAll('\n', '; ');
    if (result !== undefined) expect.soft(rows, query).toBe(result);
  }
  expect(status).toBe(0);
});
