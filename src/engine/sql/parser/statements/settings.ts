import type { Command, Name } from '../../commands/command.js';
import { dataType } from '../data-types.js';
import { atIntervalPart, intervalLiteral } from '../expressions/intervals.js';
import { expression } from '../expressions/operators.js';
import { stringLiteral } from '../expressions/strings.js';
import { atName, atText } from '../lookahead.js';
import { nameReference } from '../names.js';
import { query } from '../queries/query.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';

const KEY = /[\w\\.:]+|`(?:[^`]|``)+`/.source;
const SETTING = new RegExp(`^(${KEY})(?:\\s*=\\s*([^]*))?$`);
const MAX_OFFSET_SECONDS = 18 * 3600;

function unquoted(text: string): string {
  return /^`([^`]|``)*`$/.test(text) ? text.slice(1, -1).replaceAll('``', '`') : text;
}

/** The text after SET is no list of tokens: a value may hold anything but a semicolon. */
function setting(p: SqlParser): Command {
  const start = p.peek(0);
  const text = p.takeRemainder();
  if (text === '') return { kind: 'set' };
  if (text === '-v') return { kind: 'set', key: text };
  const [, key, value] = SETTING.exec(text) ?? [];
  if (key === undefined || (value?.includes(';') && unquoted(value) === value)) {
    const message =
      'Write SET key or SET key=value, with backticks around an unusual key or value.';
    return p.reject('INVALID_SET_SYNTAX', message, start);
  }
  return { kind: 'set', key: unquoted(key), value: value && unquoted(value) };
}

function zoneOffset(p: SqlParser): string {
  const start = p.peek();
  const { value } = intervalLiteral(p);
  const seconds = typeof value === 'bigint' ? Number(value) / 1e6 : NaN;
  if (!Number.isInteger(seconds) || Math.abs(seconds) > MAX_OFFSET_SECONDS) {
    const message = 'A time zone is at most 18 hours from UTC, in whole seconds.';
    return p.reject('INVALID_INTERVAL_FORMAT.TIMEZONE_INTERVAL_OUT_OF_RANGE', message, start);
  }
  if (seconds === 0) return 'Z';
  const clock = new Date(Math.abs(seconds) * 1000).toISOString().slice(11, 19);
  return (seconds < 0 ? '-' : '+') + clock.replace(/:00$/, '');
}

function timeZone(p: SqlParser): Command {
  const local = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;
  const value = p.first([[() => p.at('INTERVAL') && atIntervalPart(p, 2), zoneOffset]], () =>
    p.choose({ LOCAL: local }, stringLiteral),
  );
  return { kind: 'set', key: 'spark.sql.session.timeZone', value };
}

export function variables(p: SqlParser): Command {
  const fromQuery = (): Command => {
    const names = p.tuple(nameReference);
    p.expect('=');
    return { kind: 'setVariables', names, query: p.parenthesized(query) };
  };
  const fromValues = (): Command => {
    const names: Name[] = [];
    const values = p.list(() => {
      names.push(nameReference(p));
      p.expect('=');
      return expression(p);
    });
    return { kind: 'setVariables', names, values };
  };
  return p.first([['(', fromQuery]], fromValues);
}

function catalog(p: SqlParser): Command {
  const name = p.first<Name>([[atText, () => [stringLiteral(p)]]], nameReference);
  return { kind: 'setCatalog', name };
}

function rejectPath(p: SqlParser): never {
  if (p.conf.getBoolean('spark.sql.path.enabled')) return p.refuse('SET PATH');
  return p.reject(
    'UNSUPPORTED_FEATURE.SET_PATH_WHEN_DISABLED',
    'SET PATH is not supported.',
    p.peek(),
  );
}

/** What follows SET. */
export const set: Rule<Command> = rule('set', (p) => {
  p.action(() => p.at('PATH =') && rejectPath(p));
  const isPlainKey = (): boolean => !atName(p, 2) && !atText(p, 2) && !p.at('(', 2);
  return p.first([[isPlainKey, setting]], () =>
    p.choose({ 'TIME ZONE': timeZone, 'VAR|VARIABLE': variables, CATALOG: catalog }, setting),
  );
});

/** What follows RESET. */
export const reset: Rule<Command> = rule('reset', (p) => {
  const start = p.peek(0);
  const text = p.takeRemainder();
  if (text === '') return { kind: 'reset' };
  const [, key, value] = SETTING.exec(text) ?? [];
  if (key !== undefined && value === undefined) return { kind: 'reset', key: unquoted(key) };
  return p.reject('INVALID_RESET_COMMAND_FORMAT', 'Write RESET, or RESET and one key.', start);
});

/** What follows DECLARE. */
export const declare: Rule<Command> = rule('declare', (p) => {
  const replace = p.accept('OR REPLACE');
  p.optional(
    () => p.at('VAR|VARIABLE') && atName(p, 2),
    () => p.expect('VAR|VARIABLE'),
  );
  const names = p.list(nameReference);
  p.after('CURSOR', () => p.refuse('cursors'));
  const type = p.optional(() => atName(p) && !p.at('DEFAULT'), dataType);
  const initial = p.after('DEFAULT', expression) ?? p.after('=', expression);
  if (!type && !initial) {
    const message = 'A variable needs a type or a DEFAULT.';
    p.reject('INVALID_SQL_SYNTAX.VARIABLE_TYPE_OR_DEFAULT_REQUIRED', message, p.peek(0));
  }
  return { kind: 'declareVariable', names, replace, type, default: initial };
});
