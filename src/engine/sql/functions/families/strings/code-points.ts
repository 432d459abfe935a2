/** Spark counts the characters of a string in code points; JavaScript counts UTF-16 units. */
const SURROGATE = /[\ud800-\udfff]/;

/** Something to index and slice by character. */
export function charactersOf(text: string): string | string[] {
  return SURROGATE.test(text) ? [...text] : text;
}

export function characterCount(text: string): number {
  return charactersOf(text).length;
}

export function sliceCharacters(text: string, start: number, end?: number): string {
  const part = charactersOf(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}
