const MEANINGS: Partial<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  '"': '"',
  "'": "'",
  '\\': '\\',
};

/** Replaces the backslash escapes of a Scala string. `reject` gets an invalid one, and its index. */
export function replaceEscapes(
  text: string,
  reject: (escape: string, index: number) => never,
): string {
  const meaningOf = (escape: string, code: string | undefined, index: number): string =>
    code === undefined
      ? (MEANINGS[escape.slice(1)] ?? reject(escape, index))
      : String.fromCharCode(parseInt(code, 16));
  return text.replace(/\\(?:u+([\da-fA-F]{4})|[^]?)/g, meaningOf);
}
