import type { Declarations } from '../model/declarations.js';
import type { Scope } from '../scopes/scope.js';

function warning(earlier: string, later: string, name: string): string {
  return `previously defined ${earlier} ${name} is not a companion to ${later} ${name}.`;
}

/** A class and an object are companions only if one entry defines both. */
export function separatedCompanions({ terms, types }: Declarations, earlier: Scope): string[] {
  const warnings: string[] = [];
  for (const [name, symbol] of types) {
    if (symbol.kind !== 'class' || symbol.companion) continue;
    const meaning = earlier.findTerm(name);
    const old = meaning?.kind === 'members' ? meaning.symbols[0] : undefined;
    if (old?.form === 'object' && old.is('topLevel'))
      warnings.push(warning('object', symbol.form, name));
  }
  for (const [name, [symbol]] of terms) {
    if (symbol.form !== 'object' || types.has(name)) continue;
    const old = earlier.findType(name)?.symbol;
    if (old?.kind === 'class' && old.is('topLevel'))
      warnings.push(warning(old.form, 'object', name));
  }
  return warnings;
}
