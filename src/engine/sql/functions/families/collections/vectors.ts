/** Arrays of floats as vectors. Spark computes these in single precision. */
import { arrayType, FLOAT } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import type { TypeFamily } from '../../accepts.js';
import { aggregate, scalar, type FunctionDefinition } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { literal } from '../../nodes.js';
import { foldPartitions } from '../aggregates/moments.js';
import { defineReducer, reduceSql } from '../aggregates/reducers.js';

type Vector = readonly number[];

/** Neither takes an untyped NULL, or anything that would need a cast. */
const VECTOR: TypeFamily = {
  kind: 'family',
  name: 'ARRAY<FLOAT>',
  includes: (type) => type.kind === 'array' && type.element.kind === 'float',
};
const DEGREE: TypeFamily = {
  kind: 'family',
  name: 'FLOAT',
  includes: ({ kind }) => kind === 'float',
};
const float = Math.fround;

function isComplete(vector: readonly Datum[]): boolean {
  return !vector.includes(null);
}

function requireSameLength(left: Vector, right: Vector): void {
  if (left.length === right.length) return;
  const message = `The vectors have different lengths, ${left.length} and ${right.length}.`;
  throw runtimeError('runtime', 'VECTOR_DIMENSION_MISMATCH', message);
}

function sumOf(terms: Vector): number {
  return terms.reduce((sum, term) => float(sum + float(term)), 0);
}

function innerProduct(left: Vector, right: Vector): number {
  return sumOf(left.map((value, index) => value * right[index]));
}

function norm(vector: Vector, degree: number): number {
  if (degree === 1) return sumOf(vector.map(Math.abs));
  if (degree === 2) return float(Math.sqrt(innerProduct(vector, vector)));
  if (degree === Infinity)
    return vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  throw runtimeError(
    'runtime',
    'INVALID_VECTOR_NORM_DEGREE',
    `A norm's degree is 1, 2 or infinity, not ${degree}.`,
  );
}

function ofTwo(
  name: string,
  help: string,
  compute: (left: Vector, right: Vector) => Datum,
): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { left: VECTOR, right: VECTOR },
    returns: FLOAT,
    nullable: true,
    kernel: () => (left: Vector, right: Vector) => {
      requireSameLength(left, right);
      return isComplete(left) && isComplete(right) ? compute(left, right) : null;
    },
  });
}

const withDegree = {
  parameters: { vector: VECTOR, 'degree?': DEGREE },
  defaults: { degree: literal(2, FLOAT) },
  nullable: true,
};

interface Total {
  readonly count: number;
  readonly vector: Vector;
}

function elementwise(
  name: string,
  help: string,
  combine: (left: Total, right: Total, index: number) => number,
) {
  const merge = (left: Total, right: Total): Total => {
    if (left.count === 0 || right.count === 0) return left.count === 0 ? right : left;
    requireSameLength(left.vector, right.vector);
    const vector = left.vector.map((_, index) => float(combine(left, right, index)));
    return { count: left.count + right.count, vector };
  };
  const reducer = defineReducer<Vector>(name, () => ({ columns: [vectors], partitions }) => {
    const add = (total: Total, row: number) =>
      merge(total, { count: Number(isComplete(vectors[row])), vector: vectors[row] });
    const { count, vector } = foldPartitions(partitions, { count: 0, vector: [] }, add, merge);
    return count === 0 ? null : vector;
  });
  return aggregate({
    name,
    help,
    parameters: { vector: VECTOR },
    returns: arrayType(FLOAT, false),
    orderSensitive: true,
    sql: (_, call) => reduceSql(call, reducer, call.operands),
  });
}

export const vectorFunctions: readonly FunctionDefinition[] = [
  ofTwo('vector_inner_product', 'The dot product of two vectors.', innerProduct),
  ofTwo('vector_l2_distance', 'The Euclidean distance between two vectors.', (left, right) =>
    norm(
      left.map((value, index) => float(value - right[index])),
      2,
    ),
  ),
  ofTwo(
    'vector_cosine_similarity',
    'The cosine of the angle between two vectors.',
    (left, right) => {
      const lengths = float(
        Math.sqrt(float(innerProduct(left, left) * innerProduct(right, right))),
      );
      return lengths === 0 ? null : float(innerProduct(left, right) / lengths);
    },
  ),
  scalar({
    ...withDegree,
    name: 'vector_norm',
    help: 'The length of a vector, by the norm of degree 1, 2 or infinity.',
    returns: FLOAT,
    kernel: () => (vector: Vector, degree: number) =>
      isComplete(vector) ? norm(vector, degree) : null,
  }),
  scalar({
    ...withDegree,
    name: 'vector_normalize',
    help: 'The vector scaled to length 1.',
    returns: arrayType(FLOAT),
    kernel: () => (vector: Vector, degree: number) => {
      const length = norm(vector, degree);
      const hasDirection = isComplete(vector) && (length !== 0 || vector.length === 0);
      return hasDirection ? vector.map((value) => float(value / length)) : null;
    },
  }),
  elementwise(
    'vector_sum',
    'The sum of the vectors.',
    (left, right, index) => left.vector[index] + right.vector[index],
  ),
  elementwise('vector_avg', 'The mean of the vectors.', (left, right, index) => {
    const weighted = ({ count, vector }: Total) =>
      float(vector[index] * float(count / (left.count + right.count)));
    return weighted(left) + weighted(right);
  }),
];
