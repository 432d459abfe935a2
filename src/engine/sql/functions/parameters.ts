/** Matches the arguments of a call with the parameters of its entry. */
import { analysisError } from '../../errors/spark-errors.js';
import type { Accepts } from './accepts.js';
import type { FunctionDefinition } from './definition.js';

export interface Parameter {
  readonly name: string;
  readonly accepts: Accepts;
  readonly optional: boolean;
  readonly repeated: boolean;
}

const parametersByDefinition = new WeakMap<FunctionDefinition, Parameter[]>();

export function parametersOf(definition: FunctionDefinition): readonly Parameter[] {
  let parameters = parametersByDefinition.get(definition);
  if (!parameters) {
    parameters = Object.entries(definition.parameters).map(([key, accepts]) => ({
      name: key.replace(/^\.\.\.|\?$/, ''),
      accepts,
      optional: key.endsWith('?') || key.startsWith('...'),
      repeated: key.startsWith('...'),
    }));
    parametersByDefinition.set(definition, parameters);
  }
  return parameters;
}

export function parameterAt(definition: FunctionDefinition, index: number): Parameter {
  const parameters = parametersOf(definition);
  return parameters[Math.min(index, parameters.length - 1)];
}

export function argumentRange(definition: FunctionDefinition): [least: number, most: number] {
  const parameters = parametersOf(definition);
  const least = parameters.filter((parameter) => !parameter.optional).length;
  return [least, parameters.at(-1)?.repeated ? Infinity : parameters.length];
}

/** `2`, `1 to 3`, `at least 1`. */
export function argumentRangeText(definition: FunctionDefinition): string {
  const [least, most] = argumentRange(definition);
  if (most === Infinity) return `at least ${least}`;
  return least === most ? String(least) : `${least} to ${most}`;
}

/** `lpad(str, len[, pad])`. */
export function usageOf(definition: FunctionDefinition, name = definition.name): string {
  const parts = parametersOf(definition).map((parameter, index) => {
    const text = `${index > 0 ? ', ' : ''}${parameter.name}${parameter.repeated ? ', ...' : ''}`;
    return parameter.optional ? `[${text}]` : text;
  });
  return `${name}(${parts.join('')})`;
}

/** Puts `name => value` arguments in their places; `undefined` marks one that was left out. */
export function placeNamedArguments<T>(
  definition: FunctionDefinition,
  args: readonly { readonly name?: string; readonly value: T }[],
): (T | undefined)[] {
  const routine = `\`${definition.name}\``;
  if (!definition.named) {
    throw analysisError('NAMED_PARAMETERS_NOT_SUPPORTED', `${routine} takes no named arguments.`);
  }
  const parameters = parametersOf(definition);
  const firstNamed = args.findIndex(({ name }) => name !== undefined);
  const positional = firstNamed < 0 ? args.length : firstNamed;
  const placed: (T | undefined)[] = args.slice(0, positional).map(({ value }) => value);
  for (const { name, value } of args.slice(positional)) {
    if (name === undefined) {
      const message = `In ${routine}, a positional argument follows a named one.`;
      throw analysisError('UNEXPECTED_POSITIONAL_ARGUMENT', message);
    }
    const index = parameters.findIndex(
      (parameter) => parameter.name.toLowerCase() === name.toLowerCase(),
    );
    if (index < 0) {
      const message = `${usageOf(definition)} has no parameter \`${name}\`.`;
      throw analysisError('UNRECOGNIZED_PARAMETER_NAME', message);
    }
    if (placed[index] !== undefined) {
      const how =
        index < positional ? 'BOTH_POSITIONAL_AND_NAMED' : 'DOUBLE_NAMED_ARGUMENT_REFERENCE';
      const message = `${routine} was given \`${name}\` twice.`;
      throw analysisError(`DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT.${how}`, message);
    }
    placed[index] = value;
  }
  const missing = parameters.find((parameter, index) => !parameter.optional && !placed[index]);
  if (missing) {
    throw analysisError('REQUIRED_PARAMETER_NOT_FOUND', `${routine} needs \`${missing.name}\`.`);
  }
  return Array.from(placed);
}
