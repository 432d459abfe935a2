/** A typed lambda on each row, which runs as JavaScript on the driver or inside the database. */
import { onEachRow } from '../../host/row-loop.js';
import { specialised } from '../../runtime/specialised.js';
import type { MapperImplementation, UserFunction } from '../../sql/plan/user-code.js';
import * as types from '../../sql/types/data-type.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';
import { fieldsReadBy } from '../../values/lambda-expression.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { encodeAll, encoderOf } from '../encoders/encode.js';
import { readerOf, type Binding, type Encoder } from '../encoders/encoder.js';
import { narrowed } from './narrowing.js';

export interface RowFunction {
  /** `append` keeps the row and adds the result's columns. */
  readonly kind: 'filter' | 'map' | 'flatMap' | 'append';
  readonly input: Binding;
  readonly lambda: (value: unknown) => unknown;
  /** A filter's is that of a Boolean. */
  readonly output: Encoder;
}

export const rowMapper = portableFunction(
  'dataset.rowMapper',
  ({ kind, input, lambda, output }: RowFunction): MapperImplementation['open'] =>
    () => {
      const [read, write] = [readerOf(input), output.writer()];
      return function* (rows) {
        for (const row of rows) {
          const result = lambda(read(row));
          if (kind === 'map') yield write(result);
          else if (kind === 'append') yield [...row, ...write(result)];
          else if (kind === 'flatMap') yield* Array.from(result as Iterable<unknown>, write);
          else if (result) yield row;
        }
      };
    },
);

/** A flatMap's elements are rows only where its type is a record. */
function resultWriter({ kind, output }: RowFunction): (result: unknown) => Datum {
  const write = output.writer();
  if (kind === 'filter') return (result) => result as boolean;
  if (kind !== 'flatMap') return write;
  const element = output.isRecord ? write : encoderOf(output.codec);
  return (results) => encodeAll(results as Iterable<unknown>, element);
}

const scalarCaller = portableFunction(
  'dataset.scalarCaller',
  (rowFunction: RowFunction, positions: readonly number[]) => () => {
    const { input, lambda } = rowFunction;
    const [read, write] = [readerOf(input), resultWriter(rowFunction)];
    const layout = input.schema.fields.map((_, position) => positions.indexOf(position));
    const compute = specialised<(row: DatumRow) => Datum>('(row) => write(lambda(read(row)))', {
      read,
      lambda,
      write,
    });
    return onEachRow(layout, compute);
  },
);

export function resultType({ kind, output }: RowFunction): types.DataType {
  if (kind === 'filter') return types.BOOLEAN;
  if (kind !== 'flatMap') return output.columns;
  return types.arrayType(output.isRecord ? output.columns : output.columns.fields[0].type);
}

/** The lambda as a function of SQL, with the positions of the columns that it takes. */
export function asUserFunction(
  rowFunction: RowFunction,
  alsoRead: readonly number[] = [],
): [UserFunction, number[]] {
  const [input, positions] = narrowed(
    rowFunction.input,
    fieldsReadBy(rowFunction.lambda),
    alsoRead,
  );
  const definition: UserFunction = {
    kind: 'scalar',
    name: rowFunction.kind,
    type: resultType(rowFunction),
    nullable: true,
    deterministic: false,
    failsAsTask: true,
    implementation: { open: scalarCaller({ ...rowFunction, input }, positions) },
  };
  return [definition, positions];
}
