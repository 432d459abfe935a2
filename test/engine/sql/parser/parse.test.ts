import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { columnText } from '../../../../src/engine/api/column-text.js';
import { isSparkThrowable } from '../../../../src/engine/errors/spark-errors.js';
import { KEYWORDS } from '../../../../src/engine/sql/parser/keywords.js';
import {
  parseExpression,
  parseSchema,
  parseStatement,
} from '../../../../src/engine/sql/parser/parse.js';
import { splitStatements } from '../../../../src/engine/sql/parser/split-statements.js';
import { catalogString } from '../../../../src/engine/sql/types/type-names.js';

function failureOf(sql: string): any {
  try {
    parseStatement(sql);
  } catch (error) {
    return error;
  }
  return undefined;
}

describe('expressions', () => {
  it.each([
    ['1 + 2 * 3 - 4', '-(+(1, *(2, 3)), 4)'],
    ['a | b & c << 1 = d', '=(|(a, &(b, <<(c, 1))), d)'],
    ['NOT a = 1 OR b AND c', 'or(!(=(a, 1)), and(b, c))'],
    ['a AND b AND c AND d', 'and(and(a, b), and(c, d))'],
    ['a >>> 1 > 2', '>(>>>(a, 1), 2)'],
    ['-a::array<array<int>>', '-(CAST(a AS ARRAY<ARRAY<INT>>))'],
    ['a NOT BETWEEN 1 AND 2 AND b', 'and(!(between(a, 1, 2)), b)'],
    ['`a``b`.c[0].d', "`a``b`.c[0]['d']"],
  ])('reads %s', (sql, tree) => {
    expect(columnText(parseExpression(sql))).toBe(tree);
  });

  it('keeps any text that is quoted with backslashes', () => {
    const roundTrip = fc.property(fc.string({ unit: 'binary' }), (text) => {
      const quoted = `'${text.replace(/['\\$]/g, '\\$&')}'`;
      expect(parseExpression(quoted)).toMatchObject({ kind: 'literal', value: text });
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 200 });
  });

  it('takes every keyword as the name of a column', () => {
    const rejected = KEYWORDS.filter((word) => failureOf(`SELECT t.${word}, 1 AS ${word} FROM t`));
    expect(rejected).toEqual([]);
  });

  it('reads a long list', () => {
    const items = Array.from({ length: 10_000 }, (_, index) => index);
    expect((parseExpression(`a IN (${items})`) as any).args).toHaveLength(10_001);
  });
});

describe('errors', () => {
  it('points at the token that does not fit', () => {
    const { condition, position } = failureOf('SELECT a FROM t GROUP BY a HAVING )');
    expect([condition, position.start, position.end]).toEqual(['PARSE_SYNTAX_ERROR', 34, 35]);
  });

  it.each([
    ['BEGIN DECLARE c CURSOR FOR SELECT 1; END', 'cursors'],
    ["SELECT 'a' COLLATE UNICODE", 'collations'],
    ['SELECT CAST(1 AS VARIANT)', 'VARIANT'],
    ["SELECT TIME '10:00'", 'TIME'],
    ["SELECT TRANSFORM (a) USING 'cat' FROM t", 'script transforms'],
    ['SELECT * FROM t VERSION AS OF 1', 'time travel'],
  ])('refuses %s by name', (sql, feature) => {
    const error = failureOf(sql);
    expect(error.condition).toBe('SPARKLET_UNSUPPORTED');
    expect(error.message).toContain(feature);
  });

  it('gives nothing but its own errors for a jumble of tokens', () => {
    const symbols = [
      '(',
      ')',
      ',',
      '.',
      '*',
      '-',
      '=',
      '>',
      "'a'",
      '1',
      '`b`',
      '|>',
      '[',
      ':',
      ';',
    ];
    const words =
      'SELECT FROM AS BY GROUP ORDER JOIN ON IN NOT CASE WHEN INTERVAL DAY TABLE x'.split(' ');
    const opening = fc.constantFrom(
      'SELECT',
      'FROM',
      'WITH',
      'CREATE',
      'ALTER TABLE',
      'INSERT INTO',
      'SHOW',
      'SET',
    );
    const jumble = fc.array(fc.constantFrom(...symbols, ...words), { maxLength: 8 });
    const onlyOwnErrors = fc.property(opening, jumble, (first, tokens) => {
      const error = failureOf([first, ...tokens].join(' '));
      return error === undefined || isSparkThrowable(error);
    });
    fc.assert(onlyOwnErrors, { seed: 2, numRuns: 2000 });
  });
});

describe('schemas', () => {
  it.each([
    ['a INT, `b c` ARRAY<STRING> NOT NULL', 'struct<a:int,b c:array<string>>'],
    ['struct<a: decimal(5, 2), b map<int, date>>', 'struct<a:decimal(5,2),b:map<int,date>>'],
    ['date date, interval interval day to hour', 'struct<date:date,interval:interval day to hour>'],
  ])('reads %s', (ddl, type) => {
    expect(catalogString(parseSchema(ddl))).toBe(type);
  });
});

describe('splitStatements', () => {
  it('splits only at semicolons that are tokens', () => {
    const { statements, rest } = splitStatements(
      "SELECT ';' -- ;\n; /* ; /* ; */ */ ; SELECT `;`; SELECT 'a;",
    );
    expect(statements).toEqual(["SELECT ';' -- ;", 'SELECT `;`']);
    expect(rest).toBe(" SELECT 'a;");
  });

  it('keeps a script whole', () => {
    const script = 'BEGIN IF a THEN SELECT CASE WHEN b THEN 1 END; END IF; END';
    expect(splitStatements(`${script}; SELECT 2;`).statements).toEqual([script, 'SELECT 2']);
  });
});
