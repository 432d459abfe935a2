import type { DataType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import type { Call } from './definition.js';
import { orNull } from './errors.js';

export interface KernelCall extends Call {
  readonly resultType: DataType;
  readonly options?: unknown;
}

/** Each kernel declares the datum types that its signature guarantees. */
export type KernelFunction = (...args: never[]) => Datum;

/** Runs once for a call in a query, on the thread that will run the function it returns. */
export type KernelFactory = (call: KernelCall) => KernelFunction;

export interface Kernel {
  readonly name: string;
  readonly create: KernelFactory;
  /** Without this, the result is NULL when any argument is NULL. */
  readonly seesNulls?: boolean;
  /** Keeps state between rows, or gives another value each time. */
  readonly volatile?: boolean;
}

/** Tells the host thread which scalar function to register. Plain data. */
export interface KernelSpec {
  /** Its name in DuckDB. One name always means the same function. */
  readonly sqlName: string;
  readonly kernel: string;
  /** Of the arguments that SQL passes, at least one; the others are constants in `call`. */
  readonly parameterTypes: readonly DataType[];
  readonly resultType: DataType;
  /** Register it as volatile, and instantiate it anew for each query. */
  readonly volatile: boolean;
  readonly call: KernelCall;
}

const kernelsByName = new Map<string, Kernel>();

/** Call it at the top of a module that the registry imports, so that every thread has it. */
export function defineKernel(
  name: string,
  create: KernelFactory,
  traits: Pick<Kernel, 'seesNulls' | 'volatile'> = {},
): Kernel {
  if (kernelsByName.has(name)) throw new Error(`Two kernels are named ${name}`);
  const kernel = { name, create, ...traits };
  kernelsByName.set(name, kernel);
  return kernel;
}

export function kernelNamed(name: string): Kernel {
  const kernel = kernelsByName.get(name);
  if (!kernel) throw new Error(`No kernel is named ${name}`);
  return kernel;
}

export type DatumFunction = (...args: Datum[]) => Datum;

/** The kernel as a function of all its arguments, NULLs included. */
export function kernelFunction(kernel: Kernel, call: KernelCall): DatumFunction {
  const created = kernel.create(call) as DatumFunction;
  const compute = call.settings.nullOnError ? orNull(created) : created;
  if (kernel.seesNulls) return compute;
  switch (call.types.length) {
    case 1:
      return (value) => (value === null ? null : compute(value));
    case 2:
      return (left, right) => (left === null || right === null ? null : compute(left, right));
    default:
      return (...args) => (args.includes(null) ? null : compute(...args));
  }
}
