import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import {
  batchesSeen,
  inNewFolder,
  range,
  readStatement,
  startSql,
  withBatch,
  workFolders,
  WRITERS,
  type Writer,
} from './writers.js';

const KILLS_FOR_EACH_WRITER = 21;

/** Writes the batches 0 and 1, and gives the number of file changes that the second took. */
async function prepare(cwd: string, writer: Writer): Promise<number> {
  await startSql(cwd, writer.setUp);
  const FAULT_COUNT = join(cwd, 'count');
  await startSql(cwd, `${writer.open ?? ''} ${writer.write(1)}`, { FAULT_COUNT });
  return Number(readFileSync(FAULT_COUNT, 'utf8'));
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
