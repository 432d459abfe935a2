/** A member's JavaScript name, and which of its values callers leave unboxed. */
function callingForm(symbol: TermSymbol): string {
  const { signature } = conventionOf(symbol);
  const forms = [
    ...flatParameters(signature).map((each) => parameterPlace(each).form),
    formOf(signature.result),
  ];
  return `${memberName(symbol)}(${forms.map(isBoxed).join()})`;
}

function unlikeSignatures({ name }: TermSymbol): Error {
  return unsupported(
    `inheriting ${name} from two unrelated parents that give it different types`,
    'Declare it with the same types in both.',
  );
}

/** The methods and accessors of a class. */
import { unsupported } from '../../../engine/errors/spark-errors.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import { haveSameParameters } from '../typer/model/term-members.js';
import type { DefDef, ValDef } from '../typer/model/tree.js';
import { flatParameters } from '../typer/model/types.js';
import { parameterPlace } from './arguments.js';
import { Body } from './body.js';
import { formOf, inForm, isBoxed, type Value } from './forms.js';
import {
  adaptArguments,
  emitDefault,
  storedForm,
  writeLazyGetter,
  writeMethod,
  writeObjectGetter,
} from './functions.js';
import { braced, call, member, propertyKey } from './js-text.js';
import {
  conventionOf,
  defaultGetterName,
  fieldName,
  memberName,
  nameOf,
  setterName,
  uniqueName,
} from './names.js';
import { isStatic } from './placement.js';
import { emitRef, globalStorage, virtualNode } from './references.js';
import type { Unit } from './unit.js';

export class ClassMembers {
  readonly lines: string[] = [];

  constructor(
    readonly owner: ClassSymbol,
    readonly unit: Unit,
  ) {}

  newBody(): Body {
    return new Body(this.unit, this.unit.captures.frameOf(this.owner));
  }

  addMethod(node: DefDef): void {
    const { symbol, params } = node;
    const names = params.map((param) => nameOf(param.symbol));
    params.forEach((param, index) => {
      if (!param.defaultValue) return;
      this.add(
        symbol,
        call(propertyKey(defaultGetterName(symbol, index)), names.slice(0, index)),
        (body) => {
          const convention = conventionOf(symbol);
          adaptArguments(convention, params.slice(0, index), body);
          const value = { code: emitDefault(param, body), form: storedForm(param.symbol) };
          body.add(
            `return ${inForm(value, parameterPlace(flatParameters(convention.signature)[index]).form)};`,
          );
        },
      );
    });
    if (node.body) this.addReader(symbol, names, (body) => writeMethod(node, body));
  }

  /** For a `val`, a `var` or a constructor parameter. */
  addAccessors(symbol: TermSymbol): void {
    if (symbol.is('private') || symbol.is('privateThis')) return;
    const form = formOf(symbol.type);
    const shared = formOf(conventionOf(symbol).type);
    const storage = (body: Body): string =>
      isStatic(symbol) ? globalStorage(symbol, body) : member('this', fieldName(symbol));
    this.addReader(symbol, [], (body) =>
      body.add(`return ${inForm({ code: storage(body), form }, shared)};`),
    );
    if (symbol.form !== 'var') return;
    this.add(symbol, call(propertyKey(setterName(symbol)), ['value']), (body) =>
      body.add(`${storage(body)} = ${inForm({ code: 'value', form: shared }, form)};`),
    );
  }

  addLazyValue({ symbol, value }: ValDef): void {
    const shared = formOf(conventionOf(symbol).type);
    this.addReader(symbol, [], (body) => {
      if (isStatic(symbol)) body.add(`return ${inForm(emitRef(symbol, body), shared)};`);
      else writeLazyGetter(member('this', fieldName(symbol)), symbol, value!, shared, body);
    });
  }

  addObject(module: TermSymbol): void {
    this.addReader(module, [], (body) => {
      if (isStatic(module)) return body.add(`return ${emitRef(module, body).code};`);
      body.uses.add(nameOf(module.moduleClass!));
      const construction = `new ${this.unit.classOf(module.moduleClass!)}(this)`;
      writeObjectGetter(member('this', fieldName(module)), construction, body);
    });
  }

  private addReader(
    symbol: TermSymbol,
    params: readonly string[],
    write: (body: Body) => void,
  ): void {
    const head = call(propertyKey(memberName(symbol)), params);
    this.add(symbol, conventionOf(symbol).annotations.has('field') ? `get ${head}` : head, write);
    const roots = new Map(
      symbol.overridden.map(conventionOf).map((root) => [memberName(root), root]),
    );
    const clashes = (other: TermSymbol): boolean =>
      memberName(other) === memberName(symbol) && callingForm(other) !== callingForm(symbol);
    if (symbol.overridden.some((other) => !other.is('library') && clashes(other)))
      throw unlikeSignatures(symbol);
    roots.delete(memberName(symbol));
    for (const root of roots.values()) this.addBridge(root, symbol);
  }

  /** In `class C extends P with T`, a member of P may implement one of T that it never saw. */
  addInheritedBridges(): void {
    const { linearization, thisType, parents } = this.owner;
    if (parents.length < 2) return;
    const members = linearization
      .filter((base) => !base.is('library'))
      .flatMap((base) => base.declarations.terms.values().flat())
      .filter((each) => !each.is('private') && !each.is('privateThis'));
    const concrete = members.filter((each) => !each.is('abstract'));
    const served = new Set(concrete.flatMap((each) => [each, ...each.overridden]).map(memberName));
    const bridged = new Set<string>();
    for (const declared of members.filter((each) => each.is('abstract'))) {
      const implementation = concrete.find(
        (each) => each.name === declared.name && haveSameParameters(thisType, each, declared),
      );
      if (!implementation || implementation.overridden.includes(declared)) continue;
      if (served.has(memberName(declared))) {
        if (
          callingForm(declared) === callingForm(implementation) ||
          bridged.has(memberName(declared))
        )
          continue;
        throw unlikeSignatures(declared);
      }
      served.add(memberName(declared));
      bridged.add(memberName(declared));
      this.addBridge(conventionOf(declared), implementation);
      this.unit.addNode(virtualNode(declared), [virtualNode(implementation)]);
    }
  }

  /** Serves the callers of a second, unrelated member that `symbol` overrides. */
  private addBridge(from: TermSymbol, symbol: TermSymbol): void {
    const convention = conventionOf(symbol);
    const targets = flatParameters(convention.signature).map((each) => parameterPlace(each).form);
    const params = flatParameters(from.signature).map((each, index): Value => ({
      code: `argument${index + 1}`,
      form: parameterPlace(each).form,
    }));
    const forwarded = call(
      member('this', memberName(symbol)),
      params.map((each, index) => inForm(each, targets[index])),
    );
    const result = inForm({ code: forwarded, form: formOf(convention.type) }, formOf(from.type));
    const head = call(
      propertyKey(memberName(from)),
      params.map((each) => each.code),
    );
    this.lines.push(...braced(head, [`return ${result};`]));
  }

  private add(symbol: TermSymbol, head: string, write: (body: Body) => void): void {
    const body = this.newBody();
    write(body);
    this.lines.push(...body.finish(head));
    this.recordUses(symbol, body.uses);
  }

  /** The library may call any member that it declares, so an instance brings those along. */
  private recordUses(symbol: TermSymbol, uses: ReadonlySet<string>): void {
    const isCalledByLibrary = conventionOf(symbol).is('library');
    this.unit.addNode(virtualNode(symbol), uses);
    if (isCalledByLibrary) this.unit.addNode(uniqueName(this.owner), uses);
    for (const overridden of symbol.overridden) {
      if (!overridden.is('library')) this.unit.addNode(virtualNode(overridden), uses);
    }
  }
}
