import type { Datum } from '../types/datum.js';
import './casts/cast-sql.js';
import { kernelFunction, kernelNamed, type DatumFunction, type KernelSpec } from './kernel.js';
import { loadRegistry } from './registry.js';

/** The function to register for `spec`. It takes NULLs, and throws Spark's errors. */
export function instantiateKernel(spec: KernelSpec): DatumFunction {
  loadRegistry();
  const compute = kernelFunction(kernelNamed(spec.kernel), spec.call);
  const { constants } = spec.call;
  const passed = [...constants.keys()].filter((index) => constants[index] === undefined);
  const args = [...constants] as Datum[];
  if (passed.length === 0) return () => compute(...args);
  if (passed.length === constants.length) return compute;
  if (constants.length === 2 && passed[0] === 0) return (value) => compute(value, args[1]);
  return (...values) => {
    for (let index = 0; index < passed.length; index++) args[passed[index]] = values[index];
    return compute(...args);
  };
}
