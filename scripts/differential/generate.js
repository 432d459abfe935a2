import { alteredCall } from './calls.js';
import { EXPRESSIONS, QUERIES } from './templates.js';
import { GROUPS, VALUES, WORDS } from './values.js';

const ROWS = 3;
const KINDS = ['expression', 'expression', 'expression', 'call', 'query'];
const SHARE_OF_NESTED = 0.25;
const SHARE_OF_LITERALS = 0.3;
const SHARE_OF_NULLS = 0.08;
const ALL_EXPRESSIONS = Object.values(EXPRESSIONS).flat();

/** Mulberry32. */
function randomNumbers(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

class Statement {
  columns = [];

  constructor(random) {
    this.random = random;
  }

  pick(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  value(kind) {
    const { type, values } = VALUES[kind];
    return this.random() < SHARE_OF_NULLS ? `CAST(NULL AS ${type})` : this.pick(values);
  }

  column(kind) {
    this.columns.push(Array.from({ length: ROWS }, () => this.value(kind)));
    return `c${this.columns.length}`;
  }

  operand(kind, depth, literals) {
    if (depth > 0 && EXPRESSIONS[kind] && this.random() < SHARE_OF_NESTED) {
      return this.fill(this.pick(EXPRESSIONS[kind]), depth - 1, literals);
    }
    return literals && this.random() < SHARE_OF_LITERALS ? this.value(kind) : this.column(kind);
  }

  fill(template, depth, literals) {
    let previous;
    return template
      .replace(/\w+(\|\w+)+/g, (names) => this.pick(names.split('|')))
      .replace(/\{(\w+)(')?\}/g, (_, name, repeats) => {
        if (WORDS[name]) return this.pick(WORDS[name]);
        if (!repeats) previous = GROUPS[name] ? this.pick(GROUPS[name]) : name;
        return this.operand(previous, depth, literals);
      });
  }

  table() {
    const rows = Array.from({ length: ROWS }, (_, row) => [
      row,
      ...this.columns.map((column) => column[row]),
    ]);
    const names = ['id', ...this.columns.map((_, index) => `c${index + 1}`)];
    return `VALUES ${rows.map((row) => `(${row.join(', ')})`).join(', ')} AS t(${names.join(', ')})`;
  }

  text(kind = this.pick(KINDS)) {
    if (kind === 'call') return alteredCall(this.pick.bind(this));
    if (kind === 'query') {
      const query = this.fill(this.pick(QUERIES), 1, false);
      return `WITH t AS (SELECT * FROM ${this.table()}) ${query}`;
    }
    const expression = this.fill(this.pick(ALL_EXPRESSIONS), 2, true);
    return `SELECT ${expression}, typeof(${expression}) AS type FROM ${this.table()}`;
  }
}

const SETTINGS = [
  { ansi: true, zone: 'America/Los_Angeles' },
  { ansi: false, zone: 'America/Los_Angeles' },
  { ansi: true, zone: 'UTC' },
  { ansi: false, zone: 'Asia/Kolkata' },
];

/** `count` statements, in runs that share their session settings. */
export function generate(seed, count, kind) {
  const random = randomNumbers(seed);
  return Array.from({ length: count }, (_, index) => ({
    settings: SETTINGS[Math.floor((index * SETTINGS.length) / count)],
    sql: new Statement(random).text(kind),
  }));
}
