/** Writes rows so that the table ends with all of them, or stays as it was. */
import { randomBytes } from 'node:crypto';
import { AnalysisException, analysisError } from '../../../errors/spark-errors.js';
import { rowsOf, type ColumnBatch } from '../../../host/column-batch.js';
import type { SaveMode } from '../../../sources/data-source.js';
import { indexOfField } from '../../../sources/files/file-format.js';
import type { Task } from '../../bridge/protocol.js';
import { SQLException } from '../../errors.js';
import { placeholder, quoteColumn, type SourceColumn } from '../dialect.js';
import type { Target } from '../target.js';
import { valueBinder } from './bind-values.js';
import { withConnection } from './connect.js';
import type { Connection, Parameter } from './connection.js';

export interface TableWrite {
  readonly target: Target;
  readonly table: string;
  readonly mode: SaveMode;
  readonly columns: readonly SourceColumn[];
  readonly caseSensitive: boolean;
  /** What follows the name in CREATE TABLE. */
  readonly definition: string;
  readonly comment?: string;
  readonly truncates: boolean;
  readonly cascades: boolean;
  readonly isolation?: string;
  readonly batchSize: number;
}

const MISSING_TABLE_STATES = ['42S02', '42P01'];
/** Both protocols count a statement's values in sixteen bits. */
const MOST_PARAMETERS = 65_535;
/** Well under MySQL's smallest default for a packet, at three bytes a character. */
const MOST_STATEMENT_LENGTH = 1 << 20;
const WITHOUT_TRANSACTIONS = /\bENGINE=(MyISAM|Aria|MEMORY|CSV|ARCHIVE|MRG_MyISAM)\b/i;
const MYSQL_DATABASE_PREFIX = /^(?:`(?:[^`]|``)+`|[^.`]+)\./;
const CLEAN_UP_PATIENCE_MS = 10_000;

async function columnsOf(
  connection: Connection,
  table: string,
): Promise<SourceColumn[] | undefined> {
  try {
    return await connection.describe(`SELECT * FROM ${table} WHERE 1 = 0`);
  } catch (error) {
    if (error instanceof SQLException && MISSING_TABLE_STATES.includes(error.state!)) {
      return undefined;
    }
    throw error;
  }
}

/** For a comment, which no server lets a statement bind. Doubling is safe in each of their modes. */
function textLiteral({ vendor }: Target, text: string): string {
  return `${vendor === 'postgresql' ? 'E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
}

class TableWriter {
  constructor(
    private readonly connection: Connection,
    private readonly write: TableWrite,
    private readonly batches: AsyncIterable<ColumnBatch>,
  ) {}

  async run(): Promise<void> {
    const { table, mode, truncates, target } = this.write;
    const existing = await columnsOf(this.connection, table);
    if (existing && mode === 'ignore') return;
    if (existing && mode === 'error') {
      throw new AnalysisException(`The table ${table} exists already.`);
    }
    if (existing && (mode === 'append' || truncates)) return this.refill(this.namesIn(existing));
    if (target.vendor === 'mysql') return this.swapIn(existing !== undefined);
    await this.inTransaction(async () => {
      if (existing) await this.connection.run(`DROP TABLE ${table}`);
      await this.create(table);
    });
  }

  private namesIn(existing: readonly SourceColumn[]): string[] {
    const { columns, table, caseSensitive } = this.write;
    return columns.map(({ name }) => {
      const found = existing[indexOfField(existing, name, caseSensitive)];
      if (found) return found.name;
      const known = existing.map((column) => column.name).join(', ');
      const message = `The table ${table} has no column ${name}. It has ${known}.`;
      throw analysisError('COLUMN_NOT_DEFINED_IN_TABLE', message);
    });
  }

  private async inTransaction(work: () => Promise<void>): Promise<void> {
    const { isolation, target } = this.write;
    const scope = target.vendor === 'mysql' ? 'SESSION' : 'SESSION CHARACTERISTICS AS';
    if (isolation) {
      await this.connection.run(`SET ${scope} TRANSACTION ISOLATION LEVEL ${isolation}`);
    }
    await this.connection.run('START TRANSACTION');
    await work();
    await this.connection.run('COMMIT');
  }

  private async create(table: string): Promise<void> {
    const { definition, comment, target, columns } = this.write;
    await this.connection.run(`CREATE TABLE ${table} ${definition}`);
    if (comment) {
      const start =
        target.vendor === 'mysql' ? `ALTER TABLE ${table} COMMENT` : `COMMENT ON TABLE ${table} IS`;
      await this.connection.run(`${start} ${textLiteral(target, comment)}`);
    }
    await this.insert(
      table,
      columns.map(({ name }) => name),
    );
  }

  /** Appends to the table, or replaces its rows and keeps its definition. */
  private async refill(names: readonly string[]): Promise<void> {
    const { connection } = this;
    const { table, mode, cascades, target } = this.write;
    // MySQL's TRUNCATE cannot be rolled back.
    const emptying =
      target.vendor === 'mysql'
        ? `DELETE FROM ${table}`
        : `TRUNCATE TABLE ONLY ${table}${cascades ? ' CASCADE' : ''}`;
    const draft = target.vendor === 'mysql' ? await this.draftWithoutRollback(names) : undefined;
    await this.inTransaction(async () => {
      if (mode === 'overwrite') await connection.run(emptying);
      if (!draft) return this.insert(table, names);
      const list = this.listOf(names);
      await connection.run(`INSERT INTO ${table} (${list}) SELECT ${list} FROM ${draft}`);
    });
  }

  /** Where the table's engine cannot roll back, the rows first prove themselves in a copy of it. */
  private async draftWithoutRollback(names: readonly string[]): Promise<string | undefined> {
    const { table } = this.write;
    const [[, definition]] = await this.connection.rows(`SHOW CREATE TABLE ${table}`);
    if (!WITHOUT_TRANSACTIONS.test(String(definition))) return undefined;
    const draft = this.unusedName();
    await this.connection.run("SET SESSION sql_mode = CONCAT(@@sql_mode, ',STRICT_ALL_TABLES')");
    await this.connection.run(`CREATE TEMPORARY TABLE ${draft} LIKE ${table}`);
    await this.insert(draft, names);
    return draft;
  }

  /** MySQL commits each definition at once, so a new table is filled under another name. */
  private async swapIn(replaces: boolean): Promise<void> {
    const { connection } = this;
    const { table, target } = this.write;
    const [draft, old] = [this.unusedName(), this.unusedName()];
    try {
      await connection.run('SET autocommit = 0');
      await this.create(draft);
      await connection.run('COMMIT');
      connection.signal.throwIfAborted();
      // From here on it is too late for Ctrl-C: the swap is finished, or taken back.
      connection.signal = new AbortController().signal;
      await connection.run(
        `RENAME TABLE ${replaces ? `${table} TO ${old}, ` : ''}${draft} TO ${table}`,
      );
      if (!replaces) return;
      await connection.run(`DROP TABLE ${old}`).catch(async (error) => {
        await connection.run(`RENAME TABLE ${table} TO ${draft}, ${old} TO ${table}`);
        throw error;
      });
    } catch (error) {
      await connection.close();
      const drop = (other: Connection): Promise<void> => other.run(`DROP TABLE IF EXISTS ${draft}`);
      await withConnection(target, AbortSignal.timeout(CLEAN_UP_PATIENCE_MS), drop).catch(() => {});
      throw error;
    }
  }

  private unusedName(): string {
    const database = MYSQL_DATABASE_PREFIX.exec(this.write.table)?.[0] ?? '';
    return `${database}sparklet_draft_${randomBytes(6).toString('hex')}`;
  }

  private listOf(names: readonly string[]): string {
    return names.map((name) => quoteColumn(this.write.target.vendor, name)).join(', ');
  }

  private insertSql(table: string, names: readonly string[], rowCount: number): string {
    const { columns, target } = this.write;
    const tuples = Array.from({ length: rowCount }, (_, row) => {
      const cells = columns.map(({ type }, column) =>
        target.vendor === 'mysql'
          ? '?'
          : placeholder(target.vendor, row * names.length + column + 1, type),
      );
      return `(${cells.join(',')})`;
    });
    return `INSERT INTO ${table} (${this.listOf(names)}) VALUES ${tuples.join(',')}`;
  }

  private async insert(table: string, names: readonly string[]): Promise<void> {
    const { columns, target, batchSize } = this.write;
    const binders = columns.map(({ type }) => valueBinder(type, target));
    const mostRows = Math.min(batchSize, Math.floor(MOST_PARAMETERS / names.length));
    const fullSql = this.insertSql(table, names, mostRows);
    let parameters: Parameter[] = [];
    let length = 0;
    const send = async (): Promise<void> => {
      const rowCount = parameters.length / names.length;
      const sql = rowCount === mostRows ? fullSql : this.insertSql(table, names, rowCount);
      if (rowCount > 0) await this.connection.query(sql, parameters);
      parameters = [];
      length = 0;
    };
    for await (const batch of this.batches) {
      for (const row of rowsOf(batch)) {
        for (let column = 0; column < binders.length; column++) {
          const parameter = binders[column](row[column]);
          parameters.push(parameter);
          if (typeof parameter !== 'number') length += parameter?.length ?? 0;
        }
        if (parameters.length >= mostRows * names.length || length >= MOST_STATEMENT_LENGTH) {
          await send();
        }
      }
    }
    await send();
  }
}

export async function exists({ signal }: Task, { target, table }: TableWrite): Promise<boolean> {
  const columns = await withConnection(target, signal, (connection) =>
    columnsOf(connection, table),
  );
  return columns !== undefined;
}

export function write({ signal, input }: Task<ColumnBatch>, request: TableWrite): Promise<void> {
  return withConnection(request.target, signal, (connection) =>
    new TableWriter(connection, request, input).run(),
  );
}
