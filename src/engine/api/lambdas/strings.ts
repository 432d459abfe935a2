/** The methods of String, and of the array that `split` gives, as Spark SQL. */
import { INT, LONG, STRING, type DataType } from '../../sql/types/data-type.js';
import { BoxedChar } from '../../values/boxes.js';
import { toText } from '../../values/to-text.js';
import type { Guard } from './guard.js';
import {
  castTo,
  giveUp,
  int,
  knownValue,
  present,
  scalarOf,
  sql,
  text,
  truth,
  type Scalar,
  type Sql,
  type SqlValue,
} from './sql-values.js';

type Words = Extract<SqlValue, { kind: 'words' }>;
type Method = (self: Scalar, args: readonly SqlValue[], guard: Guard) => SqlValue;

/** What Java's `trim` removes. */
const BLANKS = String.fromCharCode(...Array.from({ length: 0x21 }, (_, code) => code));
/** A pattern for one character, or for a run of such, whose trailing matches are easy to remove. */
const SEPARATOR = /^([\w ,;:/=@#&\t-]|\\[sWt|.]|\[(?:[\w ,;:.!?|]|\\[sWt])+\])\+?$/;
const LONE_SURROGATE = /\p{Surrogate}/u;

export function textConstant(value: string): Scalar {
  return LONE_SURROGATE.test(value) ? giveUp() : text(value);
}

function charAsText(value: SqlValue): SqlValue {
  const isChar = value.kind === 'constant' && value.value instanceof BoxedChar;
  return isChar ? textConstant(toText(value.value)) : value;
}

function textArgument(value: SqlValue, guard: Guard): Scalar {
  return guard.nonNull(scalarOf(charAsText(value), 'string'));
}

/** As `String.valueOf` gives it. */
export function textOf(value: SqlValue): Scalar {
  const scalar = scalarOf(charAsText(value), 'string', 'int', 'long', 'double', 'boolean');
  const isText = scalar.type.kind === 'string';
  const written = isText ? scalar.sql : castTo(STRING, scalar);
  const whole = scalar.nullable ? sql('coalesce', written, text('null')) : written;
  return present(STRING, whole, isText ? [scalar] : []);
}

export function concatenate(parts: readonly Scalar[]): Scalar {
  return present(STRING, sql('concat', ...parts), parts);
}

function lengthOf(self: Scalar, guard: Guard): Scalar {
  guard.simpleText(self);
  return present(INT, sql('length', self));
}

function substring(self: Scalar, args: readonly SqlValue[], guard: Guard): Scalar {
  const length = lengthOf(self, guard);
  const [start, end = length] = args.map((arg) => guard.nonNull(scalarOf(arg, 'int')));
  guard.require(sql('and', sql('<=', int(0), start), sql('<=', start, end)));
  if (end !== length) guard.require(sql('<=', end, length));
  const part = sql('substring', self, sql('+', start, int(1)), sql('-', end, start));
  return present(STRING, part, [self]);
}

function end(name: 'left' | 'right'): Method {
  return (self, [count], guard) => {
    guard.simpleText(self);
    return present(STRING, sql(name, self, guard.nonNull(scalarOf(count, 'int'))), [self]);
  };
}

function search(name: string): Method {
  return (self, [part], guard) => truth(sql(name, self, textArgument(part, guard)));
}

/** One test for ASCII serves a whole chain of these, where Spark's functions would each make one. */
function rewritten(name: string): Method {
  return (self, _, guard) => {
    if (guard.target === 'remote') return present(STRING, sql(name, self), [self]);
    guard.simpleText(self);
    return present(STRING, sql(`ascii_${name}`, self), [self]);
  };
}

/** Only a number that is written as it would be printed, since the parsers differ on the rest. */
function parsed(type: DataType): Method {
  return (self, _, guard) => {
    guard.require(sql('<=>', castTo(STRING, castTo(type, self, true)), self));
    return present(type, castTo(type, self));
  };
}

function replace(self: Scalar, args: readonly SqlValue[], guard: Guard): Scalar {
  const [from, to] = args.map((arg) => textArgument(arg, guard));
  if (!knownValue(from)) return giveUp();
  return present(STRING, sql('replace', self, from, to), [self, to]);
}

/** Java drops the empty strings at the end, and Spark keeps them. */
function split(self: Scalar, [separator]: readonly SqlValue[], guard: Guard): Words {
  const pattern = knownValue(charAsText(separator));
  const [, one] = SEPARATOR.exec(typeof pattern === 'string' ? pattern : '') ?? giveUp();
  if (guard.target === 'local' && one === pattern && one.length === 1) {
    guard.require(sql('not', sql('endswith', self, text(one))));
    return { kind: 'words', sql: sql('split', self, text(one)), text: self };
  }
  const trimmed =
    one.length === 1
      ? sql('rtrim', text(one), self)
      : sql('regexp_replace', self, text(`${one}+\\z`), text(''));
  const hasNoWord = sql('and', sql('=', trimmed, text('')), sql('>', self, text('')));
  const words = sql('split', trimmed, text(pattern as string));
  return { kind: 'words', sql: sql('when', hasNoWord, sql('array'), words), text: self };
}

/** DuckDB builds the set of characters anew for each row, so rows with nothing to cut skip it. */
function trim(self: Scalar): Sql {
  const isBlank = (start: Sql | Scalar): Sql => sql('<', start, text('!'));
  const hasBlankEnd = sql('or', isBlank(self), isBlank(sql('right', self, int(1))));
  return sql('when', hasBlankEnd, sql('btrim', self, text(BLANKS)), self);
}

const isEmpty = (self: Scalar): Sql => sql('=', self, text(''));

/** By name and number of arguments. */
const METHODS: Readonly<Record<string, Method | undefined>> = {
  'length/0': (self, _, guard) => lengthOf(self, guard),
  'size/0': (self, _, guard) => lengthOf(self, guard),
  'isEmpty/0': (self) => truth(isEmpty(self)),
  'nonEmpty/0': (self) => truth(sql('not', isEmpty(self))),
  'toUpperCase/0': rewritten('upper'),
  'toLowerCase/0': rewritten('lower'),
  'reverse/0': rewritten('reverse'),
  'trim/0': (self) => present(STRING, trim(self), [self]),
  'toInt/0': parsed(INT),
  'toLong/0': parsed(LONG),
  'contains/1': search('contains'),
  'startsWith/1': search('startswith'),
  'endsWith/1': search('endswith'),
  'equals/1': (self, [other]) => truth(sql('<=>', self, scalarOf(other, 'string'))),
  'concat/1': (self, [other], guard) => concatenate([self, textArgument(other, guard)]),
  'take/1': end('left'),
  'takeRight/1': end('right'),
  'substring/1': substring,
  'substring/2': substring,
  'replace/2': replace,
  'split/1': split,
  'indexOf/1'(self, [part], guard) {
    guard.simpleText(self);
    return present(INT, sql('-', sql('instr', self, textArgument(part, guard)), int(1)));
  },
};

export function stringMethod(
  method: string,
  self: Scalar,
  args: readonly SqlValue[],
  guard: Guard,
): SqlValue {
  const translate = METHODS[`${method}/${args.length}`] ?? giveUp();
  return translate(guard.nonNull(self), args, guard);
}

function wordAt(words: Words, index: Sql, guard: Guard): Scalar {
  const word = sql('get', words.sql, index);
  guard.require(sql('isnotnull', word));
  return present(STRING, word, [words.text]);
}

export function wordsMethod(
  method: string,
  words: Words,
  args: readonly SqlValue[],
  guard: Guard,
): SqlValue {
  const size = sql('size', words.sql);
  switch (`${method}/${args.length}`) {
    case 'length/0':
    case 'size/0':
      return present(INT, size);
    case 'apply/1':
      return wordAt(words, guard.nonNull(scalarOf(args[0], 'int')).sql, guard);
    case 'head/0':
      return wordAt(words, int(0).sql, guard);
    case 'last/0':
      return wordAt(words, sql('-', size, int(1)), guard);
    case 'toSeq/0':
    case 'toList/0':
      return words;
    default:
      return giveUp();
  }
}
