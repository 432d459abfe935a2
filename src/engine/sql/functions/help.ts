import { definitionsOf } from './registry.js';

/** What DESCRIBE FUNCTION and `:doc` say of a built-in function. */
import examplesByName from './examples.json' with { type: 'json' };

export interface Example {
  readonly query: string;
  /** Rows are parted by semicolons. Absent where the clock, the time zone or chance decides. */
  readonly result?: string;
}

/** An alias shares the example of its function. */
export function exampleOf(name: string): Example | undefined {
  const examples: Partial<Record<string, string[]>> = examplesByName;
  const candidates = [name, ...definitionsOf(name).map((definition) => definition.name)];
  const known = candidates.find((candidate) => Object.hasOwn(examples, candidate));
  if (known === undefined) return undefined;
  const [query, result] = examples[known]!;
  return { query, result };
}

export function exampleText(name: string): string | undefined {
  const example = exampleOf(name);
  if (example?.result === undefined) return example?.query;
  return `${example.query} -- ${example.result}`;
}
