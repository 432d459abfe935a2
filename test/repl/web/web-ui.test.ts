import { get } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runScala } from '../../support/shell.js';
import { HOSTILE, startWebSession } from '../../support/web-session.js';

let session: Awaited<ReturnType<typeof startWebSession>>;
beforeAll(async () => void (session = await startWebSession()));
afterAll(() => session.stop());

const text = async (path: string) => (await fetch(session.address + path)).text();
const json = async (path: string) => JSON.parse(await text(`/api/v1/applications${path}`));

test("Spark's routes give the jobs, stages, storage and queries", async () => {
  const [{ id, name }] = await json('');
  expect(name).toBe('Spark shell');
  const [job] = await json(`/${id}/jobs`);
  expect(job).toMatchObject({ status: 'SUCCEEDED', description: HOSTILE, numCompletedTasks: 12 });
  const [first] = await json(`/${id}/stages/0`);
  expect(first.shuffleWriteBytes).toBeGreaterThan(0);
  expect(await json(`/${id}/stages/0/0/taskList`)).toHaveLength(4);
  expect(await json(`/${id}/jobs?status=failed`)).toEqual([]);
  expect(await json(`/${id}/storage/rdd`)).toMatchObject([{ name: 'counts', numPartitions: 4 }]);
  const [query] = await json(`/${id}/sql`);
  expect(query.status).toBe('COMPLETED');
  expect(query.planDescription).toContain('Aggregate');
});

test('pages escape what users wrote, hide secrets and load nothing from outside', async () => {
  const [{ id }] = await json('');
  const paths = ['/', '/jobs/0', '/stages/0', '/storage', '/sql', '/sql/0', '/environment'];
  for (const path of paths) {
    const page = await text(path);
    expect(page).toContain('<main>');
    expect(page).not.toMatch(/<img|hunter2|(src|href)="(https?:)?\/\//);
  }
  expect(await text('/')).toContain('&#60;img');
  expect(JSON.stringify(await json(`/${id}/environment`))).toMatch(/secret\.key","\*+/);
});

test('a request under another host name is refused', async () => {
  const headers = { host: 'attacker.example' };
  const status = await new Promise((resolve) => {
    get(session.address, { headers }, (response) => resolve(response.resume().statusCode));
  });
  expect(status).toBe(403);
});

test('spark.ui.enabled=false turns it off', () => {
  const { output } = runScala('sc.uiWebUrl', { args: ['--conf', 'spark.ui.enabled=false'] });
  expect(output).toContain('Option[String] = None');
});
