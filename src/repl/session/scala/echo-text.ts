/** How Scala's REPL shows a value, which is not quite its `toString`. */
import { productElements } from '../../../engine/values/product.js';
import { Tuple, type Tuple2 } from '../../../engine/values/tuples.js';
import { ScalaIterable, ScalaMap } from '../../../engine/values/collections/index.js';
import { classNameOf, toText } from '../../../engine/values/to-text.js';

const MOST_ELEMENTS = 1000;
const LONGEST_ECHO = 800;
/** Collections that are lazy, sorted or text, and so are shown by their own `toString`. */
const SHOWS_ITSELF =
  /Range|View|LazyList|Stream|Sorted|Tree|BitSet|StringBuilder|WrappedString|ValueSet|Iterator|KeySet|\$\$anon/;
const EDGE_SPACE = /^[^\S\u00a0\u2007\u202f\ufeff]|[^\S\u00a0\u2007\u202f\ufeff]$/;

function listed<T>(name: string, elements: Iterable<T>, show: (element: T) => string): string {
  const shown: string[] = [];
  for (const element of elements) if (shown.push(show(element)) === MOST_ELEMENTS) break;
  return `${name}(${shown.join(', ')})`;
}

/** The name that a strict library collection prints before its elements. */
function collectionName(value: unknown): string | undefined {
  if (!(value instanceof ScalaIterable)) return undefined;
  const className = classNameOf(value);
  if (!className.startsWith('scala.') || SHOWS_ITSELF.test(className)) return undefined;
  return value.className();
}

function shown(value: unknown): string {
  if (typeof value === 'string')
    return value === '' || EDGE_SPACE.test(value) ? `"${value}"` : value;
  if (Array.isArray(value)) return listed('Array', value, shown);
  if (value instanceof Tuple) {
    const elements = productElements(value).map(shown);
    return `(${elements.join(',')}${elements.length === 1 ? ',' : ''})`;
  }
  const name = collectionName(value);
  if (name === undefined) return toText(value);
  if (!(value instanceof ScalaMap)) return listed(name, value as Iterable<unknown>, shown);
  return listed(
    name,
    value as Iterable<Tuple2>,
    (pair) => `${shown(pair._1)} -> ${shown(pair._2)}`,
  );
}

/** `val x: T = value`; a value of several lines starts on a line of its own. */
export function valueEcho(declaration: string, value: unknown): string {
  const text = shown(value);
  return `${declaration} =${text.includes('\n') ? ' \n' : ' '}${text}`;
}

export function truncated(echoes: string): string {
  return echoes.length > LONGEST_ECHO ? `${echoes.slice(0, LONGEST_ECHO - 3)}...` : echoes;
}
