import { Throwable } from '../../../errors/throwable.js';
import type { Operand } from '../../functions/definition.js';
import {
  kernelFunction,
  type Kernel,
  type KernelCall,
  type KernelSpec,
} from '../../functions/kernel.js';
import { INT, type DataType } from '../../types/data-type.js';
import type { Datum } from '../../types/datum.js';
import { sqlLiteral } from '../sql-literal.js';

const KERNEL_CALL = /\bkernel_\d+(?=\()/g;

const specsByKey = new Map<string, KernelSpec>();
const specsBySqlName = new Map<string, KernelSpec>();

/** The scalar functions that must be registered before `sql` can run. */
export function kernelsIn(sql: string): KernelSpec[] {
  return [...new Set(sql.match(KERNEL_CALL))].flatMap((name) => specsBySqlName.get(name) ?? []);
}

export function constantOperand(constant: Datum, type: DataType): Operand {
  return { sql: sqlLiteral(constant, type), type, constant };
}

/** Computes the value at once when every operand is a constant. */
export function callKernel(
  kernel: Kernel,
  operands: readonly Operand[],
  context: Pick<KernelCall, 'name' | 'settings' | 'resultType' | 'options'>,
): Operand {
  const call: KernelCall = {
    ...context,
    args: operands.map(({ type, constant }) => ({ type, nullable: (constant ?? null) === null })),
    types: operands.map((operand) => operand.type),
    constants: operands.map((operand) => operand.constant),
  };
  if (!kernel.seesNulls && !kernel.volatile && call.constants.includes(null)) {
    return constantOperand(null, call.resultType);
  }
  const passed = operands.filter((operand) => operand.constant === undefined);
  if (passed.length === 0 && !kernel.volatile) {
    try {
      const args = operands.map((operand) => operand.constant!);
      return constantOperand(kernelFunction(kernel, call)(...args), call.resultType);
    } catch (error) {
      // It fails again if the query reaches it, which a branch that is not taken never does.
      if (!(error instanceof Throwable)) throw error;
    }
  }
  const args = passed.length > 0 ? passed : [constantOperand(0, INT)];
  const { sqlName } = specFor(kernel, call, args);
  return { sql: `${sqlName}(${args.map((arg) => arg.sql).join(', ')})`, type: call.resultType };
}

function specFor(kernel: Kernel, call: KernelCall, passed: readonly Operand[]): KernelSpec {
  const sqlName = `kernel_${specsBySqlName.size}`;
  const key = kernel.volatile ? sqlName : JSON.stringify([kernel.name, call], keepDistinct);
  const known = specsByKey.get(key);
  if (known) return known;
  const spec: KernelSpec = {
    sqlName,
    kernel: kernel.name,
    parameterTypes: passed.map((operand) => operand.type),
    resultType: call.resultType,
    volatile: kernel.volatile ?? false,
    call,
  };
  specsByKey.set(key, spec);
  specsBySqlName.set(sqlName, spec);
  return spec;
}

/** JSON alone would confuse NaN, -0, `undefined` and NULL, and drop what a Map holds. */
function keepDistinct(_key: string, value: unknown): unknown {
  if (typeof value === 'string') return `'${value}`;
  if (Object.is(value, -0)) return '-0';
  if (value instanceof Map || value instanceof Set) return [...value];
  return typeof value === 'object' ? value : String(value);
}
