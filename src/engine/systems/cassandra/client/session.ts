import { auth, Client, errors, policies, types, type ClientOptions } from 'cassandra-driver';
import { Throwable } from '../../../errors/throwable.js';
import { unlessAborted } from '../../bridge/mailbox.js';
import { causeOf, DriverException } from '../../errors.js';
import { tlsOptions } from '../../tls.js';
import type { Cluster } from '../cluster.js';

/** As with the connector, one session serves all the work on a cluster, and remembers USE. */
const clients = new Map<string, Promise<Client>>();

function optionsOf({
  contactPoints,
  login,
  tls,
  connectTimeoutMs,
  readTimeoutMs,
}: Cluster): ClientOptions {
  return {
    contactPoints: [...contactPoints],
    authProvider: login && new auth.PlainTextAuthProvider(login.username, login.password),
    sslOptions: tls && tlsOptions(tls),
    socketOptions: { connectTimeout: connectTimeoutMs, readTimeout: readTimeoutMs },
    encoding: { map: Map, useBigIntAsLong: true, useBigIntAsVarint: true },
    pooling: { warmup: false },
  };
}

async function connected(options: ClientOptions): Promise<Client> {
  const client = new Client(options);
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.shutdown().catch(() => {});
    throw error;
  }
}

/**
 * A first, short-lived client finds the first host's data center, which the driver must be told.
 * It also finds a host that is silent without waiting as long as a query may take.
 */
async function connect(cluster: Cluster): Promise<Client> {
  const probe = await connected({
    ...optionsOf({ ...cluster, readTimeoutMs: cluster.connectTimeoutMs }),
    policies: { loadBalancing: new policies.loadBalancing.RoundRobinPolicy() },
    isMetadataSyncEnabled: false,
  });
  const localDataCenter = cluster.dataCenter ?? probe.hosts.values()[0].datacenter;
  await probe.shutdown();
  return connected({ ...optionsOf(cluster), localDataCenter });
}

function describeFailure(cluster: Cluster, error: unknown): string {
  const byHost =
    error instanceof errors.NoHostAvailableError ? Object.entries(error.innerErrors ?? {}) : [];
  const causes = byHost.length > 0 ? byHost : [[cluster.contactPoints.join(','), error] as const];
  const clauses = causes.map(
    ([host, cause]) => `${host}: ${typeof cause === 'string' ? cause : causeOf(cause)}`,
  );
  return `Cassandra at ${clauses.join('; at ')}.`;
}

/** Runs `work` on the cluster's session, and words its failure. */
export async function withClient<T>(
  cluster: Cluster,
  signal: AbortSignal,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const key = JSON.stringify(cluster);
  const client = clients.get(key) ?? connect(cluster);
  clients.set(key, client);
  client.catch(() => clients.delete(key));
  try {
    return await unlessAborted(signal, client.then(work));
  } catch (error) {
    if (error instanceof Throwable || signal.aborted) throw error;
    // The driver would wait longer and longer before it tried a lost host again.
    if (error instanceof errors.NoHostAvailableError && clients.get(key) === client) {
      clients.delete(key);
      client.then((lost) => lost.shutdown()).catch(() => {});
    }
    throw new DriverException(describeFailure(cluster, error));
  }
}

export function consistencyNamed(level: string): types.consistencies {
  const name = level.toLowerCase().replace(/_(.)/, (_, letter: string) => letter.toUpperCase());
  return types.consistencies[name as 'one'];
}
