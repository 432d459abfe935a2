/** The companions of Ordering and Numeric, and the operators that they lend to any type. */
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import { unboxDouble } from '../../../../engine/values/boxes.js';
import {
  findObject,
  objectNameOf,
  registerClass,
  registerObject,
} from '../../../../engine/values/class-registry.js';
import type { Numeric } from '../../../../engine/values/numeric.js';
import { Ordered } from '../../../../engine/values/ordered.js';
import {
  compareDoubles,
  compareNaturally,
  ComparingOrdering,
  doubleOrdering,
  LessThanOrdering,
  LexicalOrdering,
  naturalOrdering,
  Ordering,
  TupleOrdering,
  type Comparator,
} from '../../../../engine/values/ordering.js';

/** As the hardware compares: every test on NaN fails, and the two zeros are equal. */
class IeeeOrdering extends Ordering {
  compare(left: unknown, right: unknown): number {
    return compareDoubles(unboxDouble(left), unboxDouble(right));
  }

  override lt(left: unknown, right: unknown): boolean {
    return unboxDouble(left) < unboxDouble(right);
  }

  override lteq(left: unknown, right: unknown): boolean {
    return unboxDouble(left) <= unboxDouble(right);
  }

  override gt(left: unknown, right: unknown): boolean {
    return this.lt(right, left);
  }

  override gteq(left: unknown, right: unknown): boolean {
    return this.lteq(right, left);
  }

  override equiv(left: unknown, right: unknown): boolean {
    return unboxDouble(left) === unboxDouble(right);
  }

  override max(left: unknown, right: unknown): unknown {
    return Number.isNaN(unboxDouble(left)) ? left : super.max(left, right);
  }

  override min(left: unknown, right: unknown): unknown {
    return Number.isNaN(unboxDouble(left)) ? left : super.min(left, right);
  }
}

/** Orders what a view makes comparable. */
class ViewOrdering extends Ordering {
  constructor(private readonly asComparable: (value: unknown) => unknown) {
    super();
  }

  compare(left: unknown, right: unknown): number {
    return compareNaturally(this.asComparable(left), right);
  }
}
registerClass('scala.math.Ordering.Ordered', ViewOrdering);

const ieeeOrdering = new IeeeOrdering();
const ORDERINGS: [names: string, ordering: Ordering][] = [
  ['Byte Char Short BigInt BigDecimal Symbol', naturalOrdering],
  ['DeprecatedDoubleOrdering DeprecatedFloatOrdering Float.TotalOrdering', doubleOrdering],
  ['Double.IeeeOrdering Float.IeeeOrdering', ieeeOrdering],
  ['Unit', new ComparingOrdering(() => 0)],
];
for (const [names, ordering] of ORDERINGS) {
  for (const name of names.split(' ')) registerObject(`scala.math.Ordering.${name}`, ordering);
}

/** A value together with its Ordering, or its Numeric. */
class Operators<T> extends Ordered<T> {
  constructor(
    private readonly value: T,
    private readonly rules: Numeric<T>,
  ) {
    super();
  }

  compare(other: T): number {
    return this.rules.compare(this.value, other);
  }

  '/'(other: T): T {
    return this.rules.div(this.value, other);
  }

  static lend(operators: Readonly<Record<string, keyof Numeric>>): void {
    for (const [operator, method] of Object.entries(operators)) {
      Reflect.set(
        Operators.prototype,
        operator,
        function (this: Operators<unknown>, other: unknown) {
          return Reflect.apply(this.rules[method], this.rules, [this.value, other]) as unknown;
        },
      );
    }
  }
}
Operators.lend({ '+': 'plus', '-': 'minus', '*': 'times', '%': 'rem', 'unary_-': 'negate' });
for (const name of [
  'equiv',
  'max',
  'min',
  'abs',
  'sign',
  'toInt',
  'toLong',
  'toFloat',
  'toDouble',
] as const) {
  Operators.lend({ [name]: name });
}
for (const name of ['OrderingOps', 'NumericOps', 'DivisionOps']) {
  registerClass(`scala.math.${name}`, Operators);
}

const withRules = (value: unknown, rules: Numeric): Operators<unknown> =>
  new Operators(value, rules);
const summon = (evidence: unknown): unknown => evidence;
const lexical = (elements: Ordering): Ordering<Iterable<unknown>> => new LexicalOrdering(elements);

registerObject('scala.math.Operators', {
  of: (rules: Numeric, value: unknown) => withRules(value, rules),
  parseString(rules: Numeric, text: string) {
    const type = /\.(Int|Long|Short|Byte|Float|Double)Is/.exec(objectNameOf(rules) ?? '')?.[1];
    if (!type) throw unsupported('parseString of this Numeric');
    return (findObject('scala.collection.StringOps') as Record<string, (text: string) => unknown>)[
      `to${type}Option`
    ](text);
  },
});
registerObject('scala.math.Ordered', { withOrdering: withRules });
registerObject('scala.math.Ordering', {
  apply: summon,
  by: (key: (value: unknown) => unknown, keys: Ordering) => keys.on(key),
  fromLessThan: (isLess: (left: unknown, right: unknown) => boolean) =>
    new LessThanOrdering(isLess),
  ordered: (asComparable: (value: unknown) => unknown) => new ViewOrdering(asComparable),
  comparatorToOrdering: (comparator: Comparator<unknown>) => new ComparingOrdering(comparator),
  tuples: (...elements: Ordering[]) => new TupleOrdering(elements),
  lexical,
});
registerObject('scala.math.Ordering.Implicits', {
  infixOrderingOps: withRules,
  seqOrdering: lexical,
});
for (const name of ['Numeric', 'Integral', 'Fractional']) {
  registerObject(`scala.math.${name}`, { apply: summon });
  registerObject(`scala.math.${name}.Implicits`, { infixOps: withRules });
}
registerObject('scala.util.Sorting', {
  sort: (array: unknown[], ordering: Ordering) => ordering.sortArray(array),
  sortWith: (array: unknown[], isLess: (left: unknown, right: unknown) => boolean) =>
    new LessThanOrdering(isLess).sortArray(array),
});
