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

/** The `sql` of a function whose native form is Spark's only when the texts are ASCII. */
export function nativeWhenAscii(
  name: string,
  kernelFactory: KernelFactory,
): (args: readonly string[], call: SqlCall) => string {
  const kernel = defineKernel(`unicode_${name}`, kernelFactory);
  return (args, call) => {
    const general = call.run(kernel, call.operands, call.resultType);
    if (allConstant(call)) return general;
    const hasOtherText = args.map((text) => `strlen(${text}) <> length(${text})`).join(' OR ');
    return `CASE WHEN ${hasOtherText} THEN ${general} ELSE ${name}(${args.join(', ')}) END`;
  };
}
