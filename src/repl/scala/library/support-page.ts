/** The text of docs/scala-support.md. */
import { allLibraryClasses } from '../typer/library/library.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';

const INTRODUCTION = `# Scala support

\`node scripts/write-support-page.js\` writes this page from the declared library.

## Language

Sparklet compiles the Scala 2.13 that Spark programs use: classes, traits, objects, case and value classes,
generics with bounds, variance and type constructors, every pattern form, for-comprehensions, implicits,
by-name, default, named and repeated parameters, exceptions, interpolators, packages and imports.

| Not supported | Write instead |
| --- | --- |
| macros, \`scala.reflect\` mirrors, Java reflection | |
| literal types (\`val one: 1\`) | the type of the literal |
| \`forSome\` | a wildcard, as in \`List[_]\` |
| XML literals | a string, or Spark's XML source |
| jars and other JVM bytecode | the Scala source |

## Library

Each row names the members that a type adds to those it inherits. Using a member under "Missing" gives an
error that names it. A type that is not listed is not defined.
`;

function packageOf(symbol: ClassSymbol): string {
  return symbol.owner?.kind === 'class' ? packageOf(symbol.owner) : symbol.owner!.qualifiedName;
}

function isMissing(symbol: ClassSymbol | TermSymbol): boolean {
  return symbol.annotations.has('missing');
}

function names(members: readonly TermSymbol[]): string {
  const distinct = [...new Set(members.map((member) => member.name))].sort();
  return distinct.length === 0 ? '' : `\`${distinct.join(' ').replaceAll('|', '\\|')}\``;
}

/** A class and its companion share a row. */
function row(name: string, symbols: readonly ClassSymbol[]): string {
  if (symbols.every(isMissing)) return `| \`${name}\` | | the whole type |`;
  const members = symbols.flatMap((symbol) => [...symbol.declarations.terms.values()].flat());
  const visible = members.filter((member) => !member.is('privateThis') && !member.is('private'));
  const supported = visible.filter((member) => !isMissing(member));
  return `| \`${name}\` | ${names(supported)} | ${names(visible.filter(isMissing))} |`;
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups].sort(([first], [second]) => (first < second ? -1 : 1));
}

function section([packageName, symbols]: [string, ClassSymbol[]]): string {
  const types = groupBy(symbols, (symbol) => symbol.qualifiedName.slice(packageName.length + 1));
  const rows = types.map(([name, group]) => row(name, group));
  return [
    `### ${packageName}`,
    '',
    '| Type | Supported | Missing |',
    '| --- | --- | --- |',
    ...rows,
    '',
  ].join('\n');
}

export function supportPage(): string {
  return [INTRODUCTION, ...groupBy(allLibraryClasses(), packageOf).map(section)].join('\n');
}
