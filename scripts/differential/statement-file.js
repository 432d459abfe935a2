import { readFileSync } from 'node:fs';

const SETTINGS = { ansi: true, zone: 'America/Los_Angeles' };
const STATEMENT = /^(SELECT|WITH|VALUES|SET|RESET|CREATE)\b/;

/** Each line is a statement, or an expression whose value and type are wanted. */
export function readStatements(path) {
  const lines = readFileSync(path, 'utf8').split('\n').filter(Boolean);
  return lines.map((line) => ({
    settings: SETTINGS,
    sql: STATEMENT.test(line) ? line : `SELECT ${line}, typeof(${line}) AS type`,
  }));
}
