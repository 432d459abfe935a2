/** The first byte of each serialized value. */
export enum Tag {
  Null = 0,
  Undefined = 1,
  False = 2,
  True = 3,
  Int = 4,
  Double = 5,
  Long = 6,
  HugeInteger = 7,
  String = 8,
  BoxedDouble = 9,
  Pair = 10,
  Array = 11,
  Instance = 12,
  Coded = 13,
  Singleton = 14,
  Closure = 15,
  Portable = 16,
  Map = 17,
  Set = 18,
  TypedArray = 19,
  Class = 20,
  RegExp = 21,
  /** Precedes a value that a later `Reference` may point to. */
  Shared = 22,
  Reference = 23,
}

export const TYPED_ARRAYS = [
  Uint8Array,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
] as const;

/** The class name of a plain JavaScript object. */
export const PLAIN_OBJECT = '';

/** A method that gives the value to serialize in an instance's place, like Java's `writeReplace`. */
export const writeReplace = Symbol('writeReplace');
/** A method that is called on an instance once its fields have been read. */
export const afterRead = Symbol('afterRead');
/** A method that names compiled code which the instance holds in already serialized form. */
export const hiddenCode = Symbol('hiddenCode');

export interface SerializationHooks {
  [writeReplace]?(): object;
  [afterRead]?(): void;
  [hiddenCode]?(): Iterable<string>;
}
