/** Classes, traits and objects. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { anyType } from '../model/builtins.js';
import { Declarations } from '../model/declarations.js';
import { Deferred } from '../model/deferred.js';
import { ClassSymbol, TermSymbol } from '../model/symbols.js';
import type { Flag } from '../model/symbols.js';
import type { ClassDef } from '../model/tree.js';
import { valueSignature } from '../model/types.js';
import { ClassScope } from '../scopes/class-scope.js';
import type { Scope } from '../scopes/scope.js';
import { noModifiers } from '../syntax-builders.js';
import { createConstructor } from './constructors.js';
import { declareTerm, declareType, describe, flagsOf } from './container.js';
import type { Container, Entered } from './container.js';
import { checkClassMembers, findOverridden } from './overriding.js';
import { countParameters, enterTypeParameters, Parameters, withEvidence } from './parameters.js';
import { checkParents, resolveHeader, typeSuperCall } from './parents.js';
import { enterStatements } from './statements.js';
import { addCompanionMembers, addConversion, addCopy, beanAccessors } from './synthetic-members.js';
import { checkVariances } from './variance.js';

/** The number of constructor parameters of each case class, known before its body is entered. */
const caseArities = new WeakMap<ClassSymbol, number>();

function constructorLists(source: ast.ClassDef): readonly ast.ParamList[] {
  const lists = withEvidence(source.typeParams, source.paramLists);
  return source.flavor === 'class' && (lists[0]?.implicit ?? true)
    ? [{ implicit: false, params: [] }, ...lists]
    : lists;
}

class ClassEntry implements Entered {
  readonly symbol: ClassSymbol;
  private readonly typeScope: Scope;
  private readonly memberFlags: Flag[];
  private knownParameters: Parameters | undefined;
  private members: readonly Entered[] = [];

  constructor(
    readonly source: ast.ClassDef,
    container: Container,
    private readonly enterStoredMembers?: (container: Container) => void,
  ) {
    const symbol = (this.symbol = new ClassSymbol(
      source.name,
      container.owner,
      flagsOf(source, container),
    ));
    describe(symbol, source);
    symbol.form = source.flavor;
    const { symbols, scope } = enterTypeParameters(source.typeParams, container.scope);
    symbol.typeParams = symbols;
    scope.insideClass = symbol;
    this.typeScope = scope;
    this.memberFlags = symbol.is('library') ? ['library'] : [];
    const hasArguments = source.template.parents.some(({ argLists }) => argLists.length > 0);
    symbol.header = new Deferred(
      () => resolveHeader(source.template, symbol, hasArguments ? this.parameters.scope : scope),
      () => ({ parents: [anyType()] }),
    );
    symbol.body = new Deferred(
      () => this.enterBody(),
      () => new Declarations(),
    );
  }

  private get parameters(): Parameters {
    return (this.knownParameters ??= new Parameters(
      constructorLists(this.source),
      this.typeScope,
      this.symbol,
    ));
  }

  private enterPrimaryConstructor(declarations: Declarations): void {
    const { symbol, source, parameters } = this;
    const constructor = createConstructor(symbol, [
      ...this.memberFlags,
      ...source.constructorModifiers,
    ]);
    constructor.arity = parameters.symbols.length;
    constructor.completer = new Deferred(
      () => ({
        typeParams: symbol.typeParams,
        paramLists: parameters.lists(),
        result: symbol.ownType,
      }),
      () => fail(`the parameters of ${symbol.name} refer to its constructor`, source.pos),
    );
    const caseFieldCount =
      symbol.is('case') && !source.paramLists[0]?.implicit
        ? (source.paramLists[0]?.params.length ?? 0)
        : 0;
    parameters.symbols.forEach((param, index) => {
      param.mark('constructorParam');
      if (symbol.annotations.has('field')) param.annotations = symbol.annotations;
      if (param.form === 'param' && index < caseFieldCount) param.form = 'val';
      if (param.form === 'param') param.mark('privateThis');
      if (param.form !== 'param' || !symbol.is('library')) declarations.addTerm(param);
    });
  }

  private enterBody(): Declarations {
    const { symbol, source } = this;
    const declarations = new Declarations();
    if (symbol.form === 'class') this.enterPrimaryConstructor(declarations);
    const scope = new ClassScope(this.typeScope, symbol, source.template.self?.name);
    const accessors = source.paramLists
      .flatMap((list) => list.params)
      .flatMap((param) => beanAccessors(param, param.binding === 'var'));
    const statements = [...(source.template.body ?? []), ...accessors];
    const container = { owner: symbol, declarations, scope, flags: this.memberFlags };
    this.members = enterStatements(statements, container).entered;
    this.enterStoredMembers?.(container);
    const { companionClass } = symbol;
    if (symbol.is('case') && symbol.form === 'class')
      addCopy(symbol, declarations, this.parameters.symbols.length);
    if (companionClass?.is('case'))
      addCompanionMembers(
        symbol,
        companionClass,
        declarations,
        caseArities.get(companionClass) ?? 0,
      );
    return declarations;
  }

  finish(): ClassDef[] {
    const { symbol, source, parameters } = this;
    checkParents(source.template, symbol);
    if (symbol.is('case') && symbol.form === 'class' && source.paramLists.length === 0) {
      fail(
        `a case class needs a parameter list: write ${symbol.name}(), or make it a case object`,
        source.pos,
      );
    }
    for (const member of symbol.declarations.terms.values().flat())
      member.overridden = findOverridden(member);
    for (const constructor of symbol.constructors) constructor.completer?.get();
    const params = parameters.definitions(symbol.typeParams);
    const superCall = typeSuperCall(source.template, symbol, parameters.scope);
    const body = this.members.flatMap((member) => member.finish());
    checkClassMembers(symbol);
    checkVariances(symbol);
    return [{ kind: 'ClassDef', symbol, params, superCall, body, position: source.pos }];
  }
}

function declareModule(moduleClass: ClassSymbol, source: ast.ClassDef, container: Container): void {
  const module = new TermSymbol(source.name, container.owner, flagsOf(source, container));
  describe(module, source);
  module.form = 'object';
  module.moduleClass = moduleClass;
  module.signature = valueSignature(moduleClass.ownType);
  moduleClass.module = module;
  declareTerm(module, container);
}

function linkCompanions(name: string, { declarations }: Container): void {
  const symbol = declarations.types.get(name);
  const module = declarations.terms.get(name)?.find((term) => term.moduleClass);
  if (symbol?.kind !== 'class' || !module?.moduleClass) return;
  symbol.companion = module;
  module.moduleClass.companionClass = symbol;
}

/** A class of the library has its members stored apart from its header. */
export function enterClass(
  source: ast.ClassDef,
  container: Container,
  enterStoredMembers?: (container: Container) => void,
): Entered & { readonly symbol: ClassSymbol } {
  const entry = new ClassEntry(source, container, enterStoredMembers);
  const { symbol } = entry;
  if (source.flavor === 'object') {
    declareModule(symbol, source, container);
  } else {
    const arity = countParameters(source.typeParams, source.paramLists);
    declareType(symbol, container);
    if (symbol.is('case')) caseArities.set(symbol, arity);
    if (symbol.is('implicit')) addConversion(symbol, container, arity);
  }
  linkCompanions(source.name, container);
  return entry;
}

export function plainClass(
  flavor: ast.ClassDef['flavor'],
  name: string,
  template: ast.Template,
  pos: number,
): ast.ClassDef {
  return {
    ...noModifiers,
    kind: 'ClassDef',
    flavor,
    name,
    typeParams: [],
    constructorModifiers: [],
    paramLists: [],
    template,
    pos,
  };
}

/** Gives a case class the companion that was not written for it. */
export function enterMissingCompanion(caseClass: ClassSymbol, container: Container): Entered {
  const source = plainClass('object', caseClass.name, { parents: [] }, caseClass.position);
  return enterClass(source, { ...container, flags: [...container.flags, 'synthetic'] });
}

/** The members of a structural type, `{ def close(): Unit }`. */
export function enterRefinement(statements: ast.Statement[], scope: Scope): ClassSymbol {
  const source = plainClass(
    'trait',
    '$refinement',
    { parents: [], body: statements },
    statements[0].pos,
  );
  const { symbol } = enterClass(source, {
    declarations: new Declarations(),
    scope,
    flags: ['anonymous'],
  });
  return symbol;
}
