/** The first byte of each stored value, as docs/object-files.md lists them. Never renumber them. */
export enum Tag {
  Null = 0,
  Unit = 1,
  False = 2,
  True = 3,
  Byte = 4,
  Short = 5,
  Char = 6,
  Int = 7,
  Long = 8,
  Float = 9,
  Double = 10,
  /** A field of a primitive type holds a bare number, and this is the one that no other tag gives. */
  NegativeZero = 11,
  String = 12,
  RepeatedText = 13,
  Array = 14,
  Bytes = 15,
  Library = 16,
  Instance = 17,
  Object = 18,
  Reference = 19,
}
