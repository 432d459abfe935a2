import { printOut } from '../../../../engine/runtime/output.js';
import * as boxes from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { mutableArraySeqOf, seqOf } from '../../../../engine/values/collections/index.js';
import { WrappedString } from '../../../../engine/values/collections/indexed-seqs.js';
import { stringHash } from '../../../../engine/values/hashing.js';
import { Some } from '../../../../engine/values/option.js';
import { javaFormat } from '../../../../engine/values/text/java-format.js';
import { toText } from '../../../../engine/values/to-text.js';
import { Tuple2 } from '../../../../engine/values/tuples.js';
import { assert, assume, NotImplementedError, requirement } from './assertions.js';

const { boxByte, boxChar, boxDouble, boxFloat, boxShort } = boxes;

export const printing = {
  print: (value: unknown): void => printOut(toText(value)),
  println: (...values: unknown[]): void => printOut(`${values.map(toText).join('')}\n`),
  printf: (format: string, args: unknown[]): void => printOut(javaFormat(format, args)),
};

registerObject('scala.Predef', {
  ...printing,
  ...{ boxByte, boxChar, boxDouble, boxFloat, boxShort, unbox: boxes.unboxDouble },
  ...{ assert, assume, require: requirement },
  identity: (value: unknown) => value,
  '???'() {
    throw new NotImplementedError();
  },
  Long2long: (value: bigint | null) => value ?? 0n,
  Boolean2boolean: (value: boolean | null) => value ?? false,
  genericWrapArray: (array: unknown[] | null) => array && mutableArraySeqOf(array),
  copyArrayToImmutableIndexedSeq: (array: unknown[] | null) => array && seqOf(array.slice()),
  wrapString: (text: string | null) => (text === null ? null : new WrappedString(text)),
});

registerObject('scala.Predef.->', { unapply: (pair: Tuple2) => new Some(pair) });

registerObject('scala.Predef.AnyOps', {
  '->': (first: unknown, second: unknown) => new Tuple2(first, second),
  '+': (value: unknown, text: string) => toText(value) + text,
  formatted: (value: unknown, format: string) => javaFormat(format, [value]),
  ensuring<A>(value: A, condition: boolean | ((value: A) => boolean), message?: () => unknown) {
    assert(typeof condition === 'boolean' ? condition : condition(value), message);
    return value;
  },
  tap<A>(value: A, action: (value: A) => unknown) {
    action(value);
    return value;
  },
  pipe: <A>(value: A, transform: (value: A) => unknown) => transform(value),
});

class ScalaSymbol {
  constructor(readonly name: string) {}

  hashCode(): number {
    return stringHash(this.name);
  }

  compareTo(other: ScalaSymbol): number {
    return this.name < other.name ? -1 : Number(this.name > other.name);
  }

  toString(): string {
    return `Symbol(${this.name})`;
  }
}

const symbols = new Map<string, ScalaSymbol>();

function symbolNamed(name: string): ScalaSymbol {
  if (!symbols.has(name)) symbols.set(name, new ScalaSymbol(name));
  return symbols.get(name)!;
}

registerClass('scala.Symbol', ScalaSymbol, {
  codec: { write: (symbol) => symbol.name, read: (name) => symbolNamed(name as string) },
});
registerObject('scala.Symbol', {
  apply: symbolNamed,
  unapply: (symbol: ScalaSymbol) => new Some(symbol.name),
});
