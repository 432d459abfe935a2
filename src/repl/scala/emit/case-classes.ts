/** The members that Scala writes for a case class or a value class. */
import { mix, PRODUCT_SEED, stringHash } from '../../../engine/values/hashing.js';
import { caseFields } from '../typer/model/erasure.js';
import type { ClassSymbol } from '../typer/model/symbols.js';
import { formOf, GENERIC, inForm, textOf, type Value } from './forms.js';
import { braced, callRuntime, member, quote } from './js-text.js';
import { fieldName, nameOf } from './names.js';
import { equality } from './operators.js';
import { derivesFromLibrary, isLibraryParent } from './placement.js';

export function isValueClass(symbol: ClassSymbol): boolean {
  return symbol.form === 'class' && derivesFromLibrary(symbol, 'scala.AnyVal');
}

function isWrittenOut(symbol: ClassSymbol, name: string): boolean {
  if (name === 'toString' && derivesFromLibrary(symbol, 'java.lang.Throwable')) return true;
  return symbol.linearization.some((base) => {
    const members = base.declarations.terms.get(name) ?? [];
    if (base.is('library'))
      return isLibraryParent(base) && members.some((each) => each.is('override'));
    return members.some((each) => each.overridden.length > 0 && !each.is('abstract'));
  });
}

function fieldsOf(symbol: ClassSymbol, instance: string): Value[] {
  return caseFields(symbol).map((field) => ({
    code: member(instance, fieldName(field)),
    form: formOf(field.type),
  }));
}

function equalsBody(symbol: ClassSymbol): string[] {
  const others = fieldsOf(symbol, 'other');
  const tests = fieldsOf(symbol, 'this').map((field, index) =>
    equality(field, others[index], false),
  );
  const canEqual = isWrittenOut(symbol, 'canEqual') ? ['other.canEqual(this)'] : [];
  const isSame = [`other instanceof ${nameOf(symbol)}`, ...tests, ...canEqual].join(' && ');
  return [`return this === other || (${isSame});`];
}

function hashCodeBody(symbol: ClassSymbol): string[] {
  const fields = fieldsOf(symbol, 'this').map((field) => inForm(field, GENERIC));
  if (isValueClass(symbol)) return [`return ${callRuntime('hashCode', fields[0])};`];
  if (fields.length === 0) return [`return ${stringHash(symbol.name)};`];
  return [
    `let hash = ${mix(PRODUCT_SEED, stringHash(symbol.name))};`,
    ...fields.map(
      (field) => `hash = ${callRuntime('mix', 'hash', callRuntime('anyHash', field))};`,
    ),
    `return ${callRuntime('finalizeHash', 'hash', String(fields.length))};`,
  ];
}

function toStringBody(symbol: ClassSymbol): string[] {
  if (symbol.form === 'object') return [`return ${quote(symbol.name)};`];
  const texts = fieldsOf(symbol, 'this').map(textOf);
  return [`return ${quote(`${symbol.name}(`)} + ${texts.join(' + "," + ') || '""'} + ")";`];
}

function productElementBody(symbol: ClassSymbol): string[] {
  const fields = fieldsOf(symbol, 'this');
  const cases = fields.map((field, index) => `case ${index}: return ${inForm(field, GENERIC)};`);
  return [
    ...braced('switch (index)', cases),
    `throw ${callRuntime('indexOutOfBounds', 'index', String(fields.length))};`,
  ];
}

export function synthesizedMembers(symbol: ClassSymbol): string[] {
  if (!symbol.is('case') && !isValueClass(symbol)) return [];
  const members: [name: string, params: string, lines: string[]][] = [
    ['hashCode', '', hashCodeBody(symbol)],
  ];
  if (symbol.form !== 'object') members.push(['equals', 'other', equalsBody(symbol)]);
  if (symbol.is('case')) {
    members.push(
      ['toString', '', toStringBody(symbol)],
      ['canEqual', 'other', [`return other instanceof ${nameOf(symbol)};`]],
      ['productPrefix', '', [`return ${quote(symbol.name)};`]],
      ['productArity', '', [`return ${caseFields(symbol).length};`]],
      ['productElement', 'index', productElementBody(symbol)],
    );
  }
  return members
    .filter(([name]) => !isWrittenOut(symbol, name))
    .flatMap(([name, params, lines]) => braced(`${name}(${params})`, lines));
}
