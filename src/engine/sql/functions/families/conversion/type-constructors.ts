/** `int(x)`, `string(x)` and their kin: casts that are spelled as functions. */
import * as types from '../../../types/data-type.js';
import { sqlTypeName } from '../../../types/type-names.js';
import { ANY } from '../../accepts.js';
import { rewritten, derived, type FunctionDefinition } from '../../definition.js';
import { analysisError } from '../../../../errors/spark-errors.js';

const TYPES_BY_NAME: Readonly<Record<string, types.DataType>> = {
  boolean: types.BOOLEAN,
  tinyint: types.BYTE,
  smallint: types.SHORT,
  int: types.INT,
  bigint: types.LONG,
  float: types.FLOAT,
  double: types.DOUBLE,
  decimal: types.decimalType(10, 0),
  date: types.DATE,
  timestamp: types.TIMESTAMP,
  binary: types.BINARY,
  string: types.STRING,
};

export const typeConstructorFunctions: readonly FunctionDefinition[] = [
  ...Object.entries(TYPES_BY_NAME).map(([name, type]) =>
    rewritten({
      name,
      help: `Casts the value to ${sqlTypeName(type)}.`,
      parameters: { value: ANY },
      expand: ([value], build) => build.cast(value, type),
    }),
  ),
  derived({
    name: 'cast',
    help: 'CAST(value AS type), or value::type, converts a value to another type.',
    parameters: { '...value': ANY },
    expand() {
      throw analysisError(
        'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
        'Write a cast as CAST(value AS type).',
      );
    },
  }),
];
