/** Each quick path gives what the general one does. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JavaBigDecimal } from '../../../../src/engine/values/big-numbers/index.js';
import * as elementary from '../../../../src/engine/values/elementary-functions.js';
import {
  fixedNotation,
  plainFixedNotation,
} from '../../../../src/engine/values/text/format-numbers.js';
import { compileJavaRegex } from '../../../../src/engine/values/text/java-regex.js';
import { doubleOf, wholeOf } from '../../../../src/repl/scala/library/java/number-parsing.js';

const SEEDED = { seed: 1, numRuns: 1000 };
const textOf = (units: string) => fc.string({ unit: fc.constantFrom(...units), maxLength: 18 });

test('reading short numbers', () => {
  const property = fc.property(textOf('01234567890123456789.-'), (text) => {
    const isDecimal = /^-?(\d+\.?\d*|\.\d+)$/.test(text);
    expect(doubleOf(text)).toBe(isDecimal ? Number(text) : undefined);
    expect(wholeOf(text, 64)).toBe(/^-?\d+$/.test(text) ? BigInt(text) : undefined);
  });
  fc.assert(property, SEEDED);
});

test('splitting at a fixed text', () => {
  const property = fc.property(
    textOf('ab,,'),
    fc.constantFrom(',', ',,', 'a,'),
    fc.integer({ min: -1, max: 0 }),
    (text, separator, limit) => {
      const general = compileJavaRegex(`(?:${separator})`).split(text, limit);
      expect(compileJavaRegex(separator).split(text, limit)).toEqual(general);
    },
  );
  fc.assert(property, SEEDED);
});

test('%f without big numbers', () => {
  const property = fc.property(
    fc.nat(99_999_999),
    fc.nat(8),
    fc.nat(8),
    (digits, scale, places) => {
      const value = digits / 10 ** scale;
      const general = fixedNotation(JavaBigDecimal.ofDouble(value), places);
      expect(plainFixedNotation(value, places) ?? general).toBe(general);
    },
  );
  fc.assert(property, SEEDED);
});

test("the elementary functions stay within the last digit of V8's", () => {
  const expectClose = (actual: number, expected: number): void => {
    if (!Number.isFinite(expected) || expected === 0) expect(actual).toBe(expected);
    else expect(Math.abs(actual / expected - 1)).toBeLessThan(1e-15);
  };
  const argument = fc.oneof(
    fc.double(),
    fc.integer({ min: -7e8, max: 7e8 }).map((n) => n / 1e6),
  );
  const property = fc.property(argument, fc.integer({ min: -40, max: 40 }), (x, quarters) => {
    for (const name of ['exp', 'log', 'log10', 'sin', 'cos', 'tan'] as const) {
      expectClose(elementary[name](x), Math[name](x));
    }
    expectClose(elementary.pow(x, quarters / 4), x ** (quarters / 4));
  });
  fc.assert(property, SEEDED);
});

test('whole powers that a double can hold are exact', () => {
  for (let base = -30n; base <= 30n; base++) {
    for (let exponent = 0n; exponent <= 10n; exponent++) {
      expect(elementary.pow(Number(base), Number(exponent))).toBe(Number(base ** exponent));
    }
  }
});
