import { afterAll, expect, test } from 'vitest';
import { settleHost } from '../../../../src/engine/runtime/host-work.js';
import {
  Cancelled,
  clearCancel,
  requestCancel,
} from '../../../../src/engine/runtime/cancellation.js';
import { evaluateSql, querySql, streamSql } from '../../../../src/engine/sql/execution/run-sql.js';
import { raise } from '../../../../src/engine/sql/lowering/sql-errors.js';

const ENDLESS = 'range(1000000000000)';

afterAll(() => settleHost());

test('leaving a stream early stops its query, and other queries run meanwhile', () => {
  const seen = [];
  for (const [value] of streamSql(`SELECT range FROM ${ENDLESS}`)) {
    if (seen.push(evaluateSql(`${value} + 10`)) === 3) break;
  }
  expect(seen).toEqual([10, 11, 12]);
});

test('a failure in the middle of a stream is not taken for its end', () => {
  const failure = raise('runtime', 'USER_RAISED_EXCEPTION', 'late');
  const sql = `SELECT CASE WHEN range = 400000 THEN ${failure} ELSE range END FROM range(500000)`;
  expect(() => querySql(sql)).toThrow('[USER_RAISED_EXCEPTION] late');
});

test("an unexpected failure shows none of DuckDB's words", () => {
  expect(() => querySql('SELECT no_such_column')).toThrow(
    /^\[SPARKLET_INTERNAL_ERROR\](?!.*(no_such_column|Binder))/s,
  );
});

test('DuckDB fetches no extension', () => {
  const sql =
    "current_setting('autoinstall_known_extensions') OR current_setting('autoload_known_extensions')";
  expect(evaluateSql(sql)).toBe(false);
});

test('Ctrl-C interrupts a query, and the next one runs', () => {
  requestCancel();
  expect(() => querySql(`SELECT max(hash(range)) FROM ${ENDLESS}`)).toThrow(Cancelled);
  clearCancel();
  expect(evaluateSql('1 + 1')).toBe(2);
});
