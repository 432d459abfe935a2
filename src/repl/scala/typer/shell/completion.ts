/** Completion and `:doc`: the entry is typed up to a marker that stands where the cursor is. */
import type { Candidate, Completions } from '../../../session/interpreter.js';
import type * as ast from '../../syntax/ast.js';
import { parseForCompletion } from '../../syntax/parse.js';
import { visibleNames } from '../expressions/selection.js';
import { allViews } from '../implicits/views.js';
import { memberSignature } from '../model/members.js';
import type { TermSymbol } from '../model/symbols.js';
import { definitionText, signatureText } from '../model/type-text.js';
import { isAccessible } from '../scopes/access.js';
import { termIn, typeIn, valueMeaning } from '../scopes/meaning.js';
import type { Meaning, Members, Qualifier, TypeMeaning } from '../scopes/meaning.js';
import { namesIn } from '../scopes/package-scope.js';
import { cursorName, CursorReached } from './cursor.js';
import type { CursorPlace } from './cursor.js';

type TypeStatements = (statements: readonly ast.Statement[]) => void;

/** What may be needed after the cursor, besides closing brackets, to make the code whole. */
const endings = ['', ' => ()', ') => ()', ') ()', ' } ()'];

/** What every value has, which would crowd a menu that no letter narrows yet. */
const universalNames = new Set(
  '!= ## + -> → == asInstanceOf ensuring eq equals formatted getClass hashCode isInstanceOf ne synchronized toString'.split(
    ' ',
  ),
);

/** Working out a signature loads it from the library, and a menu shows only a few at a time. */
const mostDetails = 50;
/** A list this long is narrowed by more letters before it is read, so its names go unchecked. */
const mostChecked = 400;

/** Whatever is wrong with unfinished code, there is then simply nothing to offer. */
function orNothing<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch {
    return undefined;
  }
}

function placeOfCursor(before: string, typeStatements: TypeStatements): CursorPlace | undefined {
  for (const ending of endings) {
    const statements = orNothing(() => parseForCompletion(before + cursorName + ending));
    try {
      if (statements) typeStatements(statements);
    } catch (thrown) {
      if (thrown instanceof CursorReached) return thrown.place;
    }
  }
  return undefined;
}

/** The qualifier, and then everything that it converts to. */
function qualifiersAt({ qualifier, namespace, scope, position }: CursorPlace): Qualifier[] {
  if (qualifier?.kind !== 'value' || namespace !== 'terms') return qualifier ? [qualifier] : [];
  return [
    qualifier,
    ...(orNothing(() => allViews(qualifier.expr, { scope, position })) ?? []).map(valueMeaning),
  ];
}

function findTerm(
  name: string,
  place: CursorPlace,
  qualifiers: readonly Qualifier[],
): Meaning | undefined {
  if (!place.qualifier) return place.scope.findTerm(name);
  return qualifiers.map((qualifier) => termIn(qualifier, name)).find((meaning) => meaning);
}

function findType(name: string, { qualifier, scope }: CursorPlace): TypeMeaning | undefined {
  return qualifier ? typeIn(qualifier, name) : scope.findType(name);
}

function offered({ symbols }: Members, { scope }: CursorPlace): TermSymbol[] {
  return symbols.filter(
    (symbol) => isAccessible(symbol, scope) && !symbol.annotations.has('hidden'),
  );
}

function termDetail(members: Members, symbols: readonly TermSymbol[]): string {
  const [first] = symbols;
  if (first.annotations.has('missing')) return 'not supported';
  if (first.form === 'object') return 'object';
  const text = orNothing(() => signatureText(memberSignature(members.receiver?.type, first))) ?? '';
  const short = text
    .replace(/^: |\(implicit .*\)(?=: )/, '')
    .replace(/\b(?:[a-z]\w*\.)+(?=[A-Z])/g, '');
  return short + (symbols.length > 1 ? `  (+${symbols.length - 1} more)` : '');
}

function candidateFor(
  name: string,
  place: CursorPlace,
  qualifiers: readonly Qualifier[],
  hasDetail: boolean,
): Candidate | undefined {
  const term = findTerm(name, place, qualifiers);
  if (term?.kind === 'package') return { text: name, detail: 'package' };
  const type = findType(name, place)?.symbol;
  const isOffered =
    type &&
    !type.annotations.has('hidden') &&
    (place.namespace !== 'terms' || place.qualifier?.kind === 'package');
  if (isOffered) return { text: name, detail: type.kind === 'class' ? type.form : 'type' };
  if (term?.kind !== 'members') return term && { text: name };
  const symbols = offered(term, place);
  const isPath = symbols[0]?.form === 'object';
  return symbols.length > 0 && (place.namespace !== 'types' || isPath)
    ? { text: name, detail: hasDetail ? termDetail(term, symbols) : undefined }
    : undefined;
}

function namesAt(place: CursorPlace, qualifiers: readonly Qualifier[]): Set<string> {
  const namespaces = ['terms', 'types'] as const;
  if (!place.qualifier)
    return new Set(namespaces.flatMap((namespace) => [...visibleNames(place.scope, namespace)]));
  return new Set(
    qualifiers.flatMap((qualifier) =>
      namespaces.flatMap((namespace) => namesIn(qualifier, namespace)),
    ),
  );
}

function splitAtLastName(source: string): { before: string; name: string } {
  const name =
    /[\p{L}_][\p{L}\p{N}_]*$|(?<=\.)[-+*/%&|^<>=!:#~?]+$/u.exec(source.slice(-200))?.[0] ?? '';
  return { before: source.slice(0, source.length - name.length), name };
}

export function completeAt(
  source: string,
  cursor: number,
  typeStatements: TypeStatements,
): Completions {
  const { before, name: prefix } = splitAtLastName(source.slice(0, cursor));
  const place = placeOfCursor(before, typeStatements);
  const candidates =
    place &&
    orNothing(() => {
      const qualifiers = qualifiersAt(place);
      const names = [...namesAt(place, qualifiers)].filter(
        (name) => name.startsWith(prefix) && !/.\$|^package$|^unary_/.test(name),
      );
      const isCrowded = prefix === '' && place.qualifier?.kind === 'value';
      const shown = names.filter((name) => !isCrowded || !universalNames.has(name)).sort();
      return shown.flatMap((name, index) => {
        const hasDetail = index < mostDetails;
        if (!hasDetail && shown.length > mostChecked) return { text: name };
        return orNothing(() => candidateFor(name, place, qualifiers, hasDetail)) ?? [];
      });
    });
  return { start: before.length, candidates: candidates ?? [] };
}

/** The signature and the help of each thing that the last name in `source` may mean. */
export function describeLastName(source: string, typeStatements: TypeStatements): string[] {
  const { before, name } = splitAtLastName(source.trim());
  const place = placeOfCursor(before, typeStatements);
  if (!place) return [];
  const withHelp = (text: string, doc: string | undefined): string[] =>
    doc ? [text, `  ${doc}`] : [text];
  const type = findType(name, place)?.symbol;
  const lines = type
    ? withHelp(`${type.kind === 'class' ? type.form : 'type'} ${type.qualifiedName}`, type.doc)
    : [];
  const term = findTerm(name, place, qualifiersAt(place));
  if (term?.kind !== 'members') return lines;
  const describeTerm = (symbol: TermSymbol): string[] => {
    if (symbol.annotations.has('missing')) return [`${symbol.name} is not supported`];
    return withHelp(
      definitionText(symbol, memberSignature(term.receiver?.type, symbol)),
      symbol.doc,
    );
  };
  return [...lines, ...offered(term, place).flatMap(describeTerm)];
}
