import type * as ast from '../../syntax/ast.js';
import { didYouMean, fail } from '../errors.js';
import { typePath } from '../expressions/selection.js';
import { refuseIfAbsent } from '../library/absent-packages.js';
import { toleratingLibraryFaults } from '../library/problems.js';
import { isStable } from '../model/tree-builders.js';
import { ImportScope } from '../scopes/import-scope.js';
import { termIn, typeIn } from '../scopes/meaning.js';
import type { Qualifier } from '../scopes/meaning.js';
import { namesIn } from '../scopes/package-scope.js';
import type { Scope } from '../scopes/scope.js';
import { stopAtCursor } from '../shell/cursor.js';
import { qualifierText } from './type-trees.js';

function resolveSource({ path, pos }: ast.Import, scope: Scope): Qualifier {
  const qualifier = typePath(path, { scope, position: pos });
  if (
    qualifier.kind === 'value' &&
    !isStable(qualifier.expr) &&
    !(qualifier.expr.kind === 'Call' && qualifier.expr.symbol.is('library'))
  ) {
    fail(
      `only a val, an object or a package can be imported from, and ${path.join('.')} is not one`,
      pos,
    );
  }
  return qualifier;
}

export function enterImport(
  source: ast.Import,
  outer: Scope,
  home: Scope | undefined,
): ImportScope {
  const named = source.selectors.filter(({ name }) => name !== '_');
  const names = {
    renames: new Map(named.map(({ name, rename }) => [name, rename ?? name])),
    hasWildcard: named.length < source.selectors.length,
  };
  return new ImportScope(outer, home, names, () =>
    toleratingLibraryFaults<Qualifier | undefined>(
      outer,
      () => resolveSource(source, outer),
      () => undefined,
    ),
  );
}

export function checkImport(source: ast.Import, scope: ImportScope): void {
  const { qualifier } = scope;
  for (const { name, pos } of source.selectors) {
    stopAtCursor(name, { scope, position: pos, namespace: 'both', qualifier });
    if (!qualifier || name === '_' || termIn(qualifier, name) || typeIn(qualifier, name)) continue;
    refuseIfAbsent(qualifier, name);
    const hint = didYouMean(name, [...namesIn(qualifier, 'terms'), ...namesIn(qualifier, 'types')]);
    fail(`${name} is not a member of ${qualifierText(qualifier)}${hint}`, pos);
  }
}
