import type { PartitionSpec, Properties } from '../../commands/command.js';
import { datumToText } from '../../functions/casts/to-text.js';
import { atConstant, constant } from '../expressions/constants.js';
import { stringLiteral, singleString } from '../expressions/strings.js';
import type { SqlToken } from '../lexer.js';
import { atText } from '../lookahead.js';
import { identifier } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';

/** A constant's value as text, or null for NULL. */
function constantText(p: SqlParser): string | null {
  const value = constant(p);
  return p.action(() => {
    if (value.kind !== 'literal') return p.refuse('parameter markers in properties and partitions');
    return value.value === null
      ? null
      : datumToText(value.value, value.type, p.conf.timeZone, 'cast');
  });
}

function rejectRepeated(p: SqlParser, keys: readonly string[], start: SqlToken): void {
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated !== undefined) p.reject('DUPLICATE_KEY', `${repeated} is given twice.`, start);
}

export function propertyKey(p: SqlParser): string {
  return p.first([[atText, singleString]], () => p.list(identifier, '.').join('.'));
}

function property(p: SqlParser): [string, string] {
  const start = p.peek();
  const key = propertyKey(p);
  p.accept('=');
  const value = p.optional(atConstant, constantText);
  if (typeof value === 'string') return [key, value];
  return p.reject('INVALID_SQL_SYNTAX.OPTION_IS_INVALID', 'This key needs a value.', start);
}

export const properties: Rule<Properties> = rule('properties', (p) => {
  const start = p.peek();
  const entries = p.tuple(property);
  const keys = entries.map(([key]) => key);
  rejectRepeated(p, keys, start);
  return Object.fromEntries(entries);
});

function unreserved(keys: RegExp, condition: string): (p: SqlParser) => Properties {
  return (p) => {
    const start = p.peek();
    const given = properties(p);
    const reserved = p.action(() => Object.keys(given).find((key) => keys.test(key)));
    if (typeof reserved !== 'string') return given;
    const message = `The property ${reserved} is reserved: a clause of its own sets it.`;
    return p.reject(`UNSUPPORTED_FEATURE.${condition}`, message, start);
  };
}

export const tableProperties = unreserved(
  /^(provider|location|owner|external)$/,
  'SET_TABLE_PROPERTY',
);
export const databaseProperties = unreserved(/^(location|owner)$/, 'SET_NAMESPACE_PROPERTY');

/** As INSERT takes it: a column may have no value. */
export const openPartitionSpec: Rule<PartitionSpec> = rule('openPartitionSpec', (p) => {
  const start = p.peek();
  p.expect('PARTITION');
  const spec = p.tuple(() => {
    const name = identifier(p);
    const hasValue = p.accept('=');
    p.after('DEFAULT', () => {
      const message = 'A partition column has no default value.';
      p.reject('REF_DEFAULT_VALUE_IS_NOT_ALLOWED_IN_PARTITION', message, start);
    });
    const value = p.optional(() => hasValue, constantText);
    return hasValue ? { name, value } : { name };
  });
  const names = spec.map(({ name }) => p.conf.normalize(name));
  rejectRepeated(p, names, start);
  return spec;
});

export function partitionSpec(p: SqlParser): PartitionSpec {
  const start = p.peek();
  const spec = openPartitionSpec(p);
  const open = p.action(() => spec.find(({ value }) => value === undefined)?.name);
  if (typeof open !== 'string') return spec;
  return p.reject('INVALID_SQL_SYNTAX.EMPTY_PARTITION_VALUE', `Give ${open} a value.`, start);
}

export function optionalOpenPartition(p: SqlParser): PartitionSpec | undefined {
  return p.optional(() => p.at('PARTITION ('), openPartitionSpec);
}

export function optionalPartition(p: SqlParser): PartitionSpec | undefined {
  return p.optional(() => p.at('PARTITION ('), partitionSpec);
}

/** What follows COMMENT ON … IS. */
export function commentOrNull(p: SqlParser): string {
  return p.choose({ NULL: () => '' }, stringLiteral);
}
