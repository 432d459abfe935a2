import { findClass } from '../../../engine/values/class-registry.js';
import { traitMarker } from '../runtime/classes.js';
import { BUILT_IN_TESTS } from '../runtime/instance-tests.js';
import { allLibraryClasses } from '../typer/library/library.js';
import { isFunctionClass } from '../typer/model/builtins.js';
import { erasedClass, normalize, type Primitive } from '../typer/model/erasure.js';
import type { ClassSymbol } from '../typer/model/symbols.js';
import type { Cast } from '../typer/model/tree.js';
import type { Type } from '../typer/model/types.js';
import { ANYWHERE, type Body } from './body.js';
import { emitAs, emitValue } from './expressions.js';
import { formOf, GENERIC, generic, inForm, type Value } from './forms.js';
import { array, call, callRuntime, quote } from './js-text.js';
import { displayName, uniqueName } from './names.js';
import { isRootClass } from './placement.js';

const BOX_CLASSES: Readonly<Record<Primitive, string>> = {
  Int: 'java.lang.Integer',
  Long: 'java.lang.Long',
  Double: 'java.lang.Double',
  Float: 'java.lang.Float',
  Short: 'java.lang.Short',
  Byte: 'java.lang.Byte',
  Char: 'java.lang.Character',
  Boolean: 'java.lang.Boolean',
  Unit: 'scala.runtime.BoxedUnit',
};

/** Whether a stable value is an instance of the type's erasure. Null never is. */
export function typeTest(value: Value, type: Type, body: Body): string {
  const form = formOf(type);
  if (form !== GENERIC && form === value.form) return 'true';
  const code = inForm(value, GENERIC);
  if (form !== GENERIC) return linkedTest(BOX_CLASSES[form], [], code, body);
  const normal = normalize(type);
  if (normal.kind === 'compound') {
    return `(${normal.parts.map((part) => typeTest(value, part, body)).join(' && ') || 'true'})`;
  }
  const symbol = erasedClass(type);
  if (!symbol || isRootClass(symbol)) return `(${code} !== null)`;
  if (symbol.is('library')) return libraryTest(code, symbol, normal, body);
  if (symbol.form === 'trait')
    return `(${code}?.[${quote(traitMarker(uniqueName(symbol)))}] === true)`;
  return `(${code} instanceof ${body.unit.classOf(symbol)})`;
}

function libraryTest(code: string, symbol: ClassSymbol, type: Type, body: Body): string {
  const name = symbol.qualifiedName;
  if (symbol.form === 'object') return `(${code} === ${body.unit.libraryObject(name)})`;
  if (name === 'java.lang.String') return `(typeof ${code} === 'string')`;
  if (isFunctionClass(symbol))
    return callRuntime('isFunction', code, String(symbol.typeParams.length - 1));
  if (name === 'scala.Array' && type.kind === 'class' && type.args.length === 1) {
    const isElement = typeTest(generic('element'), type.args[0], body);
    return callRuntime('isArrayOf', code, `(element) => ${isElement}`);
  }
  if (BUILT_IN_TESTS.has(name)) return linkedTest(name, [], code, body);
  if (!findClass(name)) return linkedTest(name, implementedSubclasses(symbol), code, body);
  if (symbol.form === 'trait') return linkedTest(name, [], code, body);
  return `(${code} instanceof ${body.unit.classOf(symbol)})`;
}

function implementedSubclasses(symbol: ClassSymbol): string[] {
  return allLibraryClasses()
    .filter(
      (each) => each.form !== 'object' && findClass(each.qualifiedName) && each.derivesFrom(symbol),
    )
    .map((each) => each.qualifiedName);
}

function linkedTest(name: string, subclasses: string[], code: string, body: Body): string {
  const test = callRuntime('instanceTest', quote(name), array(subclasses.map(quote)));
  return call(body.unit.link(`is${name.split('.').at(-1)}`, test), [code]);
}

/** The name that a failed cast reports, or undefined where the cast is not checked. */
function castTarget(type: Type): string | undefined {
  const form = formOf(type);
  if (form !== GENERIC) return form === 'Unit' ? undefined : BOX_CLASSES[form];
  const symbol = erasedClass(type);
  if (!symbol || isRootClass(symbol) || isFunctionClass(symbol)) return undefined;
  if (!symbol.is('library')) return displayName(symbol);
  const name = symbol.qualifiedName;
  return BUILT_IN_TESTS.has(name) || findClass(name) ? name : undefined;
}

/** The same generic value, or a ClassCastException. Null passes. */
export function checkedCast(value: Value, type: Type, body: Body): Value {
  const target = castTarget(type);
  if (target === undefined) return value;
  const saved = body.save(value);
  const symbol = erasedClass(type);
  const isArray = symbol?.is('library') && symbol.qualifiedName === 'scala.Array';
  const test = isArray ? `Array.isArray(${saved.code})` : typeTest(saved, type, body);
  const failure = callRuntime('castFailed', saved.code, quote(target));
  return generic(`(${saved.code} === null || ${test} ? ${saved.code} : ${failure})`);
}

export function emitCast(node: Cast, body: Body): Value {
  const form = formOf(node.type);
  if (form !== GENERIC && form === formOf(node.value.type)) return emitValue(node.value, body);
  const checked = checkedCast(emitAs(node.value, ANYWHERE, body), node.type, body);
  return { code: inForm(checked, form), form };
}
