/** `asScala` and `asJava`. A mutable collection shares its store with its wrapper. */
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { ScalaBuffer } from '../../../../engine/values/collections/buffers.js';
import {
  arrayBufferOf,
  MutableMap,
  MutableSeq,
  ScalaIterable,
  ScalaIterator,
  ScalaMap,
  ScalaSet,
  type Seq,
} from '../../../../engine/values/collections/index.js';
import { MutableSet } from '../../../../engine/values/collections/mutable-sets.js';
import {
  keyEntry,
  type MutableTable,
  type Table,
} from '../../../../engine/values/collections/table.js';
import { readOnly } from '../../../../engine/values/java-collections/collection.js';
import {
  JavaIterator,
  JavaList,
  JavaMap,
  JavaSet,
} from '../../../../engine/values/java-collections/index.js';
import { Optional, type JavaStream } from '../../../../engine/values/java-collections/stream.js';
import {
  JavaHashTable,
  JavaLinkedTable,
  ReadOnlyTable,
} from '../../../../engine/values/java-collections/tables.js';
import { optionOf } from '../../../../engine/values/option.js';
import type { Tuple2 } from '../../../../engine/values/tuples.js';

interface Cursor {
  hasNext(): boolean;
  next(): unknown;
}

class AsScalaIterator extends ScalaIterator {
  constructor(private readonly source: Cursor) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): unknown {
    return this.source.next();
  }
}

class AsJavaIterator extends JavaIterator {
  constructor(private readonly source: Cursor) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): unknown {
    return this.source.next();
  }
}

export function javaIteratorOf(source: ScalaIterator): JavaIterator {
  return new AsJavaIterator(source);
}

class IterableWrapper extends ScalaIterable {
  constructor(private readonly source: { iterator(): Cursor }) {
    super();
  }

  iterator(): ScalaIterator {
    return new AsScalaIterator(this.source.iterator());
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return arrayBufferOf(elements);
  }
}

class ListWrapper extends ScalaBuffer {
  override buildAny<B>(elements: B[]): Seq<B> {
    return arrayBufferOf(elements);
  }
}

class FixedListWrapper extends ListWrapper {}
for (const name of ['addOne', 'addAll', 'prepend', 'insert', 'remove', 'clear', 'patchInPlace']) {
  Reflect.set(FixedListWrapper.prototype, name, () => {
    throw readOnly();
  });
}

class SetWrapper extends MutableSet {}

class MapWrapper extends MutableMap {
  override buildSame(entries: Tuple2[]): MapWrapper {
    return new MapWrapper(new JavaHashTable().putAll(entries));
  }
}

export function asScala(source: unknown): unknown {
  if (source === null) return null;
  if (source instanceof JavaMap) return new MapWrapper(source.table);
  if (source instanceof JavaList) {
    return source.freedom === 'open'
      ? new ListWrapper(source.items)
      : new FixedListWrapper(source.items);
  }
  if (source instanceof JavaSet) {
    const isEntrySet = source.asArray !== JavaSet.prototype.asArray;
    if (!isEntrySet) return new SetWrapper(source.table);
    return new SetWrapper(
      new ReadOnlyTable(new JavaLinkedTable().putAll(source.asArray().map(keyEntry))),
    );
  }
  const isCursor = 'hasNext' in (source as object);
  return isCursor ? new AsScalaIterator(source as Cursor) : new IterableWrapper(source as JavaList);
}

function tableOf(source: { readonly table: Table }): MutableTable {
  const isMutable = source instanceof MutableMap || source instanceof MutableSet;
  return isMutable ? source.table : new ReadOnlyTable(source.table);
}

function asJava(source: ScalaIterable | ScalaIterator | null): unknown {
  if (source === null) return null;
  if (source instanceof ScalaIterator) return javaIteratorOf(source);
  if (source instanceof ScalaMap) return new JavaMap(tableOf(source));
  if (source instanceof ScalaSet) return new JavaSet(tableOf(source));
  if (!(source instanceof MutableSeq)) return asJavaCollection(source);
  return new JavaList(source.items, source instanceof ScalaBuffer ? 'open' : 'fixed size');
}

function asJavaCollection(source: ScalaIterable): JavaList {
  return new JavaList(source.toArray(), 'read only');
}

const WRAPPERS = 'scala.collection.convert.JavaCollectionWrappers';
registerClass(`${WRAPPERS}.JIterableWrapper`, IterableWrapper);
registerClass(`${WRAPPERS}.JListWrapper`, ListWrapper);
registerClass(`${WRAPPERS}.JFixedListWrapper`, FixedListWrapper);
registerClass(`${WRAPPERS}.JSetWrapper`, SetWrapper);
registerClass(`${WRAPPERS}.JMapWrapper`, MapWrapper);

registerObject('scala.jdk.StreamConverters', {});
registerObject('scala.jdk.StreamOps', {
  toScala: ({ elements }: JavaStream, factory: Parameters<ScalaIterator['to']>[0]) =>
    elements.to(factory),
});
registerObject('scala.jdk.Converters', {
  asScala,
  asJava,
  asJavaCollection,
  toScala: (optional: Optional) => optionOf(optional.orElse(null)),
  toJava: Optional.from,
});
for (const name of [
  'jdk.CollectionConverters',
  'collection.JavaConverters',
  'jdk.javaapi.CollectionConverters',
  'jdk.OptionConverters',
]) {
  registerObject(`scala.${name}`, { asScala, asJava, asJavaCollection });
}
