import { Declarations } from './declarations.js';
import type { Deferred } from './deferred.js';
import { classType, namedType, valueSignature } from './types.js';
import type { ClassType, NamedType, Signature, ThisType, Type } from './types.js';

export type Flag =
  | 'abstract'
  /** Has a body, which calls a `super` member that a class must supply. */
  | 'abstractOverride'
  | 'byName'
  | 'case'
  /** Defined in `extends { … } with T`, before the bodies of the parents run. */
  | 'early'
  | 'final'
  | 'hasDefault'
  | 'implicit'
  | 'lazy'
  | 'override'
  | 'private'
  | 'protected'
  | 'repeated'
  | 'sealed'
  /** A parameter of the primary constructor. It is also a member of the class. */
  | 'constructorParam'
  /** `private[this]`, or a constructor parameter with no `val` or `var`. It is not inherited. */
  | 'privateThis'
  /** Made by the compiler. */
  | 'synthetic'
  | 'anonymous'
  /** A parameter that a type in its method's signature names. */
  | 'dependedOn'
  /** Comes from the declared library. */
  | 'library'
  /** Defined directly in an entry of the shell, or in a package of the user's. */
  | 'topLevel'
  /** A local `var` that some `Assign` writes. Complete once the entry is typed. */
  | 'reassigned';

export type AnySymbol = PackageSymbol | ClassSymbol | TermSymbol | TypeSymbol;

const noAnnotations: ReadonlyMap<string, string> = new Map();
let nextSymbolId = 0;

abstract class BaseSymbol {
  /** Unique in the process, so it tells a redefinition from what it shadows. */
  readonly id = nextSymbolId++;
  position = 0;
  doc: string | undefined;
  /** By simple name, each with its string argument or `''`: `js`, `static`, `field`, `tailrec`… */
  annotations = noAnnotations;

  constructor(
    readonly name: string,
    /** A class for a member, a package for the library's top level, else none: a local. */
    readonly owner: PackageSymbol | ClassSymbol | undefined,
    private readonly flags: Flag[] = [],
  ) {}

  is(flag: Flag): boolean {
    return this.flags.includes(flag);
  }

  mark(flag: Flag): void {
    if (!this.is(flag)) this.flags.push(flag);
  }

  /** `scala.Int`, `scala.Enumeration.Value`, `scala.math.package`, or a user's `Person`. */
  get qualifiedName(): string {
    return (this.cachedName ??= this.qualify());
  }

  private cachedName: string | undefined;

  private qualify(): string {
    const prefix = this.owner?.qualifiedName;
    return prefix ? `${prefix}.${this.name}` : this.name;
  }
}

export class PackageSymbol extends BaseSymbol {
  readonly kind = 'package';
  readonly packages = new Map<string, PackageSymbol>();
  readonly declarations = new Declarations();
  /** Enters the library's definitions of a name when it is first looked up. */
  readonly pending = new Map<string, () => void>();
}

export interface ClassHeader {
  /** As written, with a class (at least `AnyRef`) first. Empty only for `Any`. */
  readonly parents: readonly Type[];
  readonly selfType?: Type;
}

/** A class, a trait, or the class of an `object`. */
export class ClassSymbol extends BaseSymbol {
  readonly kind = 'class';
  form: 'class' | 'trait' | 'object' = 'class';
  typeParams: readonly TypeSymbol[] = [];
  /** For the class of an `object`, that object. */
  module: TermSymbol | undefined;
  /** The object of the same name. */
  companion: TermSymbol | undefined;
  /** For the class of an `object`, the class of the same name. */
  companionClass: ClassSymbol | undefined;
  /** The primary constructor comes first. Read `declarations` before this. */
  readonly constructors: TermSymbol[] = [];
  readonly thisType: ThisType = { kind: 'this', symbol: this };
  /** False spares a search for implicits the loading of a library class's members. */
  mayDeclareImplicits = true;
  header!: Deferred<ClassHeader>;
  body!: Deferred<Declarations>;
  private cachedLinearization: readonly ClassSymbol[] | undefined;
  private cachedAncestors: ReadonlySet<ClassSymbol> | undefined;
  private cachedType: ClassType | undefined;

  get parents(): readonly Type[] {
    return this.header.get().parents;
  }

  get declarations(): Declarations {
    return this.body.get();
  }

  get primaryConstructor(): TermSymbol | undefined {
    return this.declarations && this.constructors[0];
  }

  /** The class applied to its own type parameters. */
  get ownType(): ClassType {
    if (this.cachedType) return this.cachedType;
    const isInner = this.owner?.kind === 'class' && this.owner.form !== 'object';
    const args = this.typeParams.map((parameter) => parameter.ownType);
    return (this.cachedType = classType(this, args, isInner ? this.owner.thisType : undefined));
  }

  /** This class, then its traits and superclasses in the order that `super` visits them. */
  get linearization(): readonly ClassSymbol[] {
    if (this.cachedLinearization) return this.cachedLinearization;
    if (this.header.isRunning) return [this];
    let inherited: ClassSymbol[] = [];
    for (const parent of this.parents) {
      if (parent.kind !== 'class') continue;
      const added = parent.symbol.linearization.filter((base) => !inherited.includes(base));
      inherited = [...added, ...inherited];
    }
    const linearization = [this, ...inherited];
    if (inherited.every((base) => !base.header.isRunning)) this.cachedLinearization = linearization;
    return linearization;
  }

  derivesFrom(base: ClassSymbol): boolean {
    if (this.cachedAncestors) return this.cachedAncestors.has(base);
    const ancestors = new Set(this.linearization);
    if (this.cachedLinearization) this.cachedAncestors = ancestors;
    return ancestors.has(base);
  }
}

export type TermForm = 'val' | 'var' | 'def' | 'param' | 'object' | 'constructor';

export class TermSymbol extends BaseSymbol {
  readonly kind = 'term';
  form: TermForm = 'val';
  /** For an `object`, its class. */
  moduleClass: ClassSymbol | undefined;
  /** The inherited members that a user's member overrides or implements, nearest first. */
  overridden: readonly TermSymbol[] = [];
  /** For the library's `val List = scala.collection.immutable.List`: what the name stands for. */
  aliasOf: (() => TermSymbol) | undefined;
  /** The class whose constructor this stands for: a case class's `apply` or `copy`, or a conversion. */
  constructs: ClassSymbol | undefined;
  completer: Deferred<Signature> | undefined;
  /** The number of parameters in all lists together. */
  arity = 0;
  /** Set where the result is inferred, so that overloads can be compared without their bodies. */
  parameters: Deferred<Signature> | undefined;
  private known: Signature | undefined;

  /** As declared, before any type argument is put in: boxing follows from it. */
  get signature(): Signature {
    return this.known ?? (this.completer as Deferred<Signature>).get();
  }

  set signature(signature: Signature) {
    this.known = signature;
  }

  /** The signature, with a result that may be unknown. */
  get parameterSignature(): Signature {
    return this.parameters?.get() ?? this.signature;
  }

  /** Declared `@missing` by name alone, so that it stands for all of its overloads. */
  get isMissingName(): boolean {
    return this.arity === 0 && this.annotations.has('missing');
  }

  get hasInferredType(): boolean {
    return this.parameters !== undefined;
  }

  /** A value's type or a method's result. For a repeated parameter, its `Seq`. */
  get type(): Type {
    return this.signature.result;
  }

  get isMethod(): boolean {
    return this.form === 'def' || this.form === 'constructor';
  }
}

export interface TypeInfo {
  readonly lower?: Type;
  readonly upper?: Type;
  readonly aliased?: Type;
}

export class TypeSymbol extends BaseSymbol {
  readonly kind = 'type';
  form: 'parameter' | 'abstract' | 'alias' = 'parameter';
  variance: -1 | 0 | 1 = 0;
  typeParams: readonly TypeSymbol[] = [];
  completer: Deferred<TypeInfo> | undefined;
  /** Bounds that hold within one case of a match, learnt from its pattern. */
  refined: TypeInfo | undefined;
  readonly ownType: NamedType = namedType(this);

  get info(): TypeInfo {
    return this.refined ?? this.declared;
  }

  /** The bounds of a call's own type argument, which no pattern around the call narrows. */
  get declared(): TypeInfo {
    return this.completer?.get() ?? {};
  }
}

/** A local value whose type is already known. */
export function localValue(
  name: string,
  type: Type,
  form: TermForm = 'val',
  flags: Flag[] = [],
): TermSymbol {
  const symbol = new TermSymbol(name, undefined, flags);
  symbol.form = form;
  symbol.signature = valueSignature(type);
  return symbol;
}
