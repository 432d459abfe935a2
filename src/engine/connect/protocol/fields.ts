/**
 * How the messages are declared. A field is `[number, type]`, and a type is the name of a scalar or
 * of a message, such a name with `[]` after it, a `choice`, a message written in place, or such a
 * message in brackets where it repeats. On the wire a map is a repeated key and value.
 */
export type FieldType = string | Choice | Fields | readonly [Fields];

export interface Fields {
  readonly [name: string]: readonly [number, FieldType];
}

/** An enum: each name stands for its position. */
export class Choice<Name extends string = string> {
  constructor(readonly names: readonly Name[]) {}
}

export function choice<const Name extends string>(...names: Name[]): Choice<Name> {
  return new Choice(names);
}

export interface Scalars {
  string: string;
  bytes: Uint8Array;
  bool: boolean;
  int32: number;
  int64: bigint;
  float: number;
  double: number;
}
