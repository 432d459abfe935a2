/** The commonest operations as plain loops, for whatever holds its elements in an array. */
import { equals } from '../equality.js';
import { toText } from '../to-text.js';

export function foreach<A>(items: readonly A[], action: (element: A) => unknown): void {
  for (let i = 0; i < items.length; i++) action(items[i]);
}

export function map<A, B>(items: readonly A[], transform: (element: A) => B): B[] {
  const results = new Array<B>(items.length);
  for (let i = 0; i < results.length; i++) results[i] = transform(items[i]);
  return results;
}

export function filter<A>(items: readonly A[], test: (element: A) => boolean): A[] {
  const results: A[] = [];
  for (let i = 0; i < items.length; i++) if (test(items[i])) results.push(items[i]);
  return results;
}

export function foldLeft<A, B>(
  items: readonly A[],
  zero: B,
  combine: (result: B, element: A) => B,
): B {
  let result = zero;
  for (let i = 0; i < items.length; i++) result = combine(result, items[i]);
  return result;
}

export function exists<A>(items: readonly A[], test: (element: A) => boolean): boolean {
  for (let i = 0; i < items.length; i++) if (test(items[i])) return true;
  return false;
}

export function contains(items: readonly unknown[], value: unknown): boolean {
  for (let i = 0; i < items.length; i++) if (equals(items[i], value)) return true;
  return false;
}

export function join(items: readonly unknown[], separator: string): string {
  let text = items.length === 0 ? '' : toText(items[0]);
  for (let i = 1; i < items.length; i++) text += separator + toText(items[i]);
  return text;
}
