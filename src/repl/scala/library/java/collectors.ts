/** A collector is a function of all the elements of a stream. */
import { IllegalStateException } from '../../../../engine/errors/java-exceptions.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { javaListOf, type JavaMap } from '../../../../engine/values/java-collections/index.js';
import { JavaHashMap } from '../../../../engine/values/java-collections/maps.js';
import { JavaHashSet } from '../../../../engine/values/java-collections/sets.js';
import type {
  BiFunction,
  JavaFunction,
} from '../../../../engine/values/java-collections/stream.js';
import { toText } from '../../../../engine/values/to-text.js';

type Collector = JavaFunction<unknown[], unknown>;
type Mapper = JavaFunction<unknown, unknown>;

const toList = (): Collector => ({ apply: javaListOf });

function toSet(elements: unknown[]): JavaHashSet {
  const set = new JavaHashSet();
  set.addAll(elements);
  return set;
}

function groupingBy(keyOf: Mapper, downstream = toList()): Collector {
  return {
    apply(elements) {
      const groups = new JavaHashMap<unknown, unknown>();
      for (const element of elements) {
        const group = groups.computeIfAbsent(keyOf.apply(element), { apply: () => [] });
        (group as unknown[]).push(element);
      }
      groups.replaceAll({ apply: (_key, group) => downstream.apply(group as unknown[]) });
      return groups;
    },
  };
}

function toMap(
  keyOf: Mapper,
  valueOf: Mapper,
  merge?: BiFunction<unknown, unknown, unknown>,
): Collector {
  return {
    apply(elements): JavaMap {
      const map = new JavaHashMap();
      for (const element of elements) {
        const [key, value] = [keyOf.apply(element), valueOf.apply(element)];
        if (merge) map.merge(key, value, merge);
        else if (map.put(key, value) !== null) {
          throw new IllegalStateException(`Duplicate key ${toText(key)}`);
        }
      }
      return map;
    },
  };
}

registerObject('java.util.stream.Collectors', {
  toList,
  toSet: (): Collector => ({ apply: toSet }),
  joining: (separator = '', prefix = '', suffix = ''): Collector => ({
    apply: (elements) => prefix + elements.map(toText).join(separator) + suffix,
  }),
  counting: (): Collector => ({ apply: (elements) => BigInt(elements.length) }),
  groupingBy,
  toMap,
});
