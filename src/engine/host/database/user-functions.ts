import { trackingCopies } from '../../rdd/accumulators/updates.js';
import { withoutPartition } from '../../rdd/scheduler/task-context.js';
import { sparkError, SparkException } from '../../errors/spark-errors.js';
import { taskFailure } from '../../errors/task-failure.js';
import { toThrowable } from '../../errors/to-throwable.js';
import { isControlFlow } from '../../runtime/control-flow.js';
import type {
  AggregateImplementation,
  BatchFunction,
  ScalarImplementation,
  UserFunction,
} from '../../sql/plan/user-code.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { pack, unship, type Shipment } from '../../values/serialization/shipment.js';
import type { StateProbe } from '../workers/shared-function.js';
import type { ScalarSignature } from './scalar-functions.js';

export interface ShippedFunction extends ScalarSignature {
  readonly kind: UserFunction['kind'];
  readonly name: string;
  readonly failsAsTask: boolean;
  /** As the user's code sees them, which is not how SQL passes a group's rows. */
  readonly argumentTypes: readonly DataType[];
  readonly implementation: Shipment;
}

export interface OpenFunction {
  readonly body: BatchFunction;
  /** What the user's code has added to accumulators. */
  readonly updates: () => Uint8Array | undefined;
  readonly state: StateProbe;
}

export function openUserFunction(shipped: ShippedFunction): OpenFunction {
  const { result, updates } = trackingCopies(() =>
    unship<UserFunction['implementation']>(shipped.implementation),
  );
  const compute = result.run(() => bodyOf(shipped, result.value));
  const body: BatchFunction = (columns, rowCount) => {
    try {
      return result.run(() => withoutPartition(() => compute(columns, rowCount)));
    } catch (error) {
      if (shipped.failsAsTask || isControlFlow(error)) throw taskFailure(error);
      throw failedFunction(shipped, error);
    }
  };
  const state: StateProbe = () => {
    if (shipped.kind === 'aggregate' || updates()) return undefined;
    try {
      return result.run(() => pack(result.value));
    } catch {
      // It has come to hold something that cannot leave this thread.
      return undefined;
    }
  };
  return { body, updates, state };
}

function bodyOf(shipped: ShippedFunction, code: UserFunction['implementation']): BatchFunction {
  if (shipped.kind === 'aggregate') {
    const reduce = (code as AggregateImplementation).open(shipped.argumentTypes);
    return (lists) =>
      lists[0].map((_, group) => {
        const columns = lists.map((list) => (list[group] ?? []) as Datum[]);
        return reduce(columns, columns[0].length);
      });
  }
  return (code as ScalarImplementation).open(shipped.argumentTypes);
}

function failedFunction(shipped: ShippedFunction, error: unknown): Error {
  const cause = toThrowable(error);
  const parameters = shipped.argumentTypes.map(catalogString).join(', ');
  const signature = `(${parameters}) => ${catalogString(shipped.resultType)}`;
  const message = `The function \`${shipped.name}\`, ${signature}, threw ${cause.toString()}`;
  const failure = sparkError(SparkException, 'FAILED_EXECUTE_UDF', message, { cause });
  failure.stack = cause.stack;
  return failure;
}
