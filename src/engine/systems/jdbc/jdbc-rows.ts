import { Client } from '../bridge/client.js';
import { definePartitionedScan } from '../partitioned-scan.js';
import type * as operations from './client/operations.js';
import type { Statement } from './dialect.js';

export const jdbcClient = new Client<typeof operations>('jdbc');

export const scanJdbc = definePartitionedScan(
  'jdbc',
  (read: operations.Read, statement: Statement) => jdbcClient.stream('read', read, statement),
);
