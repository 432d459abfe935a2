import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../../../errors/java-exceptions.js';
import {
  compileJavaRegex,
  PatternSyntaxException,
  type JavaMatch,
  type JavaRegex,
} from '../../../../values/text/java-regex.js';
import { sqlString } from '../../../lowering/sql-literal.js';
import { arrayType, BOOLEAN, INT, STRING } from '../../../types/data-type.js';
import { scalar, type Call, type FunctionDefinition, type SqlCall } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import type { KernelFactory } from '../../kernel.js';
import { literal } from '../../nodes.js';
import { isEnabled } from '../../settings.js';
import { INT_MAX, requireBetween } from '../data-support/checks.js';
import { mostlyNative } from '../data-support/sql-fragments.js';
import { characterCount, sliceCharacters } from './code-points.js';
import {
  fixedText,
  isPlainTextSql,
  nativeRegex,
  nativeReplacement,
  plainTextRegex,
  type RegexUse,
} from './native-regex.js';

function compile(pattern: string, { name }: Call): JavaRegex {
  try {
    return compileJavaRegex(pattern);
  } catch (error) {
    if (!(error instanceof PatternSyntaxException)) throw error;
    const message = `The pattern of \`${name}\` is invalid: ${error.getMessage()}`;
    throw runtimeError('runtime', 'INVALID_PARAMETER_VALUE.PATTERN', message);
  }
}

function groupOf(match: JavaMatch, index: number, { name }: Call): string {
  const { groupCount } = match.regex;
  if (index >= 0 && index <= groupCount) return match.group(index) ?? '';
  const message = `\`${name}\` was asked for group ${index} of a pattern whose groups are 0 to ${groupCount}.`;
  throw runtimeError('runtime', 'INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX', message);
}

/** Whether the call asks for a constant group that its valid, constant pattern has. */
function hasGroup({ constants: [, pattern, group] }: Call): boolean {
  const { groupCount } = compileJavaRegex(pattern as string);
  return typeof group === 'number' && group >= 0 && group <= Math.min(groupCount, 9);
}

/** The `sql` of a function of a text and a pattern. `native` gets the pattern as RE2 needs it. */
function matching(
  name: string,
  use: RegexUse,
  native: (text: string, regex: string, call: SqlCall) => string | undefined,
  kernel: KernelFactory,
) {
  return mostlyNative(
    name,
    ([text], call) => {
      const everywhere = nativeRegex(call.constants[1], use);
      const regex = everywhere ?? plainTextRegex(call.constants[1], use);
      const sql = regex === undefined ? undefined : native(text, sqlString(regex), call);
      if (sql === undefined || everywhere !== undefined) return sql;
      return { guard: isPlainTextSql(text), sql };
    },
    kernel,
  );
}

function replaceSql(text: string, regex: string, { constants }: SqlCall): string | undefined {
  const [, pattern, replacement, position] = constants;
  const native = nativeReplacement(replacement, compileJavaRegex(pattern as string).groupCount);
  if (position !== 1 || native === undefined) return undefined;
  return `regexp_replace(${text}, ${regex}, ${sqlString(native)}, 'g')`;
}

function replaceFrom(
  regex: JavaRegex,
  text: string,
  replacement: string,
  position: number,
): string {
  try {
    if (position === 1) return regex.replaceAll(text, replacement);
    const kept = sliceCharacters(text, 0, position - 1);
    return kept === text ? text : kept + regex.replaceAll(text.slice(kept.length), replacement);
  } catch (error) {
    if (!(error instanceof IllegalArgumentException || error instanceof IndexOutOfBoundsException))
      throw error;
    const message = `The replacement '${replacement}' is invalid: ${error.getMessage()}. Write \\\\$ for a dollar sign.`;
    throw runtimeError('runtime', 'INVALID_REGEXP_REPLACE', message);
  }
}

export function splitText(text: string, pattern: string, limit: number): string[] {
  if (pattern !== '' || text === '') return compileJavaRegex(pattern).split(text, limit || -1);
  const characters = [...text];
  if (limit <= 0 || limit >= characters.length) return characters;
  return [...characters.slice(0, limit - 1), characters.slice(limit - 1).join('')];
}

const searching = { parameters: { str: STRING, regexp: STRING } };
const extracting = {
  parameters: { str: STRING, regexp: STRING, 'idx?': INT },
  defaults: { idx: literal(1, INT) },
};

export const regexFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...searching,
    name: 'rlike',
    aliases: ['regexp', 'regexp_like'],
    help: 'Whether a Java regular expression matches anywhere in the text.',
    returns: BOOLEAN,
    display: (args, { name }) => `${name.toUpperCase()}(${args.join(', ')})`,
    sql: matching(
      'rlike',
      { testsOnly: true },
      (text, regex) => `regexp_matches(${text}, ${regex})`,
      (call) => (text: string, pattern: string) => compile(pattern, call).test(text),
    ),
  }),
  scalar({
    ...extracting,
    name: 'regexp_extract',
    help: 'A group of the first match, or an empty text if there is none.',
    returns: STRING,
    sql: matching(
      'regexp_extract',
      {},
      (text, regex, call) =>
        hasGroup(call) ? `regexp_extract(${text}, ${regex}, ${call.constants[2]})` : undefined,
      (call) => (text: string, pattern: string, index: number) => {
        const match = compile(pattern, call).find(text);
        return match ? groupOf(match, index, call) : '';
      },
    ),
  }),
  scalar({
    ...extracting,
    name: 'regexp_extract_all',
    help: 'A group of each match.',
    returns: arrayType(STRING),
    sql([text], call) {
      const native = nativeRegex(call.constants[1], { repeats: true });
      if (!native || !hasGroup(call)) return undefined;
      const group = call.freshName();
      const groups = `regexp_extract_all(${text}, ${sqlString(native)}, ${call.constants[2]})`;
      return `list_transform(${groups}, lambda ${group}: coalesce(${group}, ''))`;
    },
    kernel: (call) => (text: string, pattern: string, index: number) =>
      Array.from(compile(pattern, call).findAll(text), (match) => groupOf(match, index, call)),
  }),
  scalar({
    ...searching,
    name: 'regexp_count',
    help: 'The number of matches.',
    returns: INT,
    sql([text], { constants }) {
      const native = nativeRegex(constants[1], { repeats: true });
      return native ? `len(regexp_extract_all(${text}, ${sqlString(native)}))` : undefined;
    },
    kernel: (call) => (text: string, pattern: string) =>
      [...compile(pattern, call).findAll(text)].length,
  }),
  scalar({
    ...searching,
    name: 'regexp_substr',
    help: 'The first match, or NULL if there is none.',
    returns: STRING,
    nullable: true,
    sql([text], { constants }) {
      const native = nativeRegex(constants[1]);
      return native ? `nullif(regexp_extract(${text}, ${sqlString(native)}), '')` : undefined;
    },
    kernel: (call) => (text: string, pattern: string) =>
      compile(pattern, call).find(text)?.group(0) || null,
  }),
  scalar({
    ...extracting,
    name: 'regexp_instr',
    help: 'The position of the first match, from 1, or 0 if there is none.',
    defaults: { idx: literal(0, INT) },
    returns: INT,
    kernel: (call) => (text: string, pattern: string) => {
      const match = compile(pattern, call).find(text);
      return match ? characterCount(text.slice(0, match.start)) + 1 : 0;
    },
  }),
  scalar({
    name: 'regexp_replace',
    help: 'The text with each match replaced; $1 stands for the first group.',
    parameters: { str: STRING, regexp: STRING, rep: STRING, 'position?': INT },
    defaults: { position: literal(1, INT) },
    constants: ['position'],
    check: (call) => requireBetween(call, 'position', call.constants[3] ?? 1, [1, INT_MAX]),
    returns: STRING,
    sql: matching(
      'regexp_replace',
      { repeats: true },
      replaceSql,
      (call) => (text: string, pattern: string, replacement: string, position: number) =>
        replaceFrom(compile(pattern, call), text, replacement, position),
    ),
  }),
  scalar({
    name: 'split',
    help: 'The parts between matches; a positive limit caps their number.',
    parameters: { str: STRING, regex: STRING, 'limit?': INT },
    defaults: { limit: literal(-1, INT) },
    returns: arrayType(STRING, false),
    sql([text], { constants: [, pattern, limit] }) {
      if (typeof limit !== 'number' || limit > 0) return undefined;
      const delimiter = fixedText(pattern);
      if (delimiter) return `string_split(${text}, ${sqlString(delimiter)})`;
      const native = nativeRegex(pattern, { repeats: true });
      return native ? `string_split_regex(${text}, ${sqlString(native)})` : undefined;
    },
    kernel({ settings }) {
      if (!isEnabled(settings, 'spark.sql.legacy.truncateForEmptyRegexSplit')) return splitText;
      return (text: string, pattern: string, limit: number) =>
        pattern === '' && text !== '' && limit > 0
          ? [...text].slice(0, limit)
          : splitText(text, pattern, limit);
    },
  }),
];
