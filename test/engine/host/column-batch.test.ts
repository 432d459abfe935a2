import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packColumn, unpackColumn } from '../../../src/engine/host/column-batch.js';
import type { Datum } from '../../../src/engine/sql/types/datum.js';

const KINDS: fc.Arbitrary<Datum>[] = [
  fc.integer(),
  fc.double(),
  fc.constantFrom(0, -0),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  fc.bigInt(),
  fc.string({ unit: 'binary' }),
  fc.boolean(),
];

test('a packed column crosses threads unchanged', () => {
  const columns = KINDS.map((kind) => fc.array(fc.option(kind), { minLength: 60, maxLength: 80 }));
  const crossesUnchanged = (values: Datum[]): void => {
    expect(unpackColumn(structuredClone(packColumn(values)))).toEqual(values);
  };
  fc.assert(fc.property(fc.oneof(...columns), crossesUnchanged), { seed: 1 });
});
