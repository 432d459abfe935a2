/** Permutations and combinations, in Scala's order: equal elements count as one kind. */
import { Tuple2 } from '../tuples.js';
import { HashTable } from './hash-table.js';

interface Kind<A> {
  readonly members: A[];
  used: number;
}

function kindsOf<A>(elements: readonly A[]): Kind<A>[] {
  const kinds = new HashTable<A, Kind<A>>();
  for (const element of elements) {
    const kind = kinds.find(element)?._2;
    if (kind) kind.members.push(element);
    else kinds.put(new Tuple2(element, { members: [element], used: 0 }));
  }
  return kinds.entries().map((entry) => entry._2);
}

function* arrange<A>(elements: readonly A[], length: number, inAnyOrder: boolean): Generator<A[]> {
  const kinds = kindsOf(elements);
  const chosen: A[] = [];
  function* extend(firstKind: number): Generator<A[]> {
    if (chosen.length === length) return yield chosen.slice();
    for (let index = firstKind; index < kinds.length; index++) {
      const kind = kinds[index];
      if (kind.used === kind.members.length) continue;
      chosen.push(kind.members[kind.used++]);
      yield* extend(inAnyOrder ? 0 : index);
      chosen.pop();
      kind.used--;
    }
  }
  if (length >= 0 && length <= elements.length) yield* extend(0);
}

export function permutations<A>(elements: readonly A[]): Generator<A[]> {
  return arrange(elements, elements.length, true);
}

export function combinations<A>(elements: readonly A[], length: number): Generator<A[]> {
  return arrange(elements, length, false);
}
