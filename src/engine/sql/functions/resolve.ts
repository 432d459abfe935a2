/** Turns a name and arguments into a typed call, with its implicit casts. */
import { analysisError, isSparkThrowable, type SourcePosition } from '../../errors/spark-errors.js';
import type { Expression } from '../plan/expression.js';
import { arrayType, NULL, structType, type DataType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import { alternativesOf, FUNCTION, type Accepts } from './accepts.js';
import { implicitCast, requireCastable, sessionCastMode } from './casts/cast.js';
import { argumentType } from './coercion/argument-types.js';
import {
  anyNullable,
  type Builder,
  type Call,
  type FunctionDefinition,
  type Typed,
} from './definition.js';
import { quoteType, typeMismatch, unexpectedType, wrongArgumentCount } from './errors.js';
import { isFoldable, knownConstant } from './foldable.js';
import {
  describeCall,
  lambda,
  lambdaVariable,
  literal,
  type CallNode,
  type LambdaNode,
} from './nodes.js';
import {
  argumentRange,
  argumentRangeText,
  parameterAt,
  parametersOf,
  placeNamedArguments,
} from './parameters.js';
import { refuseMissingFunction } from './refused-functions.js';
import { definitionsOf } from './registry.js';
import type { SqlSettings } from './settings.js';

/** A lambda whose body can be resolved once the function has said what its parameters are. */
export interface DeferredLambda {
  readonly kind: 'deferredLambda';
  readonly parameterCount: number;
  bind(parameters: readonly Typed[]): LambdaNode;
}

export interface NamedArgument {
  readonly kind: 'namedArgument';
  readonly name: string;
  readonly value: Expression;
}

export type FunctionArgument = Expression | DeferredLambda | NamedArgument;
type Positional = Expression | DeferredLambda;

export interface ResolutionContext {
  readonly settings: SqlSettings;
  readonly position?: SourcePosition;
  /** Computes a foldable expression. Without it, only literals and their casts are constants. */
  readonly evaluate?: (expression: Expression) => Datum;
}

const UNBOUND = literal(null, NULL);

export function resolveCall(
  name: string,
  args: readonly FunctionArgument[],
  context: ResolutionContext,
): Expression {
  try {
    const calledAs = name.toLowerCase();
    const [definition, positional] = chooseEntry(calledAs, args, context);
    return new CallResolver(definition, calledAs, positional, context).resolve();
  } catch (error) {
    if (isSparkThrowable(error)) error.position ??= context.position ?? null;
    throw error;
  }
}

/** The same call over other arguments of the same types, which may differ in nullability. */
export function withArguments(call: CallNode, args: readonly Expression[]): CallNode {
  const moved = { ...call, args };
  if (args.every((argument, index) => argument.nullable === call.args[index].nullable))
    return moved;
  const { definition, settings } = call.function;
  return {
    ...moved,
    nullable: resultOf(definition, describeCall(moved), args, { settings }).nullable,
  };
}

function resultOf(
  definition: FunctionDefinition,
  call: Call,
  args: readonly Expression[],
  context: ResolutionContext,
): Typed {
  const nullable =
    typeof definition.nullable === 'function' ? definition.nullable(call) : definition.nullable;
  if (definition.kind === 'derived') {
    const expansion = definition.expand(withConstants(args, call), builderFor(call, context));
    return { type: expansion.type, nullable: nullable ?? expansion.nullable };
  }
  if (definition.kind === 'generator') {
    return { type: arrayType(structType(definition.columns(call))), nullable: true };
  }
  const type =
    typeof definition.returns === 'function' ? definition.returns(call) : definition.returns;
  return { type, nullable: nullable ?? anyNullable(call) };
}

/** Puts literals in place of the arguments that had to be evaluated ahead. */
export function withConstants(args: readonly Expression[], { constants }: Call): Expression[] {
  return args.map((argument, index) => {
    const constant = constants[index];
    const wasEvaluated = constant !== undefined && knownConstant(argument) === undefined;
    return wasEvaluated ? literal(constant, argument.type) : argument;
  });
}

function callOf(name: string, args: readonly Expression[], settings: SqlSettings): Call {
  const constants = args.map((argument) => knownConstant(argument));
  return { name, args, types: args.map((argument) => argument.type), constants, settings };
}

function withoutLambdas(args: readonly Positional[]): Expression[] {
  return args.map((argument) => (argument.kind === 'deferredLambda' ? UNBOUND : argument));
}

function chooseEntry(
  name: string,
  args: readonly FunctionArgument[],
  { settings }: ResolutionContext,
): [FunctionDefinition, Positional[]] {
  const definitions = definitionsOf(name);
  if (definitions.length === 0) {
    refuseMissingFunction(name);
    throw analysisError('UNRESOLVED_ROUTINE', `There is no function \`${name}\`.`);
  }
  const placed = inPositions(definitions.find((entry) => entry.named) ?? definitions[0], args);
  const call = callOf(name, withoutLambdas(placed), settings);
  const fitting = definitions.filter((entry) => {
    const [least, most] = argumentRange(entry);
    return placed.length >= least && placed.length <= most;
  });
  if (fitting.length === 0) {
    throw wrongArgumentCount(call, [...new Set(definitions.map(argumentRangeText))].join(' or '));
  }
  const definition = fitting.find((entry) => entry.when?.(call) ?? true) ?? fitting.at(-1)!;
  for (const parameter of parametersOf(definition).slice(placed.length)) {
    const value = definition.defaults?.[parameter.name];
    if (!value) break;
    placed.push(value);
  }
  return [definition, placed];
}

function inPositions(
  definition: FunctionDefinition,
  args: readonly FunctionArgument[],
): Positional[] {
  const lacksSome = definition.named && args.length < argumentRange(definition)[0];
  if (!lacksSome && !args.some((argument) => argument.kind === 'namedArgument'))
    return [...args] as Positional[];
  const entries = args.map((argument) =>
    argument.kind === 'namedArgument' ? argument : { value: argument },
  );
  return placeNamedArguments<Positional>(definition, entries).map(
    (value, index) =>
      value ?? definition.defaults?.[parameterAt(definition, index).name] ?? UNBOUND,
  );
}

export function builderFor(call: Call, context: ResolutionContext): Builder {
  return {
    ...call,
    call: (name, ...args) => resolveCall(name, args, context),
    using(changes) {
      const settings = { ...call.settings, ...changes };
      return builderFor({ ...call, settings }, { ...context, settings });
    },
    cast(child, type, mode = sessionCastMode(call.settings)) {
      requireCastable(child.type, type, mode);
      return implicitCast(child, type, call.settings, mode);
    },
  };
}

function acceptsText(accepts: Accepts): string {
  return alternativesOf(accepts)
    .map((alternative) =>
      alternative.kind === 'family' ? `"${alternative.name}"` : quoteType(alternative),
    )
    .join(' or ');
}

class CallResolver {
  private readonly args: Expression[];
  private call: Call;

  constructor(
    private readonly definition: FunctionDefinition,
    private readonly name: string,
    private readonly given: readonly Positional[],
    private readonly context: ResolutionContext,
  ) {
    this.args = withoutLambdas(given);
    this.call = callOf(name, this.args, context.settings);
  }

  resolve(): Expression {
    const { definition, context } = this;
    this.bindLambdas();
    const replacement = definition.rewrite?.(this.args, builderFor(this.call, context));
    if (replacement) return replacement;
    if (definition.coerce) this.castTo(definition.coerce(this.call));
    this.castTo(this.args.map((_, index) => this.parameterType(index)));
    this.call = { ...this.call, constants: this.args.map((_, index) => this.constantAt(index)) };
    definition.check?.(this.call);
    const { name, settings, constants } = this.call;
    const bound = { definition, name, settings, constants };
    return {
      kind: 'call',
      function: bound,
      args: this.args,
      ...resultOf(definition, this.call, this.args, context),
    };
  }

  private castTo(types: readonly (DataType | undefined)[]): void {
    const { settings } = this.context;
    let changed = false;
    types.forEach((type, index) => {
      const argument = this.args[index];
      if (!type || !argument) return;
      this.args[index] = implicitCast(argument, type, settings);
      changed ||= this.args[index] !== argument;
    });
    if (changed) this.call = callOf(this.name, this.args, settings);
  }

  private parameterType(index: number): DataType {
    const { accepts } = parameterAt(this.definition, index);
    const type = argumentType(
      this.args[index].type,
      accepts,
      this.context.settings,
      this.definition.strict,
    );
    if (!type) throw unexpectedType(this.call, index, acceptsText(accepts));
    return type;
  }

  private takesLambdaAt(index: number): boolean {
    return parameterAt(this.definition, index).accepts === FUNCTION;
  }

  private bindLambdas(): void {
    const { definition, given } = this;
    if (definition.kind !== 'scalar' || !definition.lambdaParameters) {
      if (!given.some((argument) => argument.kind === 'deferredLambda')) return;
      const message = `\`${this.name}\` does not take a lambda.`;
      throw analysisError('INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION', message);
    }
    this.castTo(given.map((_, index) => this.parameterType(index)));
    given.forEach((argument, index) => {
      if (argument.kind === 'deferredLambda' && !this.takesLambdaAt(index)) {
        throw typeMismatch(
          this.call,
          'UNEXPECTED_INPUT_TYPE',
          `argument ${index + 1} cannot be a lambda`,
        );
      }
      if (!this.takesLambdaAt(index) || argument.kind === 'lambda') return;
      const arity = argument.kind === 'deferredLambda' ? argument.parameterCount : 1;
      this.args[index] = this.bound(
        argument,
        definition.lambdaParameters!(index, this.call, arity),
      );
      this.call = callOf(this.name, this.args, this.context.settings);
    });
  }

  private bound(argument: Positional, parameters: readonly Typed[]): LambdaNode {
    if (argument.kind !== 'deferredLambda') {
      const variables = parameters.map((parameter, index) =>
        lambdaVariable(`col${index}`, parameter),
      );
      return lambda(variables, argument);
    }
    if (parameters.length === argument.parameterCount) return argument.bind(parameters);
    const message = `The lambda of \`${this.name}\` takes ${parameters.length} parameter(s), not ${argument.parameterCount}.`;
    throw analysisError('INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH', message);
  }

  private constantAt(index: number): Datum | undefined {
    const known = this.call.constants[index];
    if (known !== undefined) return known;
    const { name } = parameterAt(this.definition, index);
    const isRequired = this.definition.constants?.includes(name);
    if (!isRequired && !this.definition.folded?.includes(name)) return undefined;
    const { evaluate } = this.context;
    if (evaluate && isFoldable(this.args[index])) return evaluate(this.args[index]);
    if (isRequired)
      throw typeMismatch(this.call, 'NON_FOLDABLE_INPUT', `\`${name}\` must be a constant`);
    return undefined;
  }
}
