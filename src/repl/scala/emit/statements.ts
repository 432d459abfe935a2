/** The statements of a block or of an entry. Definitions move out to the unit's top level. */
import type { TermSymbol } from '../typer/model/symbols.js';
import type { DefDef, Expr, Statement, ValDef } from '../typer/model/tree.js';
import { Body, DISCARD, placeOf } from './body.js';
import { emitClass } from './classes.js';
import { emitAs, emitInto } from './expressions.js';
import { formOf, zeroIn } from './forms.js';
import type { Frame } from './frames.js';
import { writeLazyGetter, writeMethod, writeObjectGetter } from './functions.js';
import { call, mark } from './js-text.js';
import { topLevelMethods } from './kept-trees.js';
import { nameOf } from './names.js';
import { isLocal, ownerClass } from './placement.js';
import {
  capturedArguments,
  declareLocal,
  getterName,
  globalStorage,
  variableName,
} from './references.js';
import type { Unit } from './unit.js';

function deferredSymbol(statement: Statement): TermSymbol | undefined {
  if (statement.kind === 'ClassDef') return statement.symbol.module;
  return statement.kind === 'ValDef' && statement.symbol.is('lazy') ? statement.symbol : undefined;
}

export function emitStatements(statements: readonly Statement[], body: Body): void {
  for (const statement of statements) {
    const symbol = deferredSymbol(statement);
    if (symbol && isLocal(symbol)) body.add(`const ${nameOf(symbol)} = { value: undefined };`);
  }
  for (const statement of statements) emitStatement(statement, body);
}

function emitStatement(statement: Statement, body: Body): void {
  const { unit } = body;
  switch (statement.kind) {
    case 'ValDef':
      return isLocal(statement.symbol)
        ? emitLocalValue(statement, body)
        : emitGlobalValue(statement, body);
    case 'DefDef':
      return defineMethod(statement, body);
    case 'ClassDef': {
      const { module } = statement.symbol;
      if (unit.isDefined(nameOf(statement.symbol))) return;
      emitClass(statement, unit);
      if (module && isLocal(module)) defineLocalObject(module, unit);
      return;
    }
    default:
      return emitInto(statement, DISCARD, body);
  }
}

function defineFunction(
  name: string,
  params: readonly string[],
  frame: Frame,
  unit: Unit,
  write: (body: Body) => void,
): Set<string> {
  const body = new Body(unit, frame);
  if (unit.isDefined(name)) return body.uses;
  unit.export(name);
  write(body);
  unit.addFunction(body.finish(`function ${call(name, params)}`));
  return body.uses;
}

function defineLocalFunction(
  symbol: TermSymbol,
  name: string,
  params: readonly string[],
  unit: Unit,
  write: (body: Body) => void,
): void {
  const allParams = [...params, ...unit.captures.of(symbol).map(variableName)];
  unit.addNode(
    nameOf(symbol),
    defineFunction(name, allParams, unit.captures.frameOf(symbol), unit, write),
  );
}

function defineMethod(node: DefDef, { unit, frame }: Body): void {
  const name = nameOf(node.symbol);
  const params = node.params.map((param) => nameOf(param.symbol));
  const write = (body: Body): void => writeMethod(node, body);
  if (!isLocal(node.symbol)) topLevelMethods.set(node.symbol, node);
  if (isLocal(node.symbol)) defineLocalFunction(node.symbol, name, params, unit, write);
  else unit.addNode(name, defineFunction(name, params, frame, unit, write));
}

function defineLocalObject(module: TermSymbol, unit: Unit): void {
  const objectClass = module.moduleClass!;
  defineLocalFunction(module, getterName(module), [], unit, (body) => {
    body.uses.add(nameOf(objectClass));
    const construction = `new ${call(unit.classOf(objectClass), capturedArguments(objectClass, body))}`;
    writeObjectGetter(`${nameOf(module)}.value`, construction, body);
  });
}

function emitLocalValue({ symbol, value, position }: ValDef, body: Body): void {
  if (!symbol.is('lazy')) {
    return declareLocal(
      symbol,
      mark(position) + emitAs(value!, placeOf(symbol.type), body).code,
      body,
    );
  }
  defineLocalFunction(symbol, getterName(symbol), [], body.unit, (getter) =>
    writeLazyGetter(`${nameOf(symbol)}.value`, symbol, value!, formOf(symbol.type), getter),
  );
}

/** A top-level value, or a field of a static object. */
export function emitGlobalValue({ symbol, value, position }: ValDef, body: Body): void {
  const { unit } = body;
  const slot = { name: symbol.name, lenient: ownerClass(symbol) !== undefined };
  if (symbol.is('lazy')) {
    const initializer = getterName(symbol);
    unit.addNode(nameOf(symbol), [], { slot, initializer });
    unit.addNode(initializer, defineLazyGlobal(symbol, value!, body));
    return;
  }
  unit.addNode(nameOf(symbol), [], { slot });
  const place = placeOf(symbol.type);
  const { code } = value ? emitAs(value, place, body) : { code: zeroIn(place.form) };
  body.add(`${mark(position)}${globalStorage(symbol, body)} = ${code};`);
  if (place.form !== 'Unit') unit.presetGlobal(symbol, zeroIn(place.form));
}

function defineLazyGlobal(symbol: TermSymbol, value: Expr, { unit, frame }: Body): Set<string> {
  return defineFunction(getterName(symbol), [], frame, unit, (body) =>
    writeLazyGetter(globalStorage(symbol, body), symbol, value, formOf(symbol.type), body),
  );
}
