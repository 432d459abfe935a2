import { raise } from '../../../lowering/sql-errors.js';
import { BINARY, INT, STRING } from '../../../types/data-type.js';
import {
  derived,
  firstType,
  scalar,
  type FunctionDefinition,
  type SqlCall,
} from '../../definition.js';
import { differingTypes } from '../../errors.js';
import { literal } from '../../nodes.js';
import { INT_MAX } from '../data-support/checks.js';
import { allConstant, unlessNull } from '../data-support/sql-fragments.js';
import { characterCount, sliceCharacters } from './code-points.js';

type Text = string | Uint8Array;

function substring(text: Text, position: number, length: number): Text {
  const size = () => (typeof text === 'string' ? characterCount(text) : text.length);
  const start = position < 0 ? size() + position : Math.max(position - 1, 0);
  const [from, to] = [Math.max(start, 0), Math.max(start + length, 0)];
  return typeof text === 'string' ? sliceCharacters(text, from, to) : text.slice(from, to);
}

function substringSql(args: readonly string[], call: SqlCall): string | undefined {
  if (call.types[0].kind === 'binary' || allConstant(call)) return undefined;
  const [text, position, length] = args;
  const [, knownPosition, knownLength] = call.constants as (number | null | undefined)[];
  if (knownPosition! > 0 && knownLength! > 0) return `substring(${text}, ${position}, ${length})`;
  const start = `CASE WHEN ${position} < 0 THEN length(${text}) + ${position} ELSE greatest(CAST(${position} AS BIGINT) - 1, 0) END`;
  const kept = `greatest(${length} + least(${start}, 0), 0)`;
  return unlessNull([position, length], `substring(${text}, greatest(${start}, 0) + 1, ${kept})`);
}

function overlay(text: Text, replacement: Text, position: number, length: number): Text {
  const replacementLength =
    typeof replacement === 'string' ? characterCount(replacement) : replacement.length;
  const resumeAt = (position + (length >= 0 ? length : replacementLength)) | 0;
  const parts = [substring(text, 1, position - 1), replacement, substring(text, resumeAt, INT_MAX)];
  return typeof text === 'string' ? parts.join('') : Buffer.concat(parts as Uint8Array[]);
}

/** Occurrences may overlap. */
function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === '' || count === 0) return '';
  let index = count > 0 ? -1 : text.length - delimiter.length + 1;
  for (let found = 0; found < Math.abs(count); found++) {
    if (count < 0 && index <= 0) return text;
    index = count > 0 ? text.indexOf(delimiter, index + 1) : text.lastIndexOf(delimiter, index - 1);
    if (index < 0) return text;
  }
  return count > 0 ? text.slice(0, index) : text.slice(index + delimiter.length);
}

/** A delimiter of one character cannot overlap itself, so splitting finds every occurrence. */
function substringIndexSql(
  [text, delimiter]: readonly string[],
  call: SqlCall,
): string | undefined {
  const [, knownDelimiter, count] = call.constants;
  const isSimple = typeof knownDelimiter === 'string' && knownDelimiter.length === 1;
  if (!isSimple || typeof count !== 'number' || count === 0 || allConstant(call)) return undefined;
  if (count === 1) return `split_part(${text}, ${delimiter}, 1)`;
  const parts = `string_split(${text}, ${delimiter})`;
  if (count === -1) return `${parts}[-1]`;
  const kept = count > 0 ? `${parts}[1:${count}]` : `${parts}[${count}:]`;
  return `list_aggregate(${kept}, 'string_agg', ${delimiter})`;
}

export function zeroIndexError(): string {
  return raise(
    'runtime',
    'INVALID_INDEX_OF_ZERO',
    'The first position is 1 and the last is -1; there is no 0.',
  );
}

export const substringFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'substring',
    aliases: ['substr'],
    help: 'The part that starts at pos, from 1 or from the end if negative, and has len characters.',
    parameters: { str: [STRING, BINARY], pos: INT, 'len?': INT },
    defaults: { len: literal(INT_MAX, INT) },
    returns: firstType,
    sql: substringSql,
    kernel: () => substring,
  }),
  derived({
    name: 'left',
    help: 'The first len characters.',
    parameters: { str: [STRING, BINARY], len: INT },
    nullable: true,
    expand: ([text, length], build) => build.call('substring', text, literal(1, INT), length),
  }),
  scalar({
    name: 'right',
    help: 'The last len characters.',
    parameters: { str: STRING, len: INT },
    returns: STRING,
    nullable: true,
    sql: ([text, length]) => `right(${text}, CASE WHEN ${length} < 0 THEN 0 ELSE ${length} END)`,
  }),
  scalar({
    name: 'overlay',
    help: 'The input with len characters from pos replaced.',
    parameters: { input: [STRING, BINARY], replace: [STRING, BINARY], pos: INT, 'len?': INT },
    defaults: { len: literal(-1, INT) },
    check(call) {
      if (call.types[0].kind !== call.types[1].kind)
        throw differingTypes(call, call.types.slice(0, 2));
    },
    returns: firstType,
    kernel: () => overlay,
  }),
  scalar({
    name: 'substring_index',
    help: 'What precedes the count-th delimiter, or follows it counting from the end if count is negative.',
    parameters: { str: STRING, delim: STRING, count: INT },
    returns: STRING,
    sql: substringIndexSql,
    kernel: () => substringIndex,
  }),
  scalar({
    name: 'split_part',
    help: 'One of the parts between delimiters, from 1 or from the end if negative.',
    parameters: { str: STRING, delimiter: STRING, partNum: INT },
    returns: STRING,
    nullable: true,
    sql(args) {
      const [text, delimiter, part] = args;
      const parts = `CASE WHEN ${delimiter} = '' THEN [${text}] ELSE string_split(${text}, ${delimiter}) END`;
      return unlessNull(
        args,
        `CASE WHEN ${part} = 0 THEN ${zeroIndexError()} ELSE coalesce((${parts})[${part}], '') END`,
      );
    },
  }),
];
