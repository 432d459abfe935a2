import { planStatement } from '../../../engine/api/run-statement.js';
import { withOutput } from '../../../engine/runtime/output.js';
import { collectRows } from '../../../engine/sql/execution/execute.js';
import { usageOf } from '../../../engine/sql/functions/parameters.js';
import { definitionsOf, functionNames } from '../../../engine/sql/functions/registry.js';
import { KEYWORDS } from '../../../engine/sql/parser/keywords.js';
import {
  endOf,
  QuotedName,
  tokenize,
  Word,
  type SqlToken,
} from '../../../engine/sql/parser/lexer.js';
import type { SessionState } from '../../../engine/sql/session/session-state.js';
import { CONF_ENTRIES } from '../../../engine/sql/session/sql-conf-defaults.js';
import type { StructField } from '../../../engine/sql/types/data-type.js';
import { quoteIfNeeded, simpleString } from '../../../engine/sql/types/type-names.js';
import type { Candidate, Completions } from '../interpreter.js';

const BEFORE_TABLE = new Set([
  'FROM',
  'JOIN',
  'INTO',
  'TABLE',
  'VIEW',
  'DESC',
  'DESCRIBE',
  'OVERWRITE',
]);
const BEFORE_DATABASE = new Set(['USE', 'DATABASE', 'SCHEMA', 'NAMESPACE']);
const FROM_ENDINGS = new Set(['WHERE', 'GROUP', 'ORDER', 'HAVING', 'SELECT', 'ON', 'LIMIT', '(']);
const DOTTED_WORD = /(?:(?:[\p{L}\d_]+|`[^`]*`)\.)*[\p{L}\d_]*$/u;
const LONGEST_NAME = 400;

interface TableUse {
  readonly name: string;
  /** What may stand before its columns, in lower case. */
  readonly qualifiers: readonly string[];
}

function isName(token: SqlToken | undefined): token is SqlToken {
  return token?.tokenType === Word || token?.tokenType === QuotedName;
}

/** The text may be half typed, and a table may be broken: neither must disturb the typing. */
function quietly<T>(list: () => readonly T[]): readonly T[] {
  try {
    return withOutput(() => undefined, list);
  } catch {
    return [];
  }
}

function listed(
  command: string,
  column: number,
  detail: string,
  session: SessionState,
): readonly Candidate[] {
  const rows = quietly(() => collectRows(planStatement(command, session), session));
  return rows.map((row) => ({ text: quoteIfNeeded(row[column] as string), detail }));
}

function startsTable(tokens: readonly SqlToken[], index: number): boolean {
  const before = tokens[index - 1]?.payload ?? '';
  if (before !== ',') return BEFORE_TABLE.has(before);
  let depth = 0;
  for (const { payload } of tokens.slice(0, index).reverse()) {
    if (payload === ')') depth++;
    else if (depth > 0) depth -= Number(payload === '(');
    else if (payload === 'FROM' || FROM_ENDINGS.has(payload!)) return payload === 'FROM';
  }
  return false;
}

function tablesUsed(tokens: readonly SqlToken[]): TableUse[] {
  return tokens.flatMap((token, start) => {
    if (!isName(token) || !startsTable(tokens, start)) return [];
    let last = start;
    while (tokens[last + 1]?.payload === '.' && isName(tokens[last + 2])) last += 2;
    const alias = tokens[last + (tokens[last + 1]?.payload === 'AS' ? 2 : 1)];
    const name = tokens
      .slice(start, last + 1)
      .map(({ image }) => image)
      .join('');
    return [
      {
        name,
        qualifiers: [tokens[last], alias].filter(isName).map(({ image }) => image.toLowerCase()),
      },
    ];
  });
}

function columnsOf(tables: readonly TableUse[], session: SessionState): StructField[] {
  return tables.flatMap(({ name }) =>
    quietly(() => planStatement(`SELECT * FROM ${name}`, session).output),
  );
}

/** The columns, or the struct fields, that may follow the dotted `path`. */
function fieldsAfter(
  path: readonly string[],
  tables: readonly TableUse[],
  session: SessionState,
): readonly StructField[] {
  const named = tables.filter(({ qualifiers }) => qualifiers.includes(path[0]));
  return path.slice(named.length > 0 ? 1 : 0).reduce<readonly StructField[]>(
    (fields, part) => {
      const type = fields.find(({ name }) => quoteIfNeeded(name).toLowerCase() === part)?.type;
      const inner = type?.kind === 'array' ? type.element : type;
      return inner?.kind === 'struct' ? inner.fields : [];
    },
    columnsOf(named.length > 0 ? named : tables, session),
  );
}

function builtIns(prefix: string, session: SessionState): Candidate[] {
  const isLowerCase = prefix !== prefix.toUpperCase();
  return [
    ...Array.from(session.functions.keys(), (text) => ({ text, detail: 'function' })),
    ...functionNames().map((text) => ({ text, detail: usageOf(definitionsOf(text)[0], text) })),
    ...KEYWORDS.map((word) => ({ text: isLowerCase ? word.toLowerCase() : word })),
  ];
}

/** The tokens of the statement that holds the cursor. */
function statementAround(source: string, cursor: number): SqlToken[] {
  const tokens = tokenize(source);
  const start =
    tokens.findLastIndex((token) => token.payload === ';' && token.startOffset < cursor) + 1;
  const end = tokens.findIndex((token, index) => index >= start && token.payload === ';');
  return tokens.slice(start, end < 0 ? undefined : end);
}

function candidatesFor(
  dotted: string,
  tokens: readonly SqlToken[],
  index: number,
  session: SessionState,
): readonly Candidate[] {
  const path = dotted.toLowerCase().split('.').slice(0, -1);
  const databases = () => listed('SHOW DATABASES', 0, 'database', session);
  if (BEFORE_DATABASE.has(tokens[index - 1]?.payload ?? '')) return databases();
  if (startsTable(tokens, index)) {
    if (path.length > 0) return listed(`SHOW TABLES IN ${path.join('.')}`, 1, 'table', session);
    return [...listed('SHOW TABLES', 1, 'table', session), ...databases()];
  }
  const fields = fieldsAfter(path, tablesUsed(tokens), session);
  const columns = fields.map(({ name, type }) => ({
    text: quoteIfNeeded(name),
    detail: simpleString(type),
  }));
  return path.length > 0 || (dotted === '' && columns.length > 0)
    ? columns
    : [...columns, ...builtIns(dotted, session)];
}

export function completeSql(source: string, cursor: number, session: SessionState): Completions {
  const tokens = statementAround(source, cursor);
  const around = tokens.find((token) => token.startOffset < cursor && cursor <= endOf(token));
  if (around && /^(['"]|\/\*)/.test(around.image)) return { start: cursor, candidates: [] };
  const [dotted] = DOTTED_WORD.exec(source.slice(Math.max(0, cursor - LONGEST_NAME), cursor))!;
  const index = tokens.filter((token) => token.startOffset < cursor - dotted.length).length;
  const isSetting = index === 1 && ['SET', 'RESET'].includes(tokens[0].payload!);
  const prefix = isSetting ? dotted : dotted.slice(dotted.lastIndexOf('.') + 1);
  const all = isSetting
    ? Object.keys(CONF_ENTRIES).map((text) => ({ text, detail: session.conf.get(text) }))
    : candidatesFor(dotted, tokens, index, session);
  const fitting = new Map<string, Candidate>();
  for (const candidate of all) {
    const name = candidate.text.toLowerCase().replace(/^`/, '');
    if (/^[\p{L}\w]/u.test(name) && name.startsWith(prefix.toLowerCase()) && !fitting.has(name)) {
      fitting.set(name, candidate);
    }
  }
  return { start: cursor - prefix.length, candidates: [...fitting.values()] };
}
