import type { Connection } from '@duckdb/node-bindings';
import { checkCancelled } from '../../runtime/cancellation.js';
import type { DatumFunction } from '../../sql/functions/kernel.js';
import type { BatchFunction } from '../../sql/plan/user-code.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { logicalType } from '../vectors/logical-type.js';
import { vectorReader } from '../vectors/read-vector.js';
import { writeVector } from '../vectors/write-vector.js';
import { duckdb } from './bindings.js';
import { carry } from './failures.js';

export interface ScalarSignature {
  readonly sqlName: string;
  /** At least one. */
  readonly parameterTypes: readonly DataType[];
  readonly resultType: DataType;
  readonly volatile: boolean;
}

/** DuckDB cannot drop a function, so a name keeps its signature and changes its body. */
const bodies = new Map<string, BatchFunction | null>();

export function defineScalarFunction(
  connection: Connection,
  signature: ScalarSignature,
  body: BatchFunction,
): void {
  if (!bodies.has(signature.sqlName)) register(connection, signature);
  bodies.set(signature.sqlName, body);
}

export function releaseScalarFunction(sqlName: string): void {
  if (bodies.has(sqlName)) bodies.set(sqlName, null);
}

export function rowByRow(compute: DatumFunction): BatchFunction {
  return (columns) => {
    const [first, second] = columns;
    if (columns.length === 1) return first.map((value) => compute(value));
    if (columns.length === 2) return first.map((value, row) => compute(value, second[row]));
    const args = new Array<Datum>(columns.length);
    return first.map((_, row) => {
      for (let index = 0; index < args.length; index++) args[index] = columns[index][row];
      return compute(...args);
    });
  };
}

function register(connection: Connection, signature: ScalarSignature): void {
  const api = duckdb();
  const { sqlName, resultType } = signature;
  const scalar = api.create_scalar_function();
  const parameterTypes = signature.parameterTypes.map(logicalType);
  const readers = parameterTypes.map(vectorReader);
  api.scalar_function_set_name(scalar, sqlName);
  for (const type of parameterTypes) api.scalar_function_add_parameter(scalar, type);
  api.scalar_function_set_return_type(scalar, logicalType(resultType));
  api.scalar_function_set_special_handling(scalar);
  if (signature.volatile) api.scalar_function_set_volatile(scalar);
  api.scalar_function_set_function(scalar, (info, input, output) => {
    try {
      checkCancelled();
      const rowCount = api.data_chunk_get_size(input);
      const columns = readers.map((read, index) =>
        read(api.data_chunk_get_vector(input, index), rowCount),
      );
      writeVector(output, resultType, bodies.get(sqlName)!(columns, rowCount));
    } catch (error) {
      api.scalar_function_set_error(info, carry(error));
    }
  });
  api.register_scalar_function(connection, scalar);
}
