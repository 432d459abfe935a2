/** Each closure is made by a unit-level factory that takes exactly what the closure captures. */
import type { TermSymbol } from '../typer/model/symbols.js';
import type { Argument, Lambda, PartialLambda, SamInstance } from '../typer/model/tree.js';
import { flatParameters } from '../typer/model/types.js';
import { parameterPlace } from './arguments.js';
import { ANYWHERE, Body, type Destination } from './body.js';
import { emitInto, emitTyped } from './expressions.js';
import { formOf, GENERIC, generic, inForm, isBoxed, type Value } from './forms.js';
import type { Variable } from './frames.js';
import {
  array,
  braced,
  call,
  callRuntime,
  propertyKey,
  quote,
  record,
  runtime,
} from './js-text.js';
import { rememberLambda } from './kept-trees.js';
import { memberName, nameOf } from './names.js';
import { emitCases } from './patterns.js';
import { isLibraryParent } from './placement.js';
import { emitVariable, variableName } from './references.js';

const RETURN_GENERIC: Destination = { kind: 'return', place: ANYWHERE, isTail: false };

interface ClosureCode {
  readonly params: readonly string[];
  write(body: Body): void;
  /** Turns the function into the value that the factory gives. */
  readonly wrapper?: string;
}

function scalaName(variable: Variable): string {
  return variable.kind === 'class' ? 'this' : variable.name;
}

function defineSite(tree: object, code: ClosureCode, outer: Body): string {
  const { unit } = outer;
  const site = `closure${unit.id}_${unit.sites.size + 1}`;
  unit.sites.set(tree, site);
  const body = new Body(unit, unit.captures.frameOf(tree));
  const captured = [...body.frame.captures];
  const names = captured.map(variableName);
  if (names.length > 0) body.add(`if (this === ${runtime('probe')}) return ${array(names)};`);
  code.write(body);
  const head = `return ${code.wrapper ?? ''}(function ${call(site, code.params)}`;
  const factory = `make$${site}`;
  unit.addFunction([
    ...braced(`function ${call(factory, names)}`, body.finish(head, ');')),
    `${callRuntime('defineSite', quote(site), factory, array(captured.map(scalaName).map(quote)))};`,
  ]);
  unit.addNode(site, body.uses);
  return site;
}

function emitClosure(tree: object, code: ClosureCode, body: Body): Value {
  const site = body.unit.sites.get(tree) ?? defineSite(tree, code, body);
  const captured = [...body.unit.captures.frameOf(tree).captures];
  const made = call(
    `make$${site}`,
    captured.map((variable) => emitVariable(variable, body)),
  );
  body.uses.add(site);
  return captured.length > 0
    ? generic(made)
    : { ...generic(body.unit.constant('closure', made)), stable: true };
}

function unboxParameter(symbol: TermSymbol, body: Body): void {
  const form = formOf(symbol.type);
  if (symbol.is('byName') || (!isBoxed(form) && form !== 'Long')) return;
  body.add(`${nameOf(symbol)} = ${inForm(generic(nameOf(symbol)), form)};`);
}

export function emitLambda(node: Lambda, outer: Body): Value {
  const write = (body: Body): void => {
    rememberLambda(body.unit.sites.get(node)!, node, [...body.frame.captures]);
    for (const param of node.params) unboxParameter(param, body);
    emitInto(node.body, RETURN_GENERIC, body);
  };
  return emitClosure(node, { params: node.params.map(nameOf), write }, outer);
}

export function emitThunk(node: Argument & { kind: 'ByName' }, outer: Body): Value {
  const write = (body: Body): void => emitInto(node.body, RETURN_GENERIC, body);
  return emitClosure(node, { params: [], write }, outer);
}

export function emitPartialLambda(node: PartialLambda, outer: Body): Value {
  const write = (body: Body): void => {
    const argument: Value = { ...generic('argument'), stable: true };
    body.add(`const ${nameOf(node.param)} = ${inForm(argument, formOf(node.param.type))};`);
    const noMatch = (): void => body.add('return fallback(argument);');
    emitCases(argument, node.cases, RETURN_GENERIC, noMatch, body, 'if (onlyTest) return true;');
  };
  const params = ['argument', 'fallback', 'onlyTest'];
  return emitClosure(node, { params, write, wrapper: runtime('partial') }, outer);
}

/** A small class that implements the trait's one method by calling the function. */
export function emitSamInstance(node: SamInstance, body: Body): Value {
  const { unit } = body;
  const { classSymbol, method } = node;
  const className = unit.freshName(classSymbol.name);
  const parameters = flatParameters(method.signature);
  const names = parameters.map((_, index) => `argument${index + 1}`);
  const boxed = parameters.map((each, index) =>
    inForm({ code: names[index], form: parameterPlace(each).form }, GENERIC),
  );
  const result = inForm(generic(call('this.implementation', boxed)), formOf(method.type));
  const traits = classSymbol.linearization.filter(isLibraryParent).reverse();
  const parent = callRuntime(
    'inherit',
    'null',
    array(traits.map((each) => quote(each.qualifiedName))),
  );
  const description = record([
    ['name', quote(`${className}#${unit.id}`)],
    ['displayName', quote('$Lambda')],
  ]);
  unit.addFunction([
    ...braced(`class ${className} extends ${parent}`, [
      ...braced('constructor(implementation)', [
        'super();',
        'this.implementation = implementation;',
      ]),
      ...braced(call(propertyKey(memberName(method)), names), [`return ${result};`]),
    ]),
    `${callRuntime('defineClass', className, description)};`,
  ]);
  unit.addNode(className, []);
  return generic(`new ${className}(${emitTyped(node.implementation, body).code})`);
}
