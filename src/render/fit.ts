import stringWidth from 'string-width';

/** One line of exactly `width` columns: padded, or cut with an ellipsis. */
export function fit(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const characters = [...text.replace(/\s/g, ' ').slice(0, 4 * width + 4)];
  let line = characters.join('');
  while (stringWidth(line) > width && characters.pop() !== undefined) line = `${characters.join('')}…`;
  const padding = ' '.repeat(Math.max(0, width - stringWidth(line)));
  return align === 'left' ? line + padding : padding + line;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0);
}
