import { BINARY, BOOLEAN, INT, STRING } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { literal } from '../../nodes.js';
import { unlessNull } from '../data-support/sql-fragments.js';
import { characterCount, sliceCharacters } from './code-points.js';

function containment(
  name: string,
  native: string,
  help: string,
  test: (whole: Buffer, part: Uint8Array) => boolean,
): FunctionDefinition[] {
  const common = { name, help, returns: BOOLEAN };
  return [
    scalar({
      ...common,
      when: ({ types }) => types.every(({ kind }) => kind === 'binary'),
      parameters: { left: BINARY, right: BINARY },
      nullable: true,
      kernel: () => (whole: Uint8Array, part: Uint8Array) => test(Buffer.from(whole), part),
    }),
    scalar({
      ...common,
      parameters: { left: STRING, right: STRING },
      sql: ([whole, part]) => `${native}(${whole}, ${part})`,
    }),
  ];
}

/** Occurrences may overlap. A negative start searches backwards. */
function positionOf(text: string, part: string, start: number, occurrence: number): number {
  if (occurrence <= 0) {
    const message = `The occurrence to find must be positive, not ${occurrence}.`;
    throw runtimeError('runtime', 'INVALID_PARAMETER_VALUE.OCCURRENCE', message);
  }
  if (start === 0) return 0;
  if (part === '') return 1;
  const first = start > 0 ? start - 1 : characterCount(text) + start;
  let from = first < 0 ? -1 : sliceCharacters(text, 0, first).length;
  let index = -1;
  for (let found = 0; found < occurrence; found++) {
    if (from < 0) return 0;
    index = start > 0 ? text.indexOf(part, from) : text.lastIndexOf(part, from);
    if (index < 0) return 0;
    from = index + Math.sign(start);
  }
  return characterCount(text.slice(0, index)) + 1;
}

const INSTR_HELP = 'The position of substr in str, from 1, or 0 if it is not there.';

export const searchFunctions: readonly FunctionDefinition[] = [
  ...containment(
    'contains',
    'contains',
    'Whether right occurs in left.',
    (whole, part) => whole.indexOf(part) >= 0,
  ),
  ...containment('startswith', 'starts_with', 'Whether left starts with right.', (whole, part) =>
    whole.subarray(0, part.length).equals(part),
  ),
  ...containment('endswith', 'ends_with', 'Whether left ends with right.', (whole, part) =>
    whole.subarray(Math.max(0, whole.length - part.length)).equals(part),
  ),
  scalar({
    name: 'instr',
    help: INSTR_HELP,
    parameters: { str: STRING, substr: STRING },
    returns: INT,
    sql: ([text, part]) => `instr(${text}, ${part})`,
  }),
  scalar({
    name: 'instr',
    help: INSTR_HELP,
    parameters: { str: STRING, substr: STRING, start: INT, 'occurrence?': INT },
    defaults: { occurrence: literal(1, INT) },
    returns: INT,
    kernel: () => positionOf,
  }),
  scalar({
    name: 'locate',
    aliases: ['position'],
    help: 'The position of substr in str at or after pos, from 1, or 0 if it is not there.',
    parameters: { substr: STRING, str: STRING, 'pos?': INT },
    defaults: { pos: literal(1, INT) },
    returns: INT,
    nullable: ({ args }) => args[0].nullable || args[1].nullable,
    sql([part, text], { constants: [knownPart, , start] }) {
      if (start === 1) return `instr(${text}, ${part})`;
      if (typeof start !== 'number' || start < 1 || !knownPart) return undefined;
      const found = `nullif(instr(substring(${text}, ${start}), ${part}), 0)`;
      return unlessNull([text], `coalesce(${found} + ${start - 1}, 0)`);
    },
    kernelSeesNulls: true,
    kernel: () => (part: string | null, text: string | null, start: number | null) => {
      if (start === null) return 0;
      return part === null || text === null ? null : positionOf(text, part, Math.max(start, 0), 1);
    },
  }),
  scalar({
    name: 'find_in_set',
    help: 'The position of str in a comma-separated list, from 1, or 0 if it is not there.',
    parameters: { str: STRING, str_array: STRING },
    returns: INT,
    sql: ([item, list]) =>
      unlessNull([item, list], `coalesce(list_position(string_split(${list}, ','), ${item}), 0)`),
  }),
];
