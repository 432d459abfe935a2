/** Calls made from the examples of the help: one argument is changed, dropped or added. */
import { readFileSync } from 'node:fs';

const EXAMPLES = new URL('../../src/engine/sql/functions/examples.json', import.meta.url);
const GENERATORS = /explode|^inline|^stack$|^json_tuple$/;

/** One of each type, and small, since an argument may be a length or a count. */
const ARGUMENTS = `NULL; NULL; NULL; true; 2Y; 3S; 0; 2; -1; 2L; 2.5F; 1.5D; 2.5; '2'; '2'; 'x'; ''
  '2020-01-02'; X'32'; DATE'2020-01-02'; TIMESTAMP'2020-01-02 03:04:05'
  TIMESTAMP_NTZ'2020-01-02 03:04:05'; INTERVAL '2' MONTH; INTERVAL '2' HOUR; make_interval(0, 1)
  array(); array(2L, NULL); array('2'); array(2.5); map(2, 3); named_struct('a', 2)`.split(
  /\s*[;\n]\s*/,
);

/** The arguments that start at `start`, and where their closing parenthesis is. */
function readArguments(text, start) {
  const args = [];
  let depth = 0;
  let from = start;
  for (const { 0: token, index } of text.slice(start).matchAll(/'[^']*'|[(),]/g)) {
    if (token === '(') depth++;
    if (depth === 0 && (token === ',' || token === ')')) {
      args.push(text.slice(from, start + index).trim());
      from = start + index + 1;
      if (token === ')') break;
    }
    if (token === ')') depth--;
  }
  return { args: args.filter(Boolean), end: from };
}

function parseCall([name, [query, result]]) {
  const opening = `SELECT ${name}(`;
  if (result === undefined || !query.startsWith(opening)) return [];
  const { args, end } = readArguments(query, opening.length);
  const [, clauses, source = ''] = /^(.*?)( FROM .*)?$/.exec(query.slice(end));
  return args.length === 0 ? [] : [{ name, args, clauses, source }];
}

const CALLS = Object.entries(JSON.parse(readFileSync(EXAMPLES, 'utf8'))).flatMap(parseCall);

export function alteredCall(pick) {
  const { name, args, clauses, source } = pick(CALLS);
  const replaced = () => args.with(pick([...args.keys()]), pick(ARGUMENTS));
  const changes = [() => args.slice(0, -1), () => [...args, pick(ARGUMENTS)]];
  const call = `${name}(${pick([...changes, ...Array(14).fill(replaced)])().join(', ')})${clauses}`;
  return `SELECT ${call}${GENERATORS.test(name) ? '' : `, typeof(${call}) AS type`}${source}`;
}
