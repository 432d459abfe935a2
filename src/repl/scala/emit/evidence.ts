/** Static types as the `RuntimeType` values that stand for ClassTags and TypeTags. */
import { caseFields, erasedClass, normalize } from '../typer/model/erasure.js';
import { memberSignature } from '../typer/model/members.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type { Evidence } from '../typer/model/tree.js';
import { typeText } from '../typer/model/type-text.js';
import type { ClassType, Type } from '../typer/model/types.js';
import type { Body } from './body.js';
import { emitTyped } from './expressions.js';
import { formOf, generic, type Value } from './forms.js';
import { classOfType } from './intrinsics.js';
import { array, callRuntime, quote, record } from './js-text.js';
import { displayName, uniqueName } from './names.js';
import { isStatic } from './placement.js';
import { emitRef } from './references.js';

type NamedType = readonly [name: string, type: Type, isGeneric?: boolean];

function beanProperties(type: ClassType): NamedType[] {
  const owners = type.symbol.linearization.filter((base) => !base.is('library'));
  const members = owners.flatMap((base) => [...base.declarations.terms.values()].flat());
  const setters = new Set(members.filter((each) => each.arity === 1).map((each) => each.name));
  const properties = new Map<string, Type>();
  for (const getter of members) {
    const [, name] = /^(?:get|is)([A-Z].*)$/.exec(getter.name) ?? [];
    if (!name || getter.arity !== 0 || !setters.has(`set${name}`)) continue;
    const property = /^[A-Z]{2}/.test(name) ? name : name[0].toLowerCase() + name.slice(1);
    properties.set(property, memberSignature(type, getter).result);
  }
  return [...properties].sort(([first], [second]) => (first < second ? -1 : 1));
}

function enumerationOf(type: Type): TermSymbol | undefined {
  if (type.kind !== 'class' || type.symbol.qualifiedName !== 'scala.Enumeration.Value')
    return undefined;
  const module = type.prefix && erasedClass(type.prefix)?.module;
  return module && isStatic(module) ? module : undefined;
}

class TypeDescriber {
  /** The classes whose fields are being described, where a recursive type stops. */
  private readonly open: ClassSymbol[] = [];
  /** Reading an enumeration starts it, which must not happen while the unit loads. */
  readsObject = false;

  constructor(
    private readonly tags: ReadonlyMap<number, string>,
    private readonly body: Body,
  ) {}

  describe(written: Type): string {
    const type = normalize(written);
    const tag = type.kind === 'named' && this.tags.get(type.symbol.id);
    if (tag) return tag;
    const symbol = erasedClass(type);
    if (!symbol)
      return record([
        ['name', quote('scala.Any')],
        ['args', '[]'],
      ]);
    const args = type.kind === 'class' ? type.args.map((arg) => this.describe(arg)) : [];
    const name = symbol.is('library') ? symbol.qualifiedName : displayName(symbol);
    const parts: [string, string][] = [
      ['name', quote(name)],
      ['args', array(args)],
    ];
    if (!symbol.is('library'))
      parts.push(...this.userParts(type.kind === 'class' ? type : symbol.ownType));
    const extendsAnyVal = symbol.linearization.some(
      (base) => base.qualifiedName === 'scala.AnyVal',
    );
    if (symbol.is('case') && extendsAnyVal) parts.push(['isValueClass', 'true']);
    const enumeration = enumerationOf(type);
    if (enumeration) {
      parts.push(['enumeration', emitRef(enumeration, this.body).code]);
      this.readsObject = true;
    }
    return record(parts);
  }

  private userParts(type: ClassType): [string, string][] {
    const { symbol } = type;
    const implementation: [string, string] = ['implementation', this.body.unit.classOf(symbol)];
    this.body.uses.add(uniqueName(symbol));
    if (this.recurs(type)) return [implementation];
    const fields: NamedType[] = symbol.is('case')
      ? caseFields(symbol).map((field) => [
          field.name,
          memberSignature(type, field).result,
          !formOf(field.type),
        ])
      : beanProperties(type);
    if (!symbol.is('case') && fields.length === 0) return [implementation];
    this.open.push(symbol);
    const described = fields.map(([name, each, isGeneric]) =>
      record([
        ['name', quote(name)],
        ['type', this.describe(each)],
        ['generic', String(Boolean(isGeneric && formOf(each)))],
      ]),
    );
    this.open.pop();
    return [implementation, [symbol.is('case') ? 'fields' : 'beanProperties', array(described)]];
  }

  /** `Box[Box[Int]]` is no recursion, so a generic class may nest a few times. */
  private recurs({ symbol, args }: ClassType): boolean {
    const depth = this.open.filter((each) => each === symbol).length;
    return depth > (args.length === 0 ? 0 : 2);
  }
}

function tagOf({ of, type, parameterTags }: Evidence, described: string): string {
  const { symbol, args } = normalize(type) as ClassType;
  const isPassedOn = of.kind === 'named' && parameterTags.has(of.symbol.id);
  if (isPassedOn) return described;
  const isPrinted = symbol.name === 'TypeTag' && parameterTags.size === 0;
  return callRuntime(
    'typeTag',
    quote(symbol.name),
    described,
    ...(isPrinted ? [quote(typeText(args[0]))] : []),
  );
}

export function emitEvidence(node: Evidence, body: Body): Value {
  const tags = new Map(
    [...node.parameterTags].map(([id, tag]) => [id, body.save(emitTyped(tag, body)).code]),
  );
  const describer = new TypeDescriber(tags, body);
  const described = describer.describe(node.of);
  const code = node.form === 'class' ? classOfType(described, body) : tagOf(node, described);
  return tags.size > 0 || describer.readsObject
    ? generic(code)
    : { ...generic(body.unit.constant('type', code)), stable: true };
}
