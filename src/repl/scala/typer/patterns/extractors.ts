/** Patterns that take a value apart: by the fields of a case class, `unapply` or `unapplySeq`. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { callMember } from '../expressions/application.js';
import { isArray } from '../expressions/argument-lists.js';
import { typeExpr } from '../expressions/expressions.js';
import type { Site } from '../implicits/candidates.js';
import { anyType, booleanType, isTupleClass } from '../model/builtins.js';
import { caseFields, primitiveOf } from '../model/erasure.js';
import { memberSignature, normalize, widen } from '../model/members.js';
import { explicitParameters } from '../model/specificity.js';
import { conforms } from '../model/subtyping.js';
import {
  intLiteral,
  operator,
  readValue,
  ref,
  stableType,
  temporary,
} from '../model/tree-builders.js';
import type { BindPattern, Expr, Pattern } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { freshVariables, openSignature } from '../model/type-variables.js';
import { unknownType } from '../model/types.js';
import type { ClassType, Type } from '../model/types.js';
import { membersOf } from '../scopes/meaning.js';
import type { Scope } from '../scopes/scope.js';
import type { Members } from '../scopes/meaning.js';
import { checkMayMatch, narrow } from './narrowing.js';
import { typePattern } from './patterns.js';
import type { PatternContext, TypedPattern } from './patterns.js';

type Part = BindPattern['parts'][number];

interface PatternSite extends Site, PatternContext {}

function matchPart(value: Expr, source: ast.Pattern, context: PatternContext): Part[] {
  const { pattern } = typePattern(source, widen(value.type), context);
  return pattern.kind === 'Wildcard' ? [] : [{ value, pattern }];
}

/** A part that names its value, so that further parts can be taken from it. */
function nested(value: Expr, steps: (named: Expr) => Pick<BindPattern, 'guard' | 'parts'>): Part {
  const symbol = temporary(value.type);
  return { value, pattern: { kind: 'Bind', symbol, ...steps(ref(symbol, value.position)) } };
}

function asRest(source: ast.Pattern | undefined): ast.Pattern | undefined {
  if (source?.kind === 'SequenceRest') return { kind: 'Wildcard', pos: source.pos };
  const inner = source?.kind === 'Bind' ? asRest(source.pattern) : undefined;
  return source?.kind === 'Bind' && inner ? { ...source, pattern: inner } : undefined;
}

function matchSequence(value: Expr, patterns: readonly ast.Pattern[], site: PatternSite): Part {
  const rest = asRest(patterns.at(-1));
  const fixed = rest ? patterns.slice(0, -1) : patterns;
  const number = (count: number): Expr => intLiteral(count, site.position);
  return nested(value, (sequence) => {
    const operands = membersOf(sequence, 'lengthCompare')
      ? [callMember(sequence, 'lengthCompare', [number(fixed.length)], site), number(0)]
      : [callMember(sequence, 'length', [], site), number(fixed.length)];
    const parts = fixed.flatMap((pattern, index) =>
      matchPart(callMember(sequence, 'apply', [number(index)], site), pattern, site),
    );
    if (rest && rest.kind !== 'Wildcard') {
      const dropped = callMember(sequence, 'drop', [number(fixed.length)], site);
      const asSeq = isArray(dropped.type) ? callMember(dropped, 'toSeq', [], site) : dropped;
      parts.push(...matchPart(asSeq, rest, site));
    }
    return { guard: operator(rest ? '>=' : '==', operands, booleanType()), parts };
  });
}

function matchFields(
  fields: readonly Expr[],
  endsInSequence: boolean,
  patterns: readonly ast.Pattern[],
  name: string,
  site: PatternSite,
): Part[] {
  const count = endsInSequence ? fields.length - 1 : fields.length;
  if (endsInSequence ? patterns.length < count : patterns.length !== count) {
    fail(
      `the pattern for ${name} needs ${count} part${count === 1 ? '' : 's'}, not ${patterns.length}`,
      site.position,
    );
  }
  const parts = fields
    .slice(0, count)
    .flatMap((field, index) => matchPart(field, patterns[index], site));
  return endsInSequence
    ? [...parts, matchSequence(fields[count], patterns.slice(count), site)]
    : parts;
}

export function typeCaseClassPattern(
  generic: ClassType,
  patterns: readonly ast.Pattern[],
  scrutinee: Type,
  context: PatternContext,
  position: number,
): TypedPattern {
  const variables = freshVariables(generic.symbol.typeParams);
  const type = narrow({ ...generic, args: variables }, variables, scrutinee);
  checkMayMatch(type, scrutinee, position);
  const symbol = temporary(type);
  const fields = caseFields(generic.symbol);
  const values = fields.map((field) => readValue(ref(symbol, position), field, position));
  const parts = matchFields(
    values,
    fields.at(-1)?.is('repeated') ?? false,
    patterns,
    generic.symbol.name,
    { ...context, position },
  );
  return { pattern: { kind: 'Bind', tested: type, symbol, parts }, type };
}

/** The type that the extractor takes, where the scrutinee may not be one. */
function testedType(
  extractor: Expr,
  { symbols }: Members,
  scrutinee: Type,
  position: number,
): Type | undefined {
  const inputs = symbols.map((symbol) => {
    const { signature, variables } = openSignature(memberSignature(stableType(extractor), symbol));
    return {
      variables,
      type:
        explicitParameters(signature)?.[0]?.type ??
        fail(`${symbol.name} must take one argument`, position),
    };
  });
  if (inputs.some(({ type }) => conforms(scrutinee, type))) return undefined;
  const type = narrow(inputs[0].type, inputs[0].variables, scrutinee);
  checkMayMatch(type, scrutinee, position);
  return type;
}

function productFields(value: Expr, site: Site): Expr[] {
  const fields: Expr[] = [];
  while (membersOf(value, `_${fields.length + 1}`))
    fields.push(callMember(value, `_${fields.length + 1}`, [], site));
  return fields;
}

function matchExtracted(
  content: Expr,
  isSequence: boolean,
  patterns: readonly ast.Pattern[],
  name: string,
  site: PatternSite,
): Part[] {
  const normal = normalize(content.type);
  const isTuple = normal.kind === 'class' && isTupleClass(normal.symbol);
  const isProduct = isSequence ? isTuple : patterns.length !== 1 && membersOf(content, '_1');
  if (!isProduct) return matchFields([content], isSequence, patterns, name, site);
  return [
    nested(content, (product) => ({
      parts: matchFields(productFields(product, site), isSequence, patterns, name, site),
    })),
  ];
}

/** In `case a ~ b`, a method `~` does not hide the class of that name. */
function scopeOfExtractor(path: ast.Expr, scope: Scope): Scope {
  if (path.kind !== 'Ident') return scope;
  const holdsExtractor = (level: Scope): boolean => {
    const meaning = level.ownTerm(path.name);
    return meaning?.kind === 'members' && meaning.symbols.some((symbol) => symbol.arity === 0);
  };
  const nearest = scope.findTerm(path.name);
  const isMethod = nearest?.kind === 'members' && nearest.symbols.every(({ arity }) => arity > 0);
  return (isMethod && [...scope.chain()].find(holdsExtractor)) || scope;
}

export function typeExtractorPattern(
  path: ast.Expr,
  patterns: readonly ast.Pattern[],
  scrutinee: Type,
  context: PatternContext,
): TypedPattern {
  const site = { ...context, position: path.pos };
  const extractor = typeExpr(path, unknownType, scopeOfExtractor(path, context.scope));
  const name = 'name' in path ? path.name : typeText(extractor.type);
  const members = membersOf(extractor, 'unapply') ?? membersOf(extractor, 'unapplySeq');
  if (!members) fail(`${name} is not a case class, and has no unapply or unapplySeq`, path.pos);
  const caseClass = members.symbols.length === 1 ? members.symbols[0].constructs : undefined;
  if (caseClass) {
    const { prefix } = normalize(extractor.type) as ClassType;
    return typeCaseClassPattern(
      { ...caseClass.ownType, prefix },
      patterns,
      scrutinee,
      context,
      path.pos,
    );
  }
  const tested = testedType(extractor, members, scrutinee, path.pos);
  const symbol = temporary(tested ?? scrutinee);
  const input = ref(symbol, path.pos);
  const method = members.symbols[0].name;
  const result = callMember(extractor, method, [input], site);
  const matching = (steps: Pick<BindPattern, 'guard' | 'parts'>): TypedPattern => {
    const pattern: Pattern = {
      kind: 'Bind',
      tested: tested ?? (primitiveOf(scrutinee) ? undefined : anyType()),
      symbol,
      ...steps,
    };
    return { pattern, type: symbol.type };
  };
  if (primitiveOf(result.type) === 'Boolean')
    return matching({ guard: result, parts: matchFields([], false, patterns, name, site) });
  const part = nested(result, (option) => ({
    guard: operator('unary_!', [callMember(option, 'isEmpty', [], site)], booleanType()),
    parts: matchExtracted(
      callMember(option, 'get', [], site),
      method === 'unapplySeq',
      patterns,
      name,
      site,
    ),
  }));
  return matching({ parts: [part] });
}
