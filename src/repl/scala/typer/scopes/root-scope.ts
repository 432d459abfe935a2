import { findLibraryObject, rootPackage, subpackage } from '../model/packages.js';
import { ref } from '../model/tree-builders.js';
import { everyName, ImportScope } from './import-scope.js';
import { valueMeaning } from './meaning.js';
import { PackageScope } from './package-scope.js';
import type { Scope } from './scope.js';

let shared: Scope | undefined;

function createRootScope(): Scope {
  const javaLang = new PackageScope(
    new PackageScope(undefined, rootPackage),
    subpackage(subpackage(rootPackage, 'java'), 'lang'),
  );
  const scala = new PackageScope(javaLang, subpackage(rootPackage, 'scala'));
  return new ImportScope(scala, undefined, everyName, () => {
    const predef = findLibraryObject('scala.Predef');
    return predef && valueMeaning(ref(predef, 0));
  });
}

/** What all Scala code sees: the top-level packages, `java.lang._`, `scala._` and `Predef._`. */
export function rootScope(): Scope {
  return (shared ??= createRootScope());
}
