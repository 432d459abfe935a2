/** Colours for half-typed code. It only guesses, unlike the parsers, so it never fails. */
import type { Language } from '../../session/protocol.js';
import type { StyleName } from '../style.js';

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly style: StyleName;
}

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const SCALA_KEYWORDS = words(`abstract case catch class def do else extends false final finally for
  if implicit import lazy match new null object override package private protected return sealed
  super this throw trait true try type val var while with yield`);

const SQL_KEYWORDS = words(`all alter and anti as asc between by cache case cast create cross cube
  database databases delete desc describe distinct drop else end except exists explain external
  false from full function functions global group grouping having if ilike in inner insert
  intersect interval into is join lateral left like limit load natural not null nulls offset on
  options or order outer over overwrite partition partitioned pivot qualify recursive replace right
  rlike rollup rows select semi set show table tables temporary then true truncate union unpivot use
  using values view when where window with`);

function tokens(parts: Record<string, RegExp>): RegExp {
  const groups = Object.entries(parts).map(([name, part]) => `(?<${name}>${part.source})`);
  return new RegExp(groups.join('|'), 'gu');
}

const NUMBER = /\d[\w]*(?:\.\d\w*)?/u;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*|`[^`\n]*`/u;

const SCALA_TOKENS = tokens({
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/u,
  string: /"""[^]*?(?:"{3,}|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.\w*|[^'\\\n])'/u,
  number: NUMBER,
  word: WORD,
});

const SQL_TOKENS = tokens({
  comment: /--.*|\/\*[^]*?(?:\*\/|$)/u,
  string: /'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?/u,
  number: NUMBER,
  word: WORD,
});

const TAKES_SQL = /\b(?:sql|expr|selectExpr)\s*[({]\s*\w*$/;

export function highlight(text: string, language: Language): Span[] {
  return language === 'scala' ? highlightScala(text) : highlightSql(text, 0);
}

function scan(text: string, pattern: RegExp, styleOfWord: (word: string) => StyleName): Span[] {
  return Array.from(text.matchAll(pattern), (match) => {
    const [kind] = Object.entries(match.groups!).find(([, part]) => part !== undefined)!;
    const style = kind === 'word' ? styleOfWord(match[0]) : (kind as StyleName);
    return { start: match.index, end: match.index + match[0].length, style };
  });
}

function highlightSql(text: string, offset: number): Span[] {
  const styleOfWord = (word: string): StyleName =>
    SQL_KEYWORDS.has(word.toLowerCase()) ? 'keyword' : 'plain';
  const spans = scan(text, SQL_TOKENS, styleOfWord);
  return spans.map((span) => ({ ...span, start: span.start + offset, end: span.end + offset }));
}

function styleOfScalaWord(word: string): StyleName {
  if (SCALA_KEYWORDS.has(word)) return 'keyword';
  return /^\p{Lu}/u.test(word) ? 'type' : 'plain';
}

function highlightScala(text: string): Span[] {
  return scan(text, SCALA_TOKENS, styleOfScalaWord).flatMap((span) => {
    const before = text.slice(Math.max(0, span.start - 40), span.start);
    return span.style === 'string' && TAKES_SQL.test(before) ? embeddedSql(text, span) : [span];
  });
}

function embeddedSql(text: string, { start, end }: Span): Span[] {
  const quote = text.startsWith('"""', start) ? '"""' : '"';
  const from = start + quote.length;
  const to = end - quote.length >= from && text.endsWith(quote, end) ? end - quote.length : end;
  return [
    { start, end: from, style: 'string' },
    ...highlightSql(text.slice(from, to), from),
    { start: to, end, style: 'string' },
  ];
}
