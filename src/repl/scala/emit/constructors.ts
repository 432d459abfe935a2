/**
 * Construction has two steps. The JavaScript constructors store every parameter; then
 * `initialize` runs the class bodies. So, as in Scala, a parent's body sees its child's parameters.
 */
import { unsupported } from '../../../engine/errors/spark-errors.js';
import type { ClassSymbol } from '../typer/model/symbols.js';
import type { ClassDef, ConstructorCall, DefDef } from '../typer/model/tree.js';
import { emitArguments } from './arguments.js';
import { Body, DISCARD } from './body.js';
import {
  codeOf,
  constructorArguments,
  secondaryConstructor,
  secondaryConstructorName,
} from './calls.js';
import { emitInto } from './expressions.js';
import { fillDefaults } from './functions.js';
import { array, call, member } from './js-text.js';
import { fieldName, nameOf } from './names.js';
import { isRootClass, mixinsOf, superclassOf } from './placement.js';
import { capturedField, emitVariable, variableName } from './references.js';
import type { Unit } from './unit.js';

/** Holds the bodies of the parent's secondary constructors between the two steps. */
const PENDING_BODIES = 'pendingBodies$';

function newConstructorBody(symbol: ClassSymbol, unit: Unit): Body {
  return new Body(unit, unit.captures.constructorFrameOf(symbol));
}

function parameterNames(node: ClassDef | DefDef, owner: ClassSymbol, unit: Unit): string[] {
  return [
    ...node.params.map((param) => nameOf(param.symbol)),
    ...unit.captures.of(owner).map(variableName),
  ];
}

function callsSecondary({ superCall }: ClassDef): boolean {
  if (!superCall || superCall.classSymbol.is('library')) return false;
  return superCall.symbol !== superCall.classSymbol.primaryConstructor;
}

function callSuper(superCall: ConstructorCall | undefined, body: Body): void {
  if (!superCall || isRootClass(superCall.classSymbol)) return body.add('super();');
  if (superCall.symbol.annotations.has('js')) {
    throw unsupported(`extending ${superCall.classSymbol.name} through this constructor`);
  }
  const args = constructorArguments(superCall, body);
  const secondary = secondaryConstructor(superCall, body);
  if (!secondary) return body.add(`${call('super', args)};`);
  body.add('const bodies = [];');
  body.add(`super(...${call(secondary, ['bodies', ...args])});`);
  body.add(`this.${PENDING_BODIES} = bodies;`);
}

export interface ConstructorPlan {
  readonly hasParent: boolean;
  /** False when no body is to run, or when the class is an object's, which is started apart. */
  readonly initializes: boolean;
}

export function primaryConstructor(node: ClassDef, plan: ConstructorPlan, unit: Unit): string[] {
  const { symbol } = node;
  const body = newConstructorBody(symbol, unit);
  fillDefaults(node.params, body);
  if (plan.hasParent) callSuper(node.superCall, body);
  for (const { symbol: param } of node.params)
    body.add(`${member('this', fieldName(param))} = ${nameOf(param)};`);
  const held = new Set([symbol, ...mixinsOf(symbol)].flatMap((each) => unit.captures.of(each)));
  for (const variable of held) {
    const value = body.frame.visibleAs(variable) ? emitVariable(variable, body) : 'this';
    body.add(`${member('this', capturedField(variable))} = ${value};`);
  }
  if (plan.initializes)
    body.add(`if (new.target === ${nameOf(symbol)}) ${nameOf(symbol)}.initialize(this);`);
  unit.addNode(nameOf(symbol), body.uses);
  return body.finish(call('constructor', parameterNames(node, symbol, unit)));
}

/** Gives the primary constructor's arguments, and leaves its own body to run afterwards. */
export function emitSecondaryConstructor(node: DefDef, owner: ClassSymbol, unit: Unit): string[] {
  const selfCall = node.selfCall!;
  const body = newConstructorBody(owner, unit);
  fillDefaults(node.params, body);
  const declared = codeOf(body.inOrder(emitArguments(selfCall.symbol, selfCall.args, body)));
  const args = [...declared, ...unit.captures.of(owner).map(variableName)];
  const next = secondaryConstructor(selfCall, body);
  body.add(`const primaryArguments = ${next ? call(next, ['bodies', ...args]) : array(args)};`);
  const rest = new Body(unit, unit.captures.frameOf(owner));
  rest.self = 'self';
  if (node.body) emitInto(node.body, DISCARD, rest);
  body.addAll(rest.finish('bodies.push((self) =>', ');'));
  body.add('return primaryArguments;');
  unit.addNode(nameOf(owner), [...body.uses, ...rest.uses]);
  const params = ['bodies', ...parameterNames(node, owner, unit)];
  return body.finish(`static ${call(secondaryConstructorName(node.symbol), params)}`);
}

/** The statements that run the bodies of a class's parents, before its own. */
export function initializeParents(node: ClassDef, body: Body): void {
  if (node.symbol.form === 'trait') return;
  const superclass = superclassOf(node.symbol);
  const initialize = (parent: ClassSymbol | undefined): void => {
    if (!parent || parent.is('library')) return;
    body.uses.add(nameOf(parent));
    body.add(`${body.unit.classOf(parent)}.initialize(self);`);
  };
  initialize(superclass);
  if (callsSecondary(node)) {
    body.add(`for (const finish of self.${PENDING_BODIES}.splice(0)) finish(self);`);
  }
  mixinsOf(node.symbol).forEach(initialize);
}
