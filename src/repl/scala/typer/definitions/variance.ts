import { fail } from '../errors.js';
import { dealias } from '../model/members.js';
import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import { flatParameters } from '../model/types.js';
import type { Type } from '../model/types.js';

const varianceNames = ['contravariant', 'invariant', 'covariant'];

function checkPosition(written: Type | undefined, variance: number, member: TermSymbol): void {
  const type = written && dealias(written);
  if (type?.kind !== 'class' && type?.kind !== 'named') return;
  const { symbol } = type;
  if (symbol.kind === 'type' && symbol.variance !== 0 && symbol.variance !== variance) {
    const place = varianceNames[variance + 1];
    fail(
      `the ${varianceNames[symbol.variance + 1]} type ${symbol.name} is in ${variance === 0 ? 'an' : 'a'} ${place} position in ${member.name}`,
      member.position,
    );
  }
  type.args.forEach((arg, index) =>
    checkPosition(arg, variance * (symbol.typeParams[index]?.variance ?? 0), member),
  );
}

/** A covariant parameter may only be given out, and a contravariant one only taken in. */
export function checkVariances(symbol: ClassSymbol): void {
  if (symbol.typeParams.every((param) => param.variance === 0)) return;
  for (const member of symbol.declarations.terms.values().flat()) {
    if (
      member.is('privateThis') ||
      member.is('synthetic') ||
      member.is('private') ||
      member.is('protected')
    )
      continue;
    checkPosition(member.type, member.form === 'var' ? 0 : 1, member);
    for (const { type } of flatParameters(member.signature)) checkPosition(type, -1, member);
    for (const { info } of member.signature.typeParams) {
      checkPosition(info.lower, 1, member);
      checkPosition(info.upper, -1, member);
    }
  }
}
