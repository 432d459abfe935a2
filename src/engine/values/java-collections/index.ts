import { Tuple2 } from '../tuples.js';
import { ArrayList, type JavaList } from './lists.js';
import { JavaHashMap, type JavaMap } from './maps.js';

export { JavaCollection, JavaIterator } from './collection.js';
export { JavaList } from './lists.js';
export { JavaMap, JavaProperties } from './maps.js';
export { JavaSet } from './sets.js';

export function javaListOf<A>(elements: Iterable<A>): JavaList<A> {
  return new ArrayList(elements);
}

export function javaMapOf<K, V>(pairs: Iterable<Tuple2<K, V> | readonly [K, V]>): JavaMap<K, V> {
  const map = new JavaHashMap<K, V>();
  for (const pair of pairs) map.table.put(pair instanceof Tuple2 ? pair : new Tuple2(...pair));
  return map;
}
