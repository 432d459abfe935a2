/** What a key asks for, whichever bytes the terminal sends for it. */
export type KeyCommand =
  | 'enter'
  | 'newline'
  | 'tab'
  | 'backTab'
  | 'escape'
  | 'interrupt'
  | 'endOfInput'
  | 'suspend'
  | 'clearScreen'
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  | 'wordLeft'
  | 'wordRight'
  | 'lineStart'
  | 'lineEnd'
  | 'pageUp'
  | 'pageDown'
  | 'backspace'
  | 'delete'
  | 'killToEnd'
  | 'killToStart'
  | 'killWordLeft'
  | 'killWordRight'
  | 'killToSpace'
  | 'yank'
  | 'transpose'
  | 'undo'
  | 'search';

export type Key =
  { readonly command: KeyCommand } | { readonly command: 'insert'; readonly text: string };

const control = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f);
const ESC = '\x1b';

const BINDINGS: Record<KeyCommand, readonly string[]> = {
  enter: ['\r', '\n'],
  newline: [`${ESC}\r`, `${ESC}\n`, `${ESC}[13;2u`, `${ESC}[27;2;13~`],
  tab: ['\t'],
  backTab: [`${ESC}[Z`],
  escape: [ESC, control('g')],
  interrupt: [control('c')],
  endOfInput: [control('d')],
  suspend: [control('z')],
  clearScreen: [control('l')],
  left: [`${ESC}[D`, `${ESC}OD`, control('b')],
  right: [`${ESC}[C`, `${ESC}OC`, control('f')],
  up: [`${ESC}[A`, `${ESC}OA`, control('p')],
  down: [`${ESC}[B`, `${ESC}OB`, control('n')],
  wordLeft: [`${ESC}b`, `${ESC}[1;5D`, `${ESC}[1;3D`],
  wordRight: [`${ESC}f`, `${ESC}[1;5C`, `${ESC}[1;3C`],
  lineStart: [control('a'), `${ESC}[H`, `${ESC}OH`, `${ESC}[1~`, `${ESC}[7~`],
  lineEnd: [control('e'), `${ESC}[F`, `${ESC}OF`, `${ESC}[4~`, `${ESC}[8~`],
  pageUp: [`${ESC}[5~`],
  pageDown: [`${ESC}[6~`],
  backspace: ['\x7f', control('h')],
  delete: [`${ESC}[3~`],
  killToEnd: [control('k')],
  killToStart: [control('u')],
  killWordLeft: [`${ESC}\x7f`],
  killWordRight: [`${ESC}d`],
  killToSpace: [control('w')],
  yank: [control('y')],
  transpose: [control('t')],
  undo: [control('_')],
  search: [control('r')],
};

export const COMMAND_OF_SEQUENCE: ReadonlyMap<string, KeyCommand> = new Map(
  Object.entries(BINDINGS).flatMap(([command, sequences]) =>
    sequences.map((sequence) => [sequence, command as KeyCommand] as const),
  ),
);
