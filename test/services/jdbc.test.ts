import { describe, expect, it } from 'vitest';
import { startMariaDb, startPostgres } from './servers/databases.js';
import { useServer } from './support/server.js';

describe.each([
  ['MariaDB', startMariaDb],
  ['PostgreSQL', startPostgres],
])('%s', (_name, start) => {
  const database = useServer(start);

  it('takes a login', async () => {
    expect(await database.query("SELECT 'ready'")).toEqual([['ready']]);
  });
});
