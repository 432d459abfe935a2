import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withInputs } from '../../../../src/engine/sql/execution/query-scope.js';
import { querySql } from '../../../../src/engine/sql/execution/run-sql.js';
import {
  nativeRegex,
  plainTextRegex,
  type RegexUse,
} from '../../../../src/engine/sql/functions/families/strings/native-regex.js';
import { STRING } from '../../../../src/engine/sql/types/data-type.js';
import type { Datum } from '../../../../src/engine/sql/types/datum.js';
import { compileJavaRegex, type JavaRegex } from '../../../../src/engine/values/text/java-regex.js';

const PIECES = String.raw`a b é . ^ $ \s \S \d \W \. [ab] [^a] [\s1] [a-] (a|b) (?:ab) (b?) * + ? *? {2} {1,} | \b (?=a) (?i) B`;
const patterns = fc.string({
  unit: fc.constantFrom(...PIECES.split(' ')),
  minLength: 1,
  maxLength: 4,
});
const texts = fc.string({ unit: fc.constantFrom(...'aab1 .-é\n\r\v\u2028😀'), maxLength: 6 });
const cases = fc.sample(fc.tuple(patterns, texts), { seed: 11, numRuns: 4000 });

function expectAgreement(
  use: RegexUse,
  sql: string,
  inJava: (regex: JavaRegex, text: string) => Datum,
) {
  const native = cases.flatMap(([pattern, text]) => {
    const isPlain = /^[ -~\n\r\v]*$/.test(text) && !/[\n\r]$/.test(text) && !sql.includes('split');
    const translated =
      nativeRegex(pattern, use) ?? (isPlain ? plainTextRegex(pattern, use) : undefined);
    return translated === undefined ? [] : [[text, translated, pattern]];
  });
  const results = withInputs((inputs) =>
    querySql(`SELECT c2, c0, ${sql} FROM ${inputs.rows([STRING, STRING, STRING], native)}`),
  );
  expect(native.length).toBeGreaterThan(500);
  expect(results).toEqual(
    native.map(([text, , pattern]) => [pattern, text, inJava(compileJavaRegex(pattern), text)]),
  );
}

test('a pattern that stays in DuckDB matches where it does in Java', () => {
  expectAgreement({ testsOnly: true }, 'regexp_matches(c0, c1)', (regex, text) => regex.test(text));
  expectAgreement({}, 'regexp_extract(c0, c1)', (regex, text) => regex.find(text)?.group(0) ?? '');
});

test('a pattern that stays in DuckDB replaces and splits as it does in Java', () => {
  expectAgreement({ repeats: true }, "regexp_replace(c0, c1, '#', 'g')", (regex, text) =>
    regex.replaceAll(text, '#'),
  );
  expectAgreement({ repeats: true }, 'string_split_regex(c0, c1)', (regex, text) =>
    regex.split(text, -1),
  );
});
