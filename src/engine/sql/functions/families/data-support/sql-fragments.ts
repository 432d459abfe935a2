import { asPhysical } from '../../../lowering/physical-types.js';
import type { Guarded } from '../../casts/narrow-decimals.js';
import type { Call, Operand, SqlCall } from '../../definition.js';
import { defineKernel, type KernelFactory } from '../../kernel.js';

export function allPresent(values: readonly string[]): string {
  return values.map((value) => `${value} IS NOT NULL`).join(' AND ') || 'TRUE';
}

/** For a DuckDB function that would skip a NULL argument where Spark's gives NULL. */
export function unlessNull(values: readonly string[], sql: string): string {
  return values.length === 0 ? sql : `CASE WHEN ${allPresent(values)} THEN ${sql} END`;
}

/** The arguments that may be NULL. */
export function nullableArguments({ args, operands }: SqlCall): string[] {
  return operands.filter((_, index) => args[index].nullable).map((operand) => operand.sql);
}

/** A `sql` that gives way then lets the kernel compute the value before the query runs. */
export function allConstant(call: Call): boolean {
  return call.constants.every((constant) => constant !== undefined);
}

export function operand(sql: string, type: Operand['type']): Operand {
  return { sql, type };
}

/**
 * The `sql` of a function that DuckDB computes alike for everyday arguments. `native` gives nothing
 * for a call that it can never compute, and the kernel takes the rows that fail its guard.
 */
export function mostlyNative(
  name: string,
  native: (args: readonly string[], call: SqlCall) => Guarded | string | undefined,
  kernelFactory: KernelFactory,
): (args: readonly string[], call: SqlCall) => string {
  const kernel = defineKernel(`general_${name}`, kernelFactory);
  return (args, call) => {
    const usual = allConstant(call) ? undefined : native(args, call);
    if (typeof usual === 'string') return usual;
    const general = call.run(kernel, call.operands, call.resultType);
    if (!usual) return general;
    const fast = asPhysical(usual.sql, call.resultType);
    return `CASE WHEN ${usual.guard} THEN ${fast} WHEN ${allPresent(args)} THEN ${general} END`;
  };
}

export function isAscii(...texts: readonly string[]): string {
  return texts.map((text) => `strlen(${text}) = length(${text})`).join(' AND ');
}

/** For a function of texts whose namesake in DuckDB agrees with it on ASCII. */
export function nativeWhenAscii(
  name: string,
  kernelFactory: KernelFactory,
): ReturnType<typeof mostlyNative> {
  return mostlyNative(
    name,
    (args, { types }) =>
      types.every(({ kind }) => kind === 'string')
        ? { guard: isAscii(...args), sql: `${name}(${args.join(', ')})` }
        : undefined,
    kernelFactory,
  );
}
