import { registerClass, registerObject } from '../class-registry.js';
import { ArrayBufferSeq, MutableArraySeq } from './buffers.js';
import { elementsOf } from './builders.js';
import { Vector } from './indexed-seqs.js';
import { ArrayBackedSeq, type Seq } from './seq.js';

/** What `par` gives. It works from left to right, which is one order that a pool could take. */
class ParVector<A> extends ArrayBackedSeq<A> {
  override buildAny<B>(elements: B[]): Seq<B> {
    return new ParVector(elements);
  }

  override className(): string {
    return 'ParVector';
  }

  seq(): Seq<A> {
    return new Vector(this.toArray());
  }
}

class ParArray<A> extends ParVector<A> {
  override buildAny<B>(elements: B[]): Seq<B> {
    return new ParArray(elements);
  }

  override className(): string {
    return 'ParArray';
  }

  override seq(): Seq<A> {
    return new MutableArraySeq(this.items);
  }
}

const PACKAGE = 'scala.collection.parallel';
registerClass(`${PACKAGE}.immutable.ParVector`, ParVector);
registerClass(`${PACKAGE}.immutable.ParSeq`, ParVector);
registerClass(`${PACKAGE}.mutable.ParArray`, ParArray);
registerObject(`${PACKAGE}.CollectionConverters`, {
  par(source: Iterable<unknown>) {
    const isMutable = Array.isArray(source) || source instanceof ArrayBufferSeq;
    return new (isMutable ? ParArray : ParVector)(elementsOf(source).slice());
  },
});
