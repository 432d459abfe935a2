/** The part of Spark Connect's protocol that we use, and its TypeScript types. */
import { CALL_MESSAGES } from './call-messages.js';
import { COMMAND_MESSAGES } from './command-messages.js';
import { EXPRESSION_MESSAGES } from './expression-messages.js';
import type { Choice, Fields, Scalars } from './fields.js';
import { RELATION_MESSAGES } from './relation-messages.js';
import { TYPE_MESSAGES } from './type-messages.js';

export const MESSAGES = {
  ...TYPE_MESSAGES,
  ...EXPRESSION_MESSAGES,
  ...RELATION_MESSAGES,
  ...COMMAND_MESSAGES,
  ...CALL_MESSAGES,
} satisfies Record<string, Fields>;

export type MessageName = keyof typeof MESSAGES;

type Value<T> = T extends keyof Scalars
  ? Scalars[T]
  : T extends MessageName
    ? Message<T>
    : T extends `${infer Element}[]`
      ? readonly Value<Element>[]
      : T extends Choice<infer Name>
        ? Name
        : T extends readonly [infer Element]
          ? readonly Shape<Element>[]
          : Shape<T>;

type Shape<F> = {
  readonly [K in keyof F]?: F[K] extends readonly [number, infer T] ? Value<T> : never;
};

/** Every field is optional: a sender leaves out zeros, empty texts and empty lists. */
export type Message<Name extends MessageName> = Shape<(typeof MESSAGES)[Name]>;

export type Relation = Message<'Relation'>;
export type Expression = Message<'Expression'>;
export type Pairs = readonly Message<'Pair'>[];

/** One function for each alternative of a `oneof`. */
export type Handlers<M, Context, Result> = {
  readonly [K in keyof M]?: (body: NonNullable<M[K]>, context: Context) => Result;
};

/** Runs the handler of the alternative that the message holds, or `otherwise` with its name. */
export function dispatch<M extends object, Context, Result>(
  message: M,
  handlers: Handlers<M, Context, Result>,
  context: Context,
  otherwise: (field: string | undefined) => Result,
): Result {
  const fields = Object.keys(message) as (keyof M & string)[];
  const handled = fields.find((field) => handlers[field] && message[field] !== undefined);
  if (handled) return handlers[handled]!(message[handled]!, context);
  return otherwise(fields.find((field) => field !== 'common'));
}

export function pairsOf(entries: Iterable<readonly [string, string]>): Pairs {
  return Array.from(entries, ([key, value]) => ({ key, value }));
}

export function entriesOfPairs(pairs: Pairs = []): [string, string][] {
  return pairs.map(({ key = '', value = '' }) => [key, value]);
}
