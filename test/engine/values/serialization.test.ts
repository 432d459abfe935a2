import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxChar, boxDouble } from '../../../src/engine/values/boxes.js';
import { registerClass } from '../../../src/engine/values/class-registry.js';
import { None, Some } from '../../../src/engine/values/option.js';
import { fromBytes, toBytes } from '../../../src/engine/values/serialization/copy.js';
import { pack } from '../../../src/engine/values/serialization/shipment.js';
import { Tuple2 } from '../../../src/engine/values/tuples.js';

class Link {
  next: unknown = null;
  cache: unknown = 'warm';
}
class Socket {}
registerClass('$1.Link', Link, { displayName: 'Link', transient: { cache: null } });
registerClass('test.Socket', Socket, { serializable: false });

const codeUnits = fc
  .array(fc.nat(0xffff), { maxLength: 70, size: 'max' })
  .map((units) => String.fromCharCode(...units));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    fc.constantFrom(null, undefined, true, false, None),
    fc.integer(),
    fc.double(),
    fc.double().map(boxDouble),
    fc.bigInt(),
    fc.string(),
    codeUnits,
    fc.nat(0xffff).map(boxChar),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.tuple(tie('value'), tie('value')).map(([a, b]) => new Tuple2(a, b)),
    tie('value').map((inner) => new Some(inner)),
  ),
}));

test('every value comes back the same', () => {
  const roundTrip = (original: unknown) =>
    void expect(fromBytes(toBytes(original))).toStrictEqual(original);
  fc.assert(fc.property(value, roundTrip), { seed: 7, numRuns: 300 });
});

test('cycles and singletons keep their identity, and transient fields stay behind', () => {
  const link = new Link();
  link.next = [link, None];
  const copy = fromBytes<any>(toBytes(link));
  expect(copy.next[0]).toBe(copy);
  expect(copy.next[1]).toBe(None);
  expect(copy.cache).toBeNull();
});

test('a value that cannot travel is named, with the way to it', () => {
  const link = Object.assign(new Link(), { next: new Socket() });
  const cause = expect.objectContaining({
    detailMessage: 'test.Socket, which the task reaches as next',
  });
  expect(() => pack(link)).toThrow(
    expect.objectContaining({ message: 'Task not serializable', causedBy: cause }),
  );
});
