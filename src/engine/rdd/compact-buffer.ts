import { registerClass } from '../values/class-registry.js';
import { ArrayBackedSeq, listOf, type Seq } from '../values/collections/index.js';

/** The values of one key, as `groupByKey` and `cogroup` give them. It prints as `Seq(…)`. */
export class CompactBuffer<A = unknown> extends ArrayBackedSeq<A> {
  override buildAny<B>(elements: B[]): Seq<B> {
    return listOf(elements);
  }

  override className(): string {
    return 'Seq';
  }

  override toSeq(): this {
    return this;
  }

  appendAll(other: CompactBuffer<A>): this {
    for (const value of other.items) this.items.push(value);
    return this;
  }
}

registerClass('org.apache.spark.util.collection.CompactBuffer', CompactBuffer, {
  codec: {
    write: (buffer) => buffer.asArray(),
    read: (items) => new CompactBuffer(items as unknown[]),
  },
});
