import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

/** One line of exactly `width` columns: padded, or cut with an ellipsis. */
export function fit(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const characters = [...text.replace(/\s/g, ' ').slice(0, 4 * width + 4)];
  let line = characters.join('');
  while (stringWidth(line) > width && characters.pop() !== undefined) {
    line = `${characters.join('')}…`;
  }
  const padding = ' '.repeat(Math.max(0, width - stringWidth(line)));
  return align === 'left' ? line + padding : padding + line;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0);
}

/** Breaks a line between words; its later lines start with `hanging` more spaces than the first. */
export function wrapWords(line: string, width: number, hanging = 0): string {
  const indent = /^ */.exec(line)![0];
  const margin = indent + ' '.repeat(hanging);
  return indent + wrapAnsi(line.trim(), width - margin.length).replaceAll('\n', `\n${margin}`);
}
