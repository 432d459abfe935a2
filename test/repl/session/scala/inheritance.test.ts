/** A parent's member may implement that of a trait which the parent never saw. */
import { expect, test } from 'vitest';
import { runEntries } from '../../../support/entries.js';

test('an inherited member serves the callers of an unrelated trait, or is refused', () => {
  const [field, overload, refused, overridden] = runEntries([
    '{ trait A { def name: String }; class P(val name: String); (new P("n") with A: A).name }',
    `{ class P { def f(x: Int) = 1; def f(x: String) = 2 }; trait A { def f(x: String): Int }
       val both = new P with A; ((both: A).f(""), both.f(0)) }`,
    '{ class P { def f = 1.0 }; trait A { def f: Any }; (new P with A: A).f }',
    `{ class P { def f = 1.0 }; trait A { def f: Any }
       class C extends P with A { override def f: Double = super.f }; (new C: A).f }`,
  ]);
  expect(field).toBe('val res: String = n');
  expect(overload).toBe('val res: (Int, Int) = (2,1)');
  expect(refused).toMatch(/\[SPARKLET_UNSUPPORTED\].*inheriting f from two/);
  expect(overridden).toBe(refused.replace(/\n.*/s, ''));
});
