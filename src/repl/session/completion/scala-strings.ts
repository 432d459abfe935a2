/** Completion inside Scala's string literals: what fits there depends on the call around them. */
import { Dataset } from '../../../engine/api/dataset.js';
import { SparkSession } from '../../../engine/api/spark-session.js';
import { CONF_ENTRIES } from '../../../engine/sql/session/sql-conf-defaults.js';
import type { StructField } from '../../../engine/sql/types/data-type.js';
import { simpleString } from '../../../engine/sql/types/type-names.js';
import type { Candidate, Completions, Interpreter, ScalaInterpreter } from '../interpreter.js';
import { completePath } from './paths.js';
import { FORMATS, OPTIONS, SAVE_MODES } from './reader-words.js';

/** A comment, a character, or a string, which need not be closed. */
const LITERALS = /\/\/.*|\/\*[^]*?\*\/|'\\?.'|(""")([^]*?)(?:"""|$)|(")((?:\\.|[^"\\\n])*)"?/g;
const TAKES_PATH =
  /^(csv|json|parquet|orc|xml|text|textFile|load|save|fromFile|File|get|\w+Files?)$/;
const TAKES_EXPRESSION = /^(expr|selectExpr|filter|where)$/;
const WORD_LISTS = new Map([
  ['format', FORMATS],
  ['mode', SAVE_MODES],
  ['option', OPTIONS],
]);

interface OpenString {
  /** The code before the opening quote. */
  readonly before: string;
  readonly start: number;
  readonly content: string;
}

function stringAt(source: string, cursor: number): OpenString | undefined {
  for (const match of source.matchAll(LITERALS)) {
    const [quote, content] = [match[1] ?? match[3], match[2] ?? match[4]];
    const start = match.index + (quote?.length ?? 0);
    if (quote && start <= cursor && cursor <= start + content.length) {
      return { before: source.slice(0, match.index), start, content };
    }
  }
  return undefined;
}

/** The name before the innermost open parenthesis. */
function enclosingCall(before: string): string {
  const code = before.replace(LITERALS, '""');
  for (let depth = 0, at = code.length - 1; at >= 0; at--) {
    if (code[at] === ')') depth++;
    if (code[at] === '(' && depth-- === 0) {
      return /\w*$/.exec(code.slice(Math.max(0, at - 60), at))![0];
    }
  }
  return '';
}

function matching(candidates: readonly Candidate[], prefix: string, cursor: number): Completions {
  const fitting = candidates.filter(({ text }) =>
    text.toLowerCase().startsWith(prefix.toLowerCase()),
  );
  return {
    start: cursor - prefix.length,
    candidates: [...new Map(fitting.map((it) => [it.text, it])).values()],
  };
}

/** The columns of the Datasets that the entry names. A dot leads into a struct. */
function completeColumn(
  source: string,
  typed: string,
  cursor: number,
  scala: ScalaInterpreter,
): Completions {
  const names = new Set(source.replace(LITERALS, '""').match(/(?<![.\w])\p{L}[\p{L}\w]*/gu));
  const datasets = [...names]
    .map((name) => scala.peek(name))
    .filter((value) => value instanceof Dataset);
  const path = typed.split('.');
  const prefix = path.pop()!;
  let fields: readonly StructField[] = datasets.flatMap(({ schema }) => schema.fields);
  for (const part of path) {
    const type = fields.find(({ name }) => name === part)?.type;
    if (type?.kind === 'struct') fields = type.fields;
  }
  return matching(
    fields.map(({ name, type }) => ({ text: name, detail: simpleString(type) })),
    prefix,
    cursor,
  );
}

export function shifted({ start, candidates }: Completions, by: number): Completions {
  return { start: start + by, candidates };
}

/** Undefined where the cursor is not in a string, or is in code that is interpolated into one. */
export function completeInString(
  source: string,
  cursor: number,
  scala: ScalaInterpreter,
  sql: () => Interpreter,
): Completions | undefined {
  const open = stringAt(source, cursor);
  if (!open) return undefined;
  const { before, start, content } = open;
  const typed = source.slice(start, cursor);
  if (/\w$/.test(before) && /\$(\{[^}]*|\w*)$/.test(typed)) return undefined;
  const call = before.endsWith('$') ? 'col' : enclosingCall(before);
  const isFirstArgument = /\(\s*$/.test(before);
  const inSql = (lead: string): Completions =>
    shifted(sql().complete(lead + content, lead.length + typed.length), start - lead.length);
  if (call === 'sql') return inSql('');
  if (call === 'table' || call === 'insertInto') return inSql('SELECT * FROM ');
  if (/\b(conf|getConf)\.\w+\(\s*$|\bconfig\(\s*$/.test(before)) {
    const { conf } = SparkSession.active().state;
    return matching(
      Object.keys(CONF_ENTRIES).map((text) => ({ text, detail: conf.get(text) })),
      typed,
      cursor,
    );
  }
  const words = WORD_LISTS.get(call);
  if (words && isFirstArgument) {
    return matching(
      words.map((text) => ({ text })),
      typed,
      cursor,
    );
  }
  if (words || TAKES_PATH.test(call) || typed.includes('/')) return completePath(typed, cursor);
  const column = TAKES_EXPRESSION.test(call) ? /[\p{L}\w.]*$/u.exec(typed)![0] : typed;
  return completeColumn(source, column, cursor, scala);
}
