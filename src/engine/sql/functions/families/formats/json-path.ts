/** The paths of `get_json_object`, with Hive's rules for what a wildcard wraps in an array. */
import { JsonArray, JsonObject, type JsonValue } from '../../../../sources/json/json-parser.js';
import { rewriteJson } from '../../../../sources/json/json-text.js';

export const EVERY = Symbol('[*]');
/** `.*` is accepted, and matches nothing. */
const NOTHING = Symbol('.*');

export type Step = string | number | typeof EVERY | typeof NOTHING;
type Style = 'raw' | 'quoted' | 'flat';

const STEP = /\s*(?:(\.\*|\['\*'\])|\.\s*([^.[]+)|\['([^'?]+)'\]|\[\s*(\d+|\*)\s*\])/y;

export function parseJsonPath(path: string): Step[] | undefined {
  const text = path.trimStart();
  if (text[0] !== '$') return undefined;
  const steps: Step[] = [];
  for (STEP.lastIndex = 1; STEP.lastIndex < text.length;) {
    const match = STEP.exec(text);
    if (!match) return undefined;
    const [, wildcard, dotted, bracketed, index] = match;
    if (index !== undefined) steps.push(index === '*' ? EVERY : Number(index));
    else steps.push(wildcard ? NOTHING : (dotted ?? bracketed));
  }
  return steps;
}

/** Adds the texts that match to `out`, and tells whether any did. */
function collect(value: JsonValue, steps: readonly Step[], style: Style, out: string[]): boolean {
  const [step, ...rest] = steps;
  const each = (items: JsonValue[], path: readonly Step[], as: Style, into: string[]): number =>
    items.filter((item) => collect(item, path, as, into)).length;
  if (step === undefined) {
    if (value instanceof JsonArray && style === 'flat')
      return each(value.items, [], style, out) > 0;
    out.push(typeof value === 'string' && style === 'raw' ? value : rewriteJson(value));
    return true;
  }
  if (value instanceof JsonObject) {
    const matches = (key: string, index: number): boolean =>
      key === step &&
      value.values[index] !== null &&
      collect(value.values[index], rest, style, out);
    return value.keys.some(matches);
  }
  if (!(value instanceof JsonArray)) return false;
  if (typeof step === 'number') {
    return (
      step < value.items.length &&
      collect(value.items[step], rest, rest[0] === EVERY ? 'quoted' : style, out)
    );
  }
  if (step !== EVERY) return false;
  const found: string[] = [];
  const flattens = rest[0] === EVERY;
  const inner = flattens || style === 'flat' ? 'flat' : 'quoted';
  const count = each(value.items, flattens ? rest.slice(1) : rest, inner, found);
  if (flattens || style === 'quoted' || count > 1) out.push(`[${found}]`);
  else if (count === 1) out.push(found.join());
  return count > 0;
}

export function selectJson(root: JsonValue, steps: readonly Step[]): string | null {
  const out: string[] = [];
  return collect(root, steps, 'raw', out) ? out.join(' ') : null;
}
