import chalk, { Chalk } from 'chalk';

const colour = new Chalk({ level: process.env.NO_COLOR ? 0 : chalk.level });

/** Only the sixteen basic colours, so that the user's theme decides how they look. */
export const style = {
  plain: (text: string): string => text,
  prompt: colour.bold.cyan,
  title: colour.bold,
  faint: colour.dim,
  selected: colour.inverse,
  error: colour.red,
  warning: colour.yellow,
  keyword: colour.magenta,
  string: colour.green,
  number: colour.yellow,
  type: colour.cyan,
  comment: colour.gray,
};

export type StyleName = keyof typeof style;

export const hasColour = colour.level > 0;
