import { analysisError } from '../../errors/spark-errors.js';
import type { JoinType } from '../../sql/plan/plan.js';
import type { JoinRelation } from '../../sql/plan/unresolved-relation.js';
import { Column } from '../column.js';
import type { Dataset } from '../dataset.js';
import { tupleEncoder } from '../encoders/encoders-object.js';
import { flatten } from '../scala-values.js';

const JOIN_TYPES = new Map<string, JoinType>([
  ['inner', 'inner'],
  ['cross', 'cross'],
  ['outer', 'full'],
  ['full', 'full'],
  ['fullouter', 'full'],
  ['left', 'left'],
  ['leftouter', 'left'],
  ['right', 'right'],
  ['rightouter', 'right'],
  ['semi', 'semi'],
  ['leftsemi', 'semi'],
  ['anti', 'anti'],
  ['leftanti', 'anti'],
]);

function joinOf(left: Dataset, right: Dataset, typeName: string, on?: unknown): JoinRelation {
  const type = JOIN_TYPES.get(typeName.toLowerCase().replaceAll('_', ''));
  if (!type) {
    const message = `There is no join type '${typeName}'. Use one of ${[...JOIN_TYPES.keys()].join(', ')}.`;
    throw analysisError('UNSUPPORTED_JOIN_TYPE', message);
  }
  const join: JoinRelation = { kind: 'join', left: left.relation, right: right.relation, type };
  if (on === undefined || on === null) return join;
  return on instanceof Column
    ? { ...join, condition: on.expression }
    : { ...join, using: flatten([on]) };
}

export function join(left: Dataset, right: Dataset, on?: unknown, type = 'inner'): Dataset {
  return left.untyped(joinOf(left, right, type, on));
}

export function crossJoin(left: Dataset, right: Dataset): Dataset {
  return join(left, right, undefined, 'cross');
}

export function lateralJoin(left: Dataset, right: Dataset, ...args: (Column | string)[]): Dataset {
  const on = args.find((arg) => arg instanceof Column);
  const type = args.find((arg) => typeof arg === 'string') ?? 'inner';
  return left.untyped({ ...joinOf(left, right, type, on), lateral: true });
}

export function joinWith(left: Dataset, right: Dataset, on: Column, type = 'inner'): Dataset {
  const joined = joinOf(left, right, type, on);
  if (joined.type === 'semi' || joined.type === 'anti') {
    throw analysisError(
      'INVALID_JOIN_TYPE_FOR_JOINWITH',
      `joinWith gives pairs, which a ${type} join lacks.`,
    );
  }
  const pairs = { leftIsStruct: left.encoder.isRecord, rightIsStruct: right.encoder.isRecord };
  return left.untyped({ ...joined, pairs }).as(tupleEncoder([left.encoder, right.encoder]));
}

export function scalar({ relation: query }: Dataset): Column {
  return new Column({ kind: 'subquery', form: 'scalar', query });
}

export function exists({ relation: query }: Dataset): Column {
  return new Column({ kind: 'subquery', form: 'exists', query });
}
