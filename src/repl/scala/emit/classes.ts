import { objectName } from '../runtime/source-names.js';
import { caseFields } from '../typer/model/erasure.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type { ClassDef, Statement, ValDef } from '../typer/model/tree.js';
import { DISCARD, placeOf, type Body } from './body.js';
import { synthesizedMembers } from './case-classes.js';
import { emitSecondaryConstructor, initializeParents, primaryConstructor } from './constructors.js';
import { emitAs, emitInto } from './expressions.js';
import { formOf, zeroIn } from './forms.js';
import { array, braced, callRuntime, mark, member, quote, record, runtime } from './js-text.js';
import { plainClasses } from './kept-trees.js';
import { ClassMembers } from './members.js';
import { displayName, fieldName, nameOf, uniqueName } from './names.js';
import * as placement from './placement.js';
import { emitGlobalValue } from './statements.js';
import type { Unit } from './unit.js';

/** Emits a class, a trait or an object, and those nested in it. */
export function emitClass(node: ClassDef, unit: Unit): void {
  const { symbol } = node;
  const name = nameOf(symbol);
  unit.export(name);
  const members = new ClassMembers(symbol, unit);
  for (const param of node.params) members.addAccessors(param.symbol);
  const initializer = writeBody(node, members);
  if (symbol.form !== 'trait') members.addInheritedBridges();
  if (initializer.length === 0) plainClasses.add(symbol);
  const parent = parentOf(symbol, unit);
  const plan = {
    hasParent: parent !== undefined,
    initializes: !symbol.module && initializer.length > 0,
  };
  const lines = [
    ...(symbol.form === 'trait' ? [] : primaryConstructor(node, plan, unit)),
    ...braced('static initialize(self)', initializer),
    ...members.lines,
    ...synthesizedMembers(symbol),
    ...companionMembers(symbol),
  ];
  unit.addClass(symbol, [
    ...braced(parent ? `class ${name} extends ${parent}` : `class ${name}`, lines),
    `${callRuntime('defineClass', name, describe(node, unit))};`,
    ...productSupport(symbol),
    ...(placement.isStaticObject(symbol) ? [defineStaticObject(symbol, unit)] : []),
  ]);
  recordUses(symbol, unit);
}

function parentOf(symbol: ClassSymbol, unit: Unit): string | undefined {
  if (symbol.form === 'trait') return undefined;
  const superclass = placement.superclassOf(symbol);
  const base = superclass && unit.classOf(superclass);
  const mixins = placement
    .mixinsOf(symbol)
    .filter((mixin) => !mixin.is('library') || placement.isLibraryParent(mixin))
    .map((mixin) => (mixin.is('library') ? quote(mixin.qualifiedName) : unit.classOf(mixin)));
  return mixins.length === 0 ? base : callRuntime('inherit', base ?? 'null', array(mixins));
}

/** Adds the members, and gives the statements of `initialize`. */
function writeBody(node: ClassDef, members: ClassMembers): string[] {
  const { symbol } = node;
  const body = members.newBody();
  body.self = 'self';
  const isDelayed = symbol.form !== 'trait' && placement.derivesFromLibrary(symbol, 'scala.App');
  body.isInitializer = !isDelayed;
  const isEarly = (statement: Statement): boolean =>
    statement.kind === 'ValDef' && statement.symbol.is('early');
  const parents = body.collect(() => {
    for (const statement of node.body.filter(isEarly)) emitMember(statement, members, body);
    initializeParents(node, body);
  }).lines;
  const parentUses = [...body.uses];
  const own = body.collect(() => {
    for (const statement of node.body)
      if (!isEarly(statement)) emitMember(statement, members, body);
  }).lines;
  members.unit.addNode(nameOf(symbol), isDelayed ? parentUses : body.uses);
  if (!isDelayed) return [...parents, ...own];
  members.lines.push(
    ...braced('delayedBody()', ['super.delayedBody();', 'const self = this;', ...own]),
  );
  return parents;
}

function emitMember(statement: Statement, members: ClassMembers, initializer: Body): void {
  switch (statement.kind) {
    case 'ValDef':
      return emitField(statement, members, initializer);
    case 'DefDef':
      if (!statement.selfCall) return members.addMethod(statement);
      members.lines.push(...emitSecondaryConstructor(statement, members.owner, members.unit));
      return;
    case 'ClassDef':
      if (statement.symbol.module) members.addObject(statement.symbol.module);
      return emitClass(statement, members.unit);
    default:
      return emitInto(statement, DISCARD, initializer);
  }
}

function emitField(node: ValDef, members: ClassMembers, initializer: Body): void {
  const { symbol, value } = node;
  if (!value) return;
  if (symbol.is('lazy')) members.addLazyValue(node);
  else members.addAccessors(symbol);
  if (placement.isStatic(symbol)) return emitGlobalValue(node, initializer);
  if (symbol.is('lazy')) return;
  const { code } = emitAs(value, placeOf(symbol.type), initializer);
  initializer.add(`${mark(node.position)}${member('self', fieldName(symbol))} = ${code};`);
}

function describe({ symbol, params, body }: ClassDef, unit: Unit): string {
  const values = body.flatMap((each) =>
    each.kind === 'ValDef' && each.value ? [each.symbol] : [],
  );
  const fields = placement.isStaticObject(symbol) ? [] : values;
  // Scala keeps no field for a parameter that only the constructor reads.
  const isDropped = (field: TermSymbol): boolean =>
    field.is('constructorParam') && field.is('privateThis') && !unit.retainedFields.has(field);
  const allFields = [...params.map((param) => param.symbol), ...fields];
  const transient = allFields.filter(
    (field) => field.annotations.has('transient') || isDropped(field),
  );
  const zeros = (symbols: TermSymbol[]): string =>
    record(
      symbols.map((field) => [
        fieldName(field),
        field.is('lazy') ? 'undefined' : zeroIn(formOf(field.type)),
      ]),
    );
  return record([
    ['name', quote(uniqueName(symbol))],
    ['displayName', quote(displayName(symbol))],
    ['serializable', String(placement.derivesFromLibrary(symbol, 'java.io.Serializable'))],
    ['fields', array(allFields.map((field) => quote(fieldName(field))))],
    ['zeros', zeros(fields)],
    ['transient', zeros(transient)],
  ]);
}

function productSupport(symbol: ClassSymbol): string[] {
  if (symbol.form === 'trait' || !placement.derivesFromLibrary(symbol, 'scala.Product')) return [];
  if (symbol.is('abstract') && !symbol.is('case')) return [];
  const names = symbol.is('case') ? caseFields(symbol).map((field) => quote(field.name)) : [];
  return [`${callRuntime('defineProduct', nameOf(symbol), array(names))};`];
}

/** The companion that Scala writes for a case class prints as the class's name. */
function companionMembers(symbol: ClassSymbol): string[] {
  if (!symbol.module?.is('synthetic') || symbol.declarations.terms.has('toString')) return [];
  return braced('toString()', [`return ${quote(symbol.name)};`]);
}

function defineStaticObject(symbol: ClassSymbol, unit: Unit): string {
  const name = nameOf(symbol.module!);
  const slot = { name: symbol.name, lenient: true };
  unit.export(name);
  // A task may return a case object, which the driver must then have started.
  unit.addNode(name, [uniqueName(symbol)], {
    slot,
    initializer: nameOf(symbol),
    eager: symbol.is('case'),
  });
  unit.addNode(objectName(uniqueName(symbol)), [name]);
  return `const ${name} = new ${runtime('StaticObject')}(${quote(name)}, ${nameOf(symbol)});`;
}

/** The node `nameOf` stands for constructing the class, and `uniqueName` for having an instance. */
function recordUses(symbol: ClassSymbol, unit: Unit): void {
  const parents = symbol.linearization.slice(1).filter((base) => !base.is('library'));
  const isBuiltByEncoders = symbol.is('case') && !symbol.module;
  unit.addNode(nameOf(symbol), [uniqueName(symbol)]);
  unit.addNode(uniqueName(symbol), [
    ...parents.map(uniqueName),
    ...(isBuiltByEncoders ? [nameOf(symbol)] : []),
  ]);
}
