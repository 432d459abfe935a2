import { IOException } from '../../errors/java-exceptions.js';
import { runSql } from '../../sql/execution/run-sql.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';

/** Has DuckDB write a query's rows. */
export function copyTo(path: string, query: string, settings: readonly string[]): void {
  runSql(`COPY (${query}) TO ${sqlString(path)} (${settings.join(', ')})`, (message) => {
    const cause = /^IO Error: .*: ([^:\n]+)/.exec(message)?.[1];
    return cause && message.includes(path)
      ? new IOException(`Cannot write the files: ${cause}.`)
      : undefined;
  });
}
