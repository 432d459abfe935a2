import type { FunctionDefinition, GeneratorDefinition, ScalarDefinition } from './definition.js';
import { coreFunctions } from './families/core-functions.js';
import { dataFunctions } from './families/data-functions.js';
import { formatFunctions } from './families/format-functions.js';
import { defineKernel, type Kernel } from './kernel.js';

const definitionsByName = new Map<string, FunctionDefinition[]>();
const kernelsByDefinition = new Map<FunctionDefinition, Kernel>();

export function loadRegistry(): void {
  if (definitionsByName.size > 0) return;
  for (const definition of [...coreFunctions, ...dataFunctions, ...formatFunctions]) {
    for (const name of [definition.name, ...(definition.aliases ?? [])]) {
      definitionsByName.set(name, [...(definitionsByName.get(name) ?? []), definition]);
    }
    if ('kernel' in definition && definition.kernel) {
      const overload = definitionsByName.get(definition.name)!.length;
      const traits = { seesNulls: definition.kernelSeesNulls, volatile: definition.volatile };
      const kernel = defineKernel(`${definition.name}#${overload}`, definition.kernel, traits);
      kernelsByDefinition.set(definition, kernel);
    }
  }
}

/** The entries of a name, in the order that they are tried; empty if there is no such function. */
export function definitionsOf(name: string): readonly FunctionDefinition[] {
  loadRegistry();
  return definitionsByName.get(name.toLowerCase()) ?? [];
}

/** The names that users can call, sorted. */
export function functionNames(): string[] {
  loadRegistry();
  return [...definitionsByName]
    .filter(([, definitions]) => definitions.some((definition) => !definition.internal))
    .map(([name]) => name)
    .sort();
}

export function kernelOf(definition: ScalarDefinition | GeneratorDefinition): Kernel {
  const kernel = kernelsByDefinition.get(definition);
  if (!kernel) throw new Error(`${definition.name} gave no SQL and has no kernel`);
  return kernel;
}
