import { analysisError } from '../../errors/spark-errors.js';
import type { UnresolvedGroupingSets } from './unresolved-expression.js';

const MOST_SETS = 65_536;

export function checkSetCount(count: number): void {
  if (count <= MOST_SETS) return;
  const message = `GROUP BY may come to at most ${MOST_SETS} grouping sets, as a CUBE of 16 columns does.`;
  throw analysisError('GROUPING_SIZE_LIMIT_EXCEEDED', message);
}

/** The plain sets that a CUBE, a ROLLUP or a list of sets stands for, in Spark's order. */
export function expandSets<T>(
  form: UnresolvedGroupingSets['form'],
  elements: readonly (readonly T[])[],
): readonly (readonly T[])[] {
  if (form === 'sets') return elements;
  if (form === 'rollup') {
    return [
      ...elements.map((_, dropped) => elements.slice(0, elements.length - dropped).flat()),
      [],
    ];
  }
  checkSetCount(2 ** elements.length);
  return elements.reduceRight<T[][]>(
    (rest, element) => [...rest.map((set) => [...element, ...set]), ...rest],
    [[]],
  );
}
