import { test } from 'vitest';
import {
  batchesSeen,
  inNewFolder,
  range,
  readStatement,
  rowsOf,
  startSql,
  withBatch,
  workFolders,
  WRITERS,
} from './writers.js';

test.concurrent.for(WRITERS)('a full disk while $name changes nothing', (writer, { expect }) =>
  inNewFolder(async (cwd) => {
    const read = readStatement(writer);
    await startSql(cwd, writer.setUp);
    // The gaps grow, so that each write gets one step further than the one before it.
    const FAULT_AT = range(60, 1).map((step) => (step * (step + 1)) / 2);
    const batches = range(20, 1);
    const input = read + batches.map((batch) => writer.write(batch) + read).join('\n');
    const { output } = await startSql(cwd, input, { FAULT: 'ENOSPC', FAULT_AT: FAULT_AT.join() });
    const [first, ...states] = batchesSeen(output);
    const messages = output.split(/^seen\t.*\n/m).slice(1);
    batches.reduce((before, batch, index) => {
      expect(messages[index]).toMatch(/^$|the disk is full/);
      expect(states[index]).toEqual(messages[index] ? before : withBatch(writer, before, batch));
      return states[index];
    }, first);
    expect(output).toContain('the disk is full');
  }),
);

test.concurrent.for(['parquet', 'json'])(
  'a %s file that outgrows the limit of the system leaves the old data',
  (format, { expect }) =>
    inNewFolder(async (cwd) => {
      const large = 'SELECT 1, xxhash64(id), id FROM range(100000)';
      const statements = `CREATE TABLE t USING ${format} AS ${rowsOf(0)}; INSERT OVERWRITE t ${large};`;
      const input = statements + readStatement(WRITERS[2]);
      const { output } = await startSql(cwd, input, {}, 'ulimit -f 200');
      expect(output).toMatch(/Cannot write .*(larger than the system allows|too large)/);
      expect(batchesSeen(output)).toEqual([[0]]);
      expect(workFolders(cwd)).toEqual([]);
    }),
);

test.concurrent.for([WRITERS[1], WRITERS[4]])('four shells all land $name', (writer, { expect }) =>
  inNewFolder(async (cwd) => {
    await startSql(cwd, writer.setUp);
    const read = readStatement(writer);
    const shells = range(4).map((shell) => {
      const writes = range(6, 1 + 6 * shell).map((batch) => read + writer.write(batch));
      return startSql(cwd, writes.join('\n'));
    });
    for (const { output } of await Promise.all(shells)) {
      expect(output.replace(/^seen\t.*\n/gm, '')).toBe('');
      expect(batchesSeen(output).flat()).not.toContain(NaN);
    }
    expect(batchesSeen((await startSql(cwd, read)).output)).toEqual([range(25)]);
  }),
);
