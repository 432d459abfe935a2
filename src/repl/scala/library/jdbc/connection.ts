/** `java.sql.DriverManager`, and its connections and statements. */
import { literalOf } from '../../../../engine/api/literals.js';
import { mergeOptions } from '../../../../engine/sources/options.js';
import { SQLException } from '../../../../engine/systems/errors.js';
import { valueBinder } from '../../../../engine/systems/jdbc/client/bind-values.js';
import type { Outcome, Parameter } from '../../../../engine/systems/jdbc/client/connection.js';
import { jdbcClient } from '../../../../engine/systems/jdbc/jdbc-rows.js';
import { withServerPlaceholders } from '../../../../engine/systems/jdbc/placeholders.js';
import { targetOf, type Target } from '../../../../engine/systems/jdbc/target.js';
import { isSparkThrowable } from '../../../../engine/errors/spark-errors.js';
import { boxDouble, unboxBytes, type BoxedByte } from '../../../../engine/values/boxes.js';
import { floatToText } from '../../../../engine/values/to-text.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { JavaProperties } from '../../../../engine/values/java-collections/index.js';
import { ResultSet } from './result-set.js';

const SQL_TYPES = {
  ...{ BIGINT: -5, BINARY: -2, BOOLEAN: 16, CHAR: 1, DATE: 91, DECIMAL: 3, DOUBLE: 8, FLOAT: 6 },
  ...{ INTEGER: 4, NULL: 0, NUMERIC: 2, OTHER: 1111, SMALLINT: 5, TIMESTAMP: 93, VARCHAR: 12 },
};

function openSession(target: Target): number {
  try {
    return jdbcClient.call('openSession', target);
  } catch (error) {
    if (!isSparkThrowable(error) || error.condition !== 'FAILED_JDBC.CONNECTION') throw error;
    const message = error.getMessage()!.replace(`[${error.condition}] `, '');
    throw Object.assign(new SQLException(message), { state: '08001' });
  }
}

export class Connection {
  private readonly session: number;
  private autoCommits = true;
  private isInTransaction = false;
  private hasClosed = false;

  constructor(readonly target: Target) {
    this.session = openSession(target);
  }

  createStatement(): Statement {
    return new Statement(this);
  }

  prepareStatement(sql: string): PreparedStatement {
    return new PreparedStatement(this, sql);
  }

  getAutoCommit(): boolean {
    return this.autoCommits;
  }

  setAutoCommit(autoCommits: boolean): void {
    if (autoCommits && !this.autoCommits) this.commit();
    this.autoCommits = autoCommits;
  }

  commit(): void {
    this.endTransaction('COMMIT');
  }

  rollback(): void {
    this.endTransaction('ROLLBACK');
  }

  isClosed(): boolean {
    return this.hasClosed;
  }

  close(): void {
    this.hasClosed = true;
    jdbcClient.call('closeSession', this.session);
  }

  run(sql: string, parameterLists: readonly Parameter[][] = [[]]): Outcome[] {
    if (!this.autoCommits && !this.isInTransaction) {
      // MySQL would go back to committing each statement after one that defines a table.
      this.send(this.target.vendor === 'mysql' ? 'SET autocommit = 0' : 'BEGIN');
      this.isInTransaction = true;
    }
    return this.send(sql, parameterLists);
  }

  private send(sql: string, parameterLists: readonly Parameter[][] = [[]]): Outcome[] {
    return jdbcClient.call('executeInSession', this.session, sql, parameterLists);
  }

  private endTransaction(verb: 'COMMIT' | 'ROLLBACK'): void {
    if (this.autoCommits) throw new SQLException(`Cannot ${verb} while autoCommit is on.`);
    this.isInTransaction = false;
    this.send(verb);
    if (this.target.vendor === 'mysql') this.send('SET autocommit = 1');
  }
}

class Statement {
  private readonly batch: string[] = [];
  private last: Outcome | undefined;
  private hasClosed = false;

  constructor(protected readonly connection: Connection) {}

  execute(sql?: string): boolean {
    if (this.hasClosed) throw new SQLException('The statement is closed.');
    [this.last] = this.run(sql);
    return this.last.columns.length > 0;
  }

  executeQuery(sql?: string): ResultSet {
    if (!this.execute(sql)) throw new SQLException('The statement gave no result set.');
    return this.getResultSet()!;
  }

  executeUpdate(sql?: string): number {
    if (this.execute(sql)) throw new SQLException('The statement gave a result set.');
    return this.getUpdateCount();
  }

  getResultSet(): ResultSet | null {
    return this.last?.columns.length ? new ResultSet(this.last, this.connection.target) : null;
  }

  getUpdateCount(): number {
    return this.last?.columns.length === 0 ? this.last.changedRows : -1;
  }

  addBatch(sql: string): void {
    this.batch.push(sql);
  }

  clearBatch(): void {
    this.batch.length = 0;
  }

  executeBatch(): number[] {
    return this.batch.splice(0).map((sql) => this.executeUpdate(sql));
  }

  getConnection(): Connection {
    return this.connection;
  }

  /** A result always comes whole. */
  setFetchSize(): void {}

  isClosed(): boolean {
    return this.hasClosed;
  }

  close(): void {
    this.hasClosed = true;
  }

  protected run(sql?: string): Outcome[] {
    return this.connection.run(sql!);
  }
}

class PreparedStatement extends Statement {
  private readonly sql: string;
  private readonly parameters: (Parameter | undefined)[];
  private readonly parameterLists: Parameter[][] = [];

  constructor(connection: Connection, given: string) {
    super(connection);
    const [sql, count] = withServerPlaceholders(given, connection.target.vendor);
    this.sql = sql;
    this.parameters = new Array<undefined>(count).fill(undefined);
  }

  setObject(position: number, object: unknown): void {
    const { type, value } = literalOf(object);
    this.set(position, valueBinder(type, this.connection.target)(value));
  }

  setBytes(position: number, bytes: BoxedByte[] | null): void {
    this.set(position, bytes && unboxBytes(bytes));
  }

  setFloat(position: number, value: number): void {
    this.setDouble(position, Number(floatToText(value)));
  }

  setDouble(position: number, value: number): void {
    this.setObject(position, boxDouble(value));
  }

  setNull(position: number): void {
    this.set(position, null);
  }

  clearParameters(): void {
    this.parameters.fill(undefined);
  }

  override addBatch(): void {
    this.parameterLists.push(this.bound());
  }

  override clearBatch(): void {
    this.parameterLists.length = 0;
  }

  override executeBatch(): number[] {
    const outcomes = this.connection.run(this.sql, this.parameterLists.splice(0));
    return outcomes.map(({ changedRows }) => changedRows);
  }

  protected override run(sql?: string): Outcome[] {
    return sql === undefined ? this.connection.run(this.sql, [this.bound()]) : super.run(sql);
  }

  private set(position: number, parameter: Parameter): void {
    const { length } = this.parameters;
    if (!(position >= 1 && position <= length)) {
      throw new SQLException(`There is no parameter ${position}: the statement has ${length}.`);
    }
    this.parameters[position - 1] = parameter;
  }

  private bound(): Parameter[] {
    const unset = this.parameters.indexOf(undefined);
    if (unset >= 0) throw new SQLException(`No value is set for parameter ${unset + 1}.`);
    return [...this.parameters] as Parameter[];
  }
}

function loginOf(user?: JavaProperties | string | null, password?: string | null): string[][] {
  if (typeof user === 'object' && user !== null) {
    const names = [...user.stringPropertyNames()] as string[];
    return names.map((name) => [name, user.getProperty(name)!]);
  }
  return Object.entries({ user, password }).filter(([, value]) => value) as string[][];
}

for (const [name, type] of Object.entries({ Connection, Statement, PreparedStatement })) {
  registerClass<object>(`java.sql.${name}`, type, { serializable: false });
}
registerObject('java.sql.DriverManager', {
  getConnection(url: string, user?: JavaProperties | string, password?: string) {
    const login = loginOf(user, password) as [string, string][];
    return new Connection(targetOf(url, mergeOptions(login)));
  },
});
registerObject(
  'java.sql.Types',
  Object.fromEntries(Object.entries(SQL_TYPES).map(([name, code]) => [name, () => code])),
);
