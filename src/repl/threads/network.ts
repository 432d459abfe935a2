/** The thread that speaks to other data systems, for one thread that blocks. */
import { serveClients } from '../../engine/systems/bridge/serve.js';

serveClients({
  cassandra: () => import('../../engine/systems/cassandra/client/operations.js'),
  kafka: () => import('../../engine/systems/kafka/client/operations.js'),
  jdbc: () => import('../../engine/systems/jdbc/client/operations.js'),
  metastore: () => import('../../engine/systems/metastore/client/operations.js'),
  storage: () => import('../../engine/systems/storage/client/operations.js'),
});
