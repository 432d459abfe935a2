import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import type { Relation } from '../../../src/engine/connect/protocol/messages.js';
import {
  BareClient,
  Command,
  ENDLESS_QUERY,
  PATIENCE,
  startFlakyProxy,
  startServer,
  type Server,
} from '../../support/connect.js';

const TOKEN = '/;token=open-sesame';

let server: Server;
beforeAll(async () => {
  server = await startServer([
    'spark.connect.authenticate.token=open-sesame',
    'spark.connect.grpc.maxInboundMessageSize=1m',
    'spark.connect.execute.manager.detachedTimeout=10m',
  ]);
});
afterAll(() => server.command.stop());

const newClient = () => new BareClient(server.address + TOKEN);
const runningQueriesReach = (count: number, on = server) =>
  vi.waitFor(async () => expect(await on.runningQueries()).toBe(count), PATIENCE);

/** Built as bytes, because the client would refuse to encode it. */
function nestedLimits(depth: number): Uint8Array {
  const field = (number: number, body: Buffer): Buffer => {
    const length = [0, 7, 14].map(
      (shift) => ((body.length >> shift) & 127) | (shift < 14 ? 128 : 0),
    );
    return Buffer.concat([Buffer.from([(number << 3) | 2, ...length]), body]);
  };
  let relation: Buffer = Buffer.alloc(0);
  for (let level = 0; level < depth; level++) relation = field(8, field(1, relation));
  return field(4, field(1, field(1, relation)));
}

describe('sparklet serve', () => {
  it('turns away a missing or a wrong token, and shows its own to nobody', async () => {
    await expect(new BareClient(server.address).rows('SELECT 1')).rejects.toThrow('needs a token');
    await expect(
      new BareClient(`${server.address}/;token=guess`).call('Config', {}),
    ).rejects.toThrow('token is wrong');
    const { pairs } = await newClient().call('Config', { operation: { getAll: {} } });
    expect(JSON.stringify(pairs)).toContain('spark.master');
    expect(JSON.stringify(pairs)).not.toContain('open-sesame');
  });

  it('limits the size of a message and the depth of a plan', async () => {
    const client = newClient();
    await expect(client.rows(`SELECT '${'x'.repeat(2 << 20)}'`)).rejects.toThrow('too large');
    const session = Buffer.concat([Buffer.from([10, 36]), Buffer.from(client.caller.sessionId)]);
    const request = Buffer.concat([session, nestedLimits(2100)]);
    await expect(
      client.channel.send('AnalyzePlan', [request], new AbortController().signal),
    ).rejects.toThrow('SPARKLET_NESTING_LIMIT');
    let deep: Relation = { range: { end: 2n, step: 1n } };
    for (let level = 0; level < 500; level++) deep = { subqueryAlias: { input: deep, alias: 't' } };
    expect(await client.rows(deep)).toEqual([[0n], [1n]]);
  });

  it('refuses what it lacks by name, and malformed plans with a condition', async () => {
    const client = newClient();
    await expect(client.rows({ mapPartitions: {} })).rejects.toThrow(
      'does not support UDFs over partitions',
    );
    await expect(client.rows({ read: { isStreaming: true } })).rejects.toThrow(
      'Structured Streaming',
    );
    await expect(client.rows({ filter: {} })).rejects.toThrow('SPARKLET_INVALID_MESSAGE');
    await expect(client.rows(`SELECT raise_error('${'é'.repeat(9000)}')`)).rejects.toThrow(
      'é'.repeat(9000),
    );
  });

  it('gives twenty clients at once their own views and settings', async () => {
    const answers = Array.from({ length: 20 }, async (_, number) => {
      const client = newClient();
      await client.rows(`SET my.number = ${number}`);
      await client.rows(
        `CREATE TEMPORARY VIEW mine AS SELECT id + ${number} AS n FROM range(100000)`,
      );
      return (await client.rows('SELECT sum(n), ${my.number} FROM mine'))[0];
    });
    const expected = answers.map((_, number) => [BigInt(4_999_950_000 + 100_000 * number), number]);
    expect(await Promise.all(answers)).toEqual(expected);
  });

  it('answers others during a long query, and interrupts only the one that is meant', async () => {
    const [first, second] = [newClient(), newClient()];
    const outcomes = [first, second].map((client) =>
      client.rows(ENDLESS_QUERY, ['slow']).catch(String),
    );
    await runningQueriesReach(2);
    expect(await newClient().rows('SELECT sum(id) FROM range(4)')).toEqual([[6n]]);
    expect(
      (await first.call('Interrupt', { interruptType: 'tag', operationTag: 'other' }))
        .interruptedIds,
    ).toBeUndefined();
    await first.call('Interrupt', { interruptType: 'tag', operationTag: 'slow' });
    expect(await outcomes[0]).toContain('OPERATION_CANCELED');
    await runningQueriesReach(1);
    await second.call('ReleaseSession', {});
    await runningQueriesReach(0);
    await expect(second.rows('SELECT 1')).rejects.toThrow('INVALID_HANDLE.SESSION_CLOSED');
  });

  it('interrupts a command, and leaves no table behind', async () => {
    const client = newClient();
    const outcome = client
      .rows(`CREATE TABLE slow USING parquet AS SELECT (${ENDLESS_QUERY}) AS n`)
      .catch(String);
    await runningQueriesReach(1);
    await client.call('Interrupt', { interruptType: 'all' });
    expect(await outcome).toContain('OPERATION_CANCELED');
    expect(await client.rows('SHOW TABLES')).toEqual([]);
  });

  it('resumes a result after each dropped connection, with no row lost or repeated', async () => {
    const proxy = await startFlakyProxy(server.port, 1_300_000);
    const client = new BareClient(proxy.address + TOKEN);
    await client.call('Config', { operation: { getAll: {} } });
    const rows = await client.rows('SELECT id FROM range(500000)');
    proxy.close();
    expect(proxy.cuts()).toBeGreaterThan(1);
    expect(rows.length).toBe(500_000);
    expect(rows.every(([id], index) => id === BigInt(index))).toBe(true);
  });

  it('frees the query of a client that vanishes', async () => {
    const own = await startServer(['spark.connect.execute.manager.detachedTimeout=100ms']);
    try {
      const client = new Command(['sql', '--remote', own.address, '-e', ENDLESS_QUERY]);
      await vi.waitFor(async () => expect(await own.runningQueries()).toBe(1), PATIENCE);
      await client.stop('SIGKILL');
      await runningQueriesReach(0, own);
    } finally {
      await own.command.stop();
    }
  });

  it('says so when its port is taken', async () => {
    const second = new Command([
      'serve',
      '--conf',
      `spark.connect.grpc.binding.port=${server.port}`,
    ]);
    expect(await second.finish()).toEqual({
      output: expect.stringContaining('the port is taken'),
      status: 2,
    });
  });
});
