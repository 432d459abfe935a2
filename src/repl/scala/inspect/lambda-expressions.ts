/** Translates a lambda's typed tree into the engine's neutral form. */
import * as boxes from '../../../engine/values/boxes.js';
import {
  installLambdaInspector,
  type LambdaExpression,
} from '../../../engine/values/lambda-expression.js';
import { None } from '../../../engine/values/option.js';
import { formOf, isBoxed } from '../emit/forms.js';
import { lambdaTreeOf, plainClasses, topLevelMethods } from '../emit/kept-trees.js';
import { displayName, nameOf } from '../emit/names.js';
import { isDeferred, isStatic, ownerClass } from '../emit/placement.js';
import { globalCell } from '../runtime/globals.js';
import { isTupleClass } from '../typer/model/builtins.js';
import { erasedClass } from '../typer/model/erasure.js';
import { conforms } from '../typer/model/subtyping.js';
import type { TermSymbol } from '../typer/model/symbols.js';
import { isLibraryObject } from '../typer/model/tree-builders.js';
import type * as Tree from '../typer/model/tree.js';
import type { Type } from '../typer/model/types.js';
import { elementFieldsReadBy, fieldsReadBy, isCaseField } from './fields-read.js';
import { usesTaskContext } from './task-use.js';

/** Thrown at the first node that has no neutral form. */
const UNTRANSLATABLE = Symbol('untranslatable');
/** Inlining a method at each of its calls could otherwise grow without limit. */
const MOST_NODES = 2000;
const BOOLEAN = 'scala.Boolean';
const WRAPPERS = /^scala\.[\w$]+\.(StringOps|ArrayOps|ArrowAssoc|Rich\w+)$/;

function giveUp(): never {
  throw UNTRANSLATABLE;
}

function typeName(type: Type): string {
  const symbol = erasedClass(type);
  if (!symbol) return 'scala.Any';
  return symbol.is('library') ? symbol.qualifiedName : displayName(symbol);
}

function constantOf(raw: unknown, type: Type): LambdaExpression {
  const form = formOf(type);
  const value = isBoxed(form) ? boxes[`box${form}`](raw as number) : raw;
  return { kind: 'constant', value, type: typeName(type) };
}

function test(operator: string, ...operands: LambdaExpression[]): LambdaExpression {
  return { kind: 'operator', operator, operands, type: BOOLEAN };
}

function isExpression(argument: Tree.Argument): argument is Tree.Expr {
  return 'type' in argument;
}

/** The value that an implicit conversion to StringOps or RichInt wraps. */
function unwrapped(node: Tree.Expr): Tree.Expr {
  const isWrapper =
    (node.kind === 'New' || node.kind === 'Call') && WRAPPERS.test(typeName(node.type));
  return isWrapper && node.args.length === 1 && isExpression(node.args[0]) ? node.args[0] : node;
}

class Translation {
  private readonly openMethods = new Set<TermSymbol>();
  private size = 0;

  constructor(private readonly bound: Map<TermSymbol, LambdaExpression>) {}

  readonly translate = (node: Tree.Argument): LambdaExpression => {
    if (!isExpression(node) || ++this.size > MOST_NODES) return giveUp();
    const type = typeName(node.type);
    switch (node.kind) {
      case 'Literal':
        return constantOf(node.value, node.type);
      case 'Ref':
        return this.read(node.symbol);
      case 'Select':
        if (!isCaseField(node.symbol) || node.symbol.form !== 'val') return giveUp();
        return this.field(this.translate(node.receiver), node.symbol.name, type);
      case 'Operator':
        if (node.operator === 'eq' || node.operator === 'ne') return giveUp();
        return {
          kind: 'operator',
          operator: node.operator,
          operands: node.operands.map(this.translate),
          type,
        };
      case 'Convert':
        return { kind: 'convert', value: this.translate(node.value), type };
      case 'Concat':
        return { kind: 'concat', parts: node.parts.map(this.translate), type };
      case 'Ascribe':
        // An Ascribe to a primitive unboxes, which turns null into zero.
        return typeName(node.value.type) === type || !formOf(node.type)
          ? this.translate(node.value)
          : giveUp();
      case 'If': {
        const [condition, whenTrue, whenFalse] = [
          node.condition,
          node.whenTrue,
          node.whenFalse,
        ].map(this.translate);
        return { kind: 'if', condition, whenTrue, whenFalse, type };
      }
      case 'Block':
        return this.block(node.statements, node.result);
      case 'Match':
        return this.match(node, type);
      case 'Call':
        return node.receiver ? this.call(node, node.receiver, type) : this.inline(node);
      case 'New':
        return this.construct(node, type);
      default:
        return giveUp();
    }
  };

  private read(symbol: TermSymbol): LambdaExpression {
    const known = this.bound.get(symbol);
    if (known) return known;
    if (symbol.is('library') && symbol.name === 'None') return constantOf(None, symbol.type);
    if (symbol.is('library') || isDeferred(symbol) || !isStatic(symbol)) return giveUp();
    return constantOf(globalCell(nameOf(symbol)).value, symbol.type);
  }

  private field(of: LambdaExpression, name: string, type: string): LambdaExpression {
    const isTupleLiteral = of.kind === 'construct' && of.type.startsWith('scala.Tuple');
    return isTupleLiteral
      ? of.fields[Number(name.slice(1)) - 1]
      : { kind: 'field', of, name, type };
  }

  private after(values: readonly LambdaExpression[], result: LambdaExpression): LambdaExpression {
    const needsNoEvaluation = (value: LambdaExpression): boolean =>
      value.kind === 'construct'
        ? value.fields.every(needsNoEvaluation)
        : value.kind === 'parameter' || value.kind === 'constant';
    return values
      .filter((value) => !needsNoEvaluation(value))
      .reduceRight((body, value) => ({ kind: 'let', value, body, type: body.type }), result);
  }

  private block(statements: readonly Tree.Statement[], result: Tree.Expr): LambdaExpression {
    const values = statements.map((statement) => {
      if (statement.kind !== 'ValDef' || !statement.value) return giveUp();
      if (statement.symbol.form !== 'val' || statement.symbol.is('lazy')) return giveUp();
      const value = this.translate(statement.value);
      this.bound.set(statement.symbol, value);
      return value;
    });
    return this.after(values, this.translate(result));
  }

  /** The last case must fit whatever is left, since there is no node for a MatchError. */
  private match({ scrutinee, cases }: Tree.Match, type: string): LambdaExpression {
    const value = this.translate(scrutinee);
    const fromCase = (index: number): LambdaExpression => {
      const { pattern, guard, body } = cases[index] ?? giveUp();
      const tests = this.testsOf(pattern, value, scrutinee.type);
      if (guard) tests.push(this.translate(guard));
      const whenTrue = this.translate(body);
      if (tests.length === 0) return whenTrue;
      const condition = tests.reduce((left, right) => test('&&', left, right));
      return { kind: 'if', condition, whenTrue, whenFalse: fromCase(index + 1), type };
    };
    return this.after([value], fromCase(0));
  }

  private testsOf(pattern: Tree.Pattern, value: LambdaExpression, type: Type): LambdaExpression[] {
    switch (pattern.kind) {
      case 'Wildcard':
        return [];
      case 'Equals':
        return [test('==', value, this.translate(pattern.value))];
      case 'Alternatives': {
        const tests = pattern.alternatives.map((each) =>
          each.kind === 'Equals' ? this.testsOf(each, value, type)[0] : giveUp(),
        );
        return [tests.reduce((left, right) => test('||', left, right))];
      }
      case 'Bind':
        return this.testsOfBinding(pattern, value, type);
    }
  }

  private testsOfBinding(
    pattern: Tree.BindPattern,
    value: LambdaExpression,
    type: Type,
  ): LambdaExpression[] {
    const { tested, symbol, guard, parts } = pattern;
    if (guard || (tested && !conforms(type, tested))) return giveUp();
    this.bound.set(symbol, value);
    const isRecord = parts.length > 0 && (value.kind === 'parameter' || value.kind === 'construct');
    const mayBeNull = tested && !isRecord && !formOf(type);
    return [
      ...(mayBeNull
        ? [test('!=', value, { kind: 'constant', value: null, type: 'scala.Null' })]
        : []),
      ...parts.flatMap((part) =>
        this.testsOf(part.pattern, this.translate(part.value), part.value.type),
      ),
    ];
  }

  private call({ symbol, args }: Tree.Call, receiver: Tree.Expr, type: string): LambdaExpression {
    if (!symbol.is('library')) return giveUp();
    const method = symbol.name;
    const operands = args
      .flatMap((arg): readonly Tree.Argument[] => (arg.kind === 'Repeated' ? arg.elements : [arg]))
      .map((arg) => (arg.kind === 'ByName' && method === 'getOrElse' ? arg.body : arg))
      .map(this.translate);
    if (isLibraryObject(receiver)) {
      return { kind: 'call', owner: typeName(receiver.type), method, operands, type };
    }
    const self = this.translate(unwrapped(receiver));
    if (method === '->') return { kind: 'construct', fields: [self, ...operands], type };
    return { kind: 'call', owner: self.type, method, operands: [self, ...operands], type };
  }

  private inline({ symbol, args }: Tree.Call): LambdaExpression {
    const method = topLevelMethods.get(symbol);
    const isGeneric = symbol.signature.typeParams.length > 0;
    if (!method?.body || isGeneric || ownerClass(symbol) || this.openMethods.has(symbol))
      return giveUp();
    const values = args.map(this.translate);
    method.params.forEach((param, index) => this.bound.set(param.symbol, values[index]));
    this.openMethods.add(symbol);
    const result = this.translate(method.body);
    this.openMethods.delete(symbol);
    return this.after(values, result);
  }

  private construct({ classSymbol, symbol, args }: Tree.New, type: string): LambdaExpression {
    const isPlain =
      isTupleClass(classSymbol) ||
      type === 'scala.Some' ||
      (classSymbol.is('case') && plainClasses.has(classSymbol));
    if (!isPlain || symbol !== classSymbol.primaryConstructor) return giveUp();
    return { kind: 'construct', fields: args.map(this.translate), type };
  }
}

function expressionOf(lambda: object): LambdaExpression | undefined {
  const found = lambdaTreeOf(lambda);
  if (!found) return undefined;
  const bound = new Map<TermSymbol, LambdaExpression>();
  for (const [variable, value] of found.captured) {
    if (variable.kind === 'class' || variable.isMethod) continue;
    if (variable.form === 'var' || variable.is('byName') || isDeferred(variable)) continue;
    bound.set(variable, constantOf(value, variable.type));
  }
  found.tree.params.forEach((param, index) =>
    bound.set(param, { kind: 'parameter', index, type: typeName(param.type) }),
  );
  try {
    return new Translation(bound).translate(found.tree.body);
  } catch (error) {
    if (error === UNTRANSLATABLE) return undefined;
    throw error;
  }
}

/** Lets the engine look into the lambdas that this thread compiles. */
export function allowInspectingLambdas(): void {
  installLambdaInspector({ expressionOf, fieldsReadBy, elementFieldsReadBy, usesTaskContext });
}
