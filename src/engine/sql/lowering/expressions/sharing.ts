/**
 * Keeps SQL linear in size, and each costly value computed once, although functions mention their
 * arguments many times. DuckDB has no `let`, so a lambda over a list of one element stands in.
 */
import { sqlField, sqlStruct } from '../physical-types.js';

const LONGEST_REPEATED = 400;
const COSTLY = /\b(kernel|user_function)_\d+\(|\b(random|uuid|nextval)\(|\bSELECT\b|\0/;
const MAY_FAIL = /\berror\(|\bkernel_\d+\(|\0/;
const SUBQUERY = /\bSELECT\b/;
const PLAIN = /^([\w."]+|CAST\((-?\d+|NULL|'[^']*') AS [\w(),]+\))$/;
const PLACEHOLDER = /\0\d+\0/g;

let lastName = 0;

export function freshName(): string {
  return `v${++lastName}`;
}

export function isCheap(sql: string): boolean {
  return sql.length <= LONGEST_REPEATED && !COSTLY.test(sql);
}

export function mayFail(sql: string): boolean {
  return MAY_FAIL.test(sql);
}

function bind(values: readonly string[], body: (variables: readonly string[]) => string): string {
  const name = freshName();
  if (values.length === 1)
    return `list_transform([${values[0]}], lambda ${name}: ${body([name])})[1]`;
  const fields = values.map((_, index) => sqlField(name, index));
  return `list_transform([${sqlStruct(values)}], lambda ${name}: ${body(fields)})[1]`;
}

export function share(sql: string, body: (value: string) => string): string {
  return isCheap(sql) ? body(sql) : bind([sql], ([variable]) => body(variable));
}

export function isolate(
  values: readonly string[],
  body: (values: readonly string[]) => string,
): string {
  const bound = values.filter((value) => !PLAIN.test(value));
  if (bound.length === 0) return body(values);
  return bind(bound, (variables) =>
    body(values.map((value) => variables[bound.indexOf(value)] ?? value)),
  );
}

/**
 * Calls `build` with a placeholder for each costly value, then puts in those that it mentioned
 * once, and binds the others. No literal can hold a NUL, so none looks like a placeholder.
 */
export function mentioningFreely(
  values: readonly string[],
  build: (values: readonly string[]) => string,
): string {
  const originals = new Map<string, string>();
  const standIns = values.map((sql) => {
    if (isCheap(sql)) return sql;
    const placeholder = `\0${++lastName}\0`;
    originals.set(placeholder, sql);
    return placeholder;
  });
  const template = build(standIns);
  if (originals.size === 0) return template;
  const mentions = new Map<string, number>();
  for (const [placeholder] of template.matchAll(PLACEHOLDER)) {
    if (originals.has(placeholder)) mentions.set(placeholder, (mentions.get(placeholder) ?? 0) + 1);
  }
  const fill = () =>
    template.replace(PLACEHOLDER, (placeholder) => originals.get(placeholder) ?? placeholder);
  const usesLambda =
    template.includes('lambda ') || [...mentions.values()].some((count) => count > 1);
  // A lambda's body cannot hold a subquery, so those are bound outside it too.
  const bound = [...mentions.keys()].filter(
    (placeholder) =>
      mentions.get(placeholder)! > 1 || (usesLambda && SUBQUERY.test(originals.get(placeholder)!)),
  );
  if (bound.length === 0) return fill();
  return bind(
    bound.map((placeholder) => originals.get(placeholder)!),
    (variables) => {
      bound.forEach((placeholder, index) => originals.set(placeholder, variables[index]));
      return fill();
    },
  );
}
