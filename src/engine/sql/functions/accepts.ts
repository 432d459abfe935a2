import {
  arrayType,
  DOUBLE,
  decimalType,
  INT,
  TIMESTAMP,
  type DataType,
} from '../types/data-type.js';

/** A family of types that a parameter takes. */
export interface TypeFamily {
  readonly kind: 'family';
  readonly name: string;
  readonly includes: (type: DataType) => boolean;
  /** What NULL, or a string, becomes. Without one, they are not cast. */
  readonly defaultType?: DataType;
}

/** A list takes any of its members, and tries implicit casts to them in order. */
export type Accepts = DataType | TypeFamily | readonly (DataType | TypeFamily)[];

function family(
  name: string,
  kinds: readonly DataType['kind'][],
  defaultType?: DataType,
): TypeFamily {
  return { kind: 'family', name, includes: (type) => kinds.includes(type.kind), defaultType };
}

const INTEGRAL_KINDS = ['byte', 'short', 'int', 'long'] as const;

export const ANY: TypeFamily = { kind: 'family', name: 'ANY', includes: () => true };
/** A lambda. Any other argument stands for one that ignores its parameters. */
export const FUNCTION: TypeFamily = { ...ANY, name: 'FUNCTION' };
export const INTEGRAL = family('INTEGRAL', INTEGRAL_KINDS, INT);
export const NUMERIC = family('NUMERIC', [...INTEGRAL_KINDS, 'float', 'double', 'decimal'], DOUBLE);
export const ANY_DECIMAL = family('DECIMAL', ['decimal'], decimalType(38, 18));
export const ANY_TIMESTAMP = family('TIMESTAMP', ['timestamp', 'timestampNtz'], TIMESTAMP);
export const YEAR_MONTH_INTERVAL = family('INTERVAL YEAR TO MONTH', ['yearMonthInterval'], {
  kind: 'yearMonthInterval',
  start: 'year',
  end: 'month',
});
export const DAY_TIME_INTERVAL = family('INTERVAL DAY TO SECOND', ['dayTimeInterval'], {
  kind: 'dayTimeInterval',
  start: 'day',
  end: 'second',
});
export const ANY_ARRAY = family('ARRAY', ['array'], arrayType({ kind: 'null' }));
export const ANY_MAP = family('MAP', ['map'], {
  kind: 'map',
  key: { kind: 'null' },
  value: { kind: 'null' },
  valueContainsNull: true,
});
export const ANY_STRUCT = family('STRUCT', ['struct'], { kind: 'struct', fields: [] });

export function alternativesOf(accepts: Accepts): readonly (DataType | TypeFamily)[] {
  return 'kind' in accepts ? [accepts] : accepts;
}
