/** Puts parameters' values among the tokens, so that a marker can stand wherever a literal can. */
import { parseError } from '../../errors/spark-errors.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import { endOf, Numeral, Punctuation, Text, withWidths, Word, type SqlToken } from './lexer.js';

export interface Parameters {
  readonly named?: ReadonlyMap<string, UnresolvedExpression>;
  readonly positional?: readonly UnresolvedExpression[];
  /** Some of the values have no name, which a statement with named markers does not allow. */
  readonly hasUnnamed?: boolean;
}

/** In `value:field` and `struct<name:int>` the colon touches what comes before it. */
function isNamedMarker(tokens: readonly SqlToken[], index: number): boolean {
  const [before, colon, name] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (colon.payload !== ':' || name?.tokenType !== Word) return false;
  if (!before || endOf(before) < colon.startOffset) return true;
  return before.tokenType === Punctuation && before.payload !== ')' && before.payload !== ']';
}

/** Any other value stays a marker, which the analyzer fills in. */
function tokenFor(
  value: UnresolvedExpression | undefined,
  startOffset: number,
  end: number,
): SqlToken | undefined {
  if (value?.kind !== 'literal' || value.value === null) return undefined;
  const isCount = value.type.kind === 'int' && (value.value as number) >= 0;
  if (!isCount && value.type.kind !== 'string') return undefined;
  const tokenType = isCount ? Numeral : Text;
  const parameter = { value: String(value.value), end };
  const image = isCount ? parameter.value : "'…'";
  return { image, startOffset, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx!, parameter };
}

export function withParameters(tokens: readonly SqlToken[], parameters: Parameters): SqlToken[] {
  const result: SqlToken[] = [];
  let positionalCount = 0;
  let hasNamed = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.payload === '?') {
      const markerIndex = positionalCount++;
      const value = tokenFor(parameters.positional?.[markerIndex], token.startOffset, endOf(token));
      result.push(value ?? { ...token, markerIndex });
    } else if (isNamedMarker(tokens, index)) {
      hasNamed = true;
      const name = tokens[index + 1];
      const value = tokenFor(parameters.named?.get(name.image), token.startOffset, endOf(name));
      result.push(value ?? token);
      if (value) index++;
    } else {
      result.push(token);
    }
  }
  if (hasNamed && positionalCount > 0) {
    const message = 'A statement takes either ? markers or :name markers, not both.';
    throw parseError('INVALID_QUERY_MIXED_QUERY_PARAMETERS', message);
  }
  if (hasNamed && parameters.hasUnnamed) {
    throw parseError(
      'ALL_PARAMETERS_MUST_BE_NAMED',
      'With :name markers, every value needs a name: USING 1 AS name.',
    );
  }
  return withWidths(result);
}
