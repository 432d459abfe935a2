import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import {
  batchesSeen,
  inNewFolder,
  readStatement,
  rowsOf,
  startSql,
  withBatch,
  WRITERS,
  type Writer,
} from './writers.js';

const KILLS_FOR_EACH_WRITER = 21;

function range(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Writes the batches 0 and 1, and gives the number of file changes that the second took. */
async function prepare(cwd: string, writer: Writer): Promise<number> {
  await startSql(cwd, writer.setUp);
  const FAULT_COUNT = join(cwd, 'count');
  await startSql(cwd, `${writer.open ?? ''} ${writer.write(1)}`, { FAULT_COUNT });
  return Number(readFileSync(FAULT_COUNT, 'utf8'));
}

function workFolders(cwd: string): string[] {
  const paths = readdirSync(cwd, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => /sparklet-commit|\/lock$/.test(path));
}

test.concurrent.for(WRITERS)(
  'a kill while $name leaves all of the old data or all of the new',
  { timeout: 600_000 },
  (writer, { expect }) =>
    inNewFolder(async (cwd) => {
      const read = readStatement(writer);
      const steps = await prepare(cwd, writer);
      const order = fc.shuffledSubarray(range(steps, 1), { minLength: steps });
      const moments = fc.sample(order, { seed: 6, numRuns: 20 }).flat();
      let possible = [withBatch(writer, [0], 1)];
      const outcomes = new Set<number>();
      // Each shell first reads what the last one left, so it may be killed while it repairs that.
      for (let batch = 2, kills = 0; kills < KILLS_FOR_EACH_WRITER; batch++) {
        const faults = { FAULT: 'SIGKILL', FAULT_AT: String(moments[batch]) };
        const { output, signal } = await startSql(cwd, `${read}\n${writer.write(batch)}`, faults);
        expect(output.replace(/^seen\t.*\n/, '')).toBe('');
        const [seen] = batchesSeen(output);
        if (signal) kills++;
        if (!seen) continue;
        expect(possible).toContainEqual(seen);
        if (possible.length > 1) outcomes.add(Number(seen.includes(batch - 1)));
        possible = [withBatch(writer, seen, batch), ...(signal ? [seen] : [])];
      }
      const { output } = await startSql(cwd, `${read} ${writer.write(999)} ${read}`);
      const [seen, last] = batchesSeen(output);
      expect(possible).toContainEqual(seen);
      expect(last).toEqual(withBatch(writer, seen, 999));
      expect(outcomes.size, 'kills fell on both sides of the commit').toBe(2);
      expect(workFolders(cwd)).toEqual([]);
    }),
);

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
