/** Which members override which, and the rules that scalac holds classes to. */
import { fail } from '../errors.js';
import { isClass } from '../model/builtins.js';
import { erasedClass, normalize } from '../model/erasure.js';
import { memberSignature } from '../model/members.js';
import { instantiateSignature } from '../model/substitution.js';
import { conforms } from '../model/subtyping.js';
import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import { abstractMembers, haveSameParameters } from '../model/term-members.js';
import type { Expr, ParamDef } from '../model/tree.js';
import { definitionText, typeText } from '../model/type-text.js';
import { flatParameters, unknownType } from '../model/types.js';
import type { Type } from '../model/types.js';
import { isUniversal } from '../scopes/meaning.js';

export function findOverridden(member: TermSymbol): TermSymbol[] {
  const { owner } = member;
  if (owner?.kind !== 'class' || member.is('privateThis')) return [];
  return owner.linearization
    .slice(1)
    .flatMap((ancestor) => ancestor.declarations.terms.get(member.name) ?? [])
    .filter(
      (other) =>
        !other.is('private') &&
        !other.is('privateThis') &&
        haveSameParameters(owner.thisType, member, other),
    );
}

function resultAsInherited(member: TermSymbol, inherited: TermSymbol): Type {
  if (inherited.completer?.isRunning || inherited.isMissingName) return unknownType;
  const signature = memberSignature((member.owner as ClassSymbol).thisType, inherited);
  return instantiateSignature(
    signature,
    member.parameterSignature.typeParams.map((param) => param.ownType),
  ).result;
}

/** What the body of a member with no declared type is expected to give. */
export function inheritedResult(member: TermSymbol): Type {
  const [inherited] = findOverridden(member);
  return inherited ? resultAsInherited(member, inherited) : unknownType;
}

const defaultValues = new WeakMap<TermSymbol, Expr>();

function inheritedParameter(member: TermSymbol, index: number): TermSymbol | undefined {
  const candidates = member.overridden.map(
    (inherited) => flatParameters(inherited.parameterSignature)[index]?.symbol,
  );
  return candidates.find((param) => param && defaultValues.has(param));
}

/** The callee evaluates a default, so an override takes over one that is a constant. */
export function withInheritedDefaults(member: TermSymbol, params: readonly ParamDef[]): ParamDef[] {
  return params.map((param, index) => {
    const inherited = param.defaultValue ? undefined : inheritedParameter(member, index);
    const defaultValue = param.defaultValue ?? (inherited && defaultValues.get(inherited));
    if (!defaultValue) return param;
    defaultValues.set(param.symbol, defaultValue);
    param.symbol.mark('hasDefault');
    return { ...param, defaultValue };
  });
}

/** The library does not say of every member whether it is abstract, final or even there. */
function isFullyKnown(member: TermSymbol): boolean {
  return !member.is('library') || isUniversal(member);
}

function checkOverride(member: TermSymbol, inherited: TermSymbol): void {
  const complain = (problem: string): never =>
    fail(
      `${member.name} overrides ${definitionText(inherited)} of ${inherited.owner?.name}, ${problem}`,
      member.position,
    );
  if (inherited.is('final')) complain('which is final');
  if (
    isFullyKnown(inherited) &&
    !inherited.is('abstract') &&
    !member.is('abstract') &&
    !member.is('override')
  )
    complain('so it needs the modifier override');
  if (inherited.is('library')) return;
  if (member.is('private')) complain('so it cannot be private');
  if (member.is('protected') && !inherited.is('protected') && !inherited.is('abstract'))
    complain('so it cannot be protected');
  if (
    inherited.form === 'val' &&
    !inherited.is('abstract') &&
    member.form === 'val' &&
    member.is('lazy') !== inherited.is('lazy')
  )
    complain(`so it must ${inherited.is('lazy') ? '' : 'not '}be lazy`);
  if (inherited.form === 'var' && !inherited.is('abstract'))
    complain('but a variable cannot be overridden');
  if (inherited.form === 'val' && member.form !== 'val' && member.form !== 'object')
    complain('so it must be a val');
  const result = resultAsInherited(member, inherited);
  if (result.kind !== 'this' && !conforms(member.type, result))
    complain(`but its type is ${typeText(member.type)}`);
}

function checkMember(member: TermSymbol, owner: ClassSymbol): void {
  for (const inherited of member.overridden) checkOverride(member, inherited);
  if (!member.is('override') || member.overridden.length > 0) return;
  const isCaseMember = owner.is('case') || owner.header.get().selfType !== undefined;
  const isSure = owner.linearization.every(
    (base) => !base.is('library') || base.linearization.length <= 2,
  );
  if (isSure && !isCaseMember) fail(`${member.name} overrides nothing`, member.position);
}

function erasedName(type: Type): string {
  const normal = normalize(type);
  if (normal.kind === 'class' && isClass(normal, 'scala.Array'))
    return `[${erasedName(normal.args[0])}`;
  return String(erasedClass(type)?.id ?? 'Object');
}

function erasure({ signature }: TermSymbol): string {
  const parameters = flatParameters(signature).map(({ symbol }) =>
    symbol.is('byName') ? '=>' : erasedName(symbol.type),
  );
  return `${parameters.join()}: ${erasedName(signature.result)}`;
}

export function checkDistinctOverloads(overloads: readonly TermSymbol[], receiver: Type): void {
  if (overloads.length < 2) return;
  const written = overloads.filter((member) => !member.is('synthetic'));
  written.forEach((member, index) => {
    if (written.slice(0, index).some((earlier) => haveSameParameters(receiver, earlier, member))) {
      fail(`${member.name} is defined twice`, member.position);
    }
    if (written.slice(0, index).some((earlier) => erasure(earlier) === erasure(member)))
      fail(
        `two overloads of ${member.name} differ only in type arguments, which the JVM erases`,
        member.position,
      );
  });
  const [, second] = written.filter(({ signature }) =>
    flatParameters(signature).some(({ symbol }) => symbol.is('hasDefault')),
  );
  if (second)
    fail(`only one overload of ${second.name} can have default arguments`, second.position);
}

const suppliedByCaseClass = new Set(['productArity', 'productElement', 'canEqual', 'equals']);

function checkImplemented(symbol: ClassSymbol): void {
  if (symbol.form === 'trait' || symbol.is('abstract')) return;
  const isCase = symbol.linearization.some((base) => base.is('case'));
  const missing = abstractMembers(symbol).filter(
    (member) => !(isCase && suppliedByCaseClass.has(member.name)),
  );
  if (missing.length === 0) return;
  const list = missing
    .map((member) => `\n  ${definitionText(member, memberSignature(symbol.thisType, member))}`)
    .join('');
  const subject = symbol.is('anonymous') ? 'this instance' : symbol.name;
  fail(
    `${subject} must ${symbol.form === 'class' && !symbol.is('anonymous') ? 'be abstract, or ' : ''}implement:${list}`,
    symbol.position,
  );
}

/** Two traits may both define a member only if the later one says that it overrides. */
function checkNoConflicts(symbol: ClassSymbol): void {
  if (symbol.parents.length < 2) return;
  const inherited = symbol.linearization
    .filter((base) => !base.is('library'))
    .flatMap((base) => base.declarations.terms.values().flat());
  const concrete = inherited.filter(
    (member) =>
      !member.is('abstract') &&
      !member.is('private') &&
      !member.is('privateThis') &&
      !member.is('synthetic'),
  );
  for (const member of concrete) {
    const winner = concrete.find(
      (other) => other.name === member.name && haveSameParameters(symbol.thisType, other, member),
    );
    if (
      !winner ||
      winner.is('override') ||
      (winner.owner as ClassSymbol).derivesFrom(member.owner as ClassSymbol)
    )
      continue;
    fail(
      `${symbol.name} inherits ${member.name} from both ${member.owner?.name} and ${winner.owner?.name}; override it to choose`,
      symbol.position,
    );
  }
}

export function checkClassMembers(symbol: ClassSymbol): void {
  for (const overloads of symbol.declarations.terms.values()) {
    checkDistinctOverloads(overloads, symbol.thisType);
    for (const member of overloads) if (!member.is('synthetic')) checkMember(member, symbol);
  }
  checkImplemented(symbol);
  checkNoConflicts(symbol);
}
