import { Client } from '../bridge/client.js';
import { definePartitionedScan } from '../partitioned-scan.js';
import type { OffsetRange } from './client/find-ranges.js';
import type * as operations from './client/operations.js';

export const kafkaClient = new Client<typeof operations>('kafka');

export const scanKafka = definePartitionedScan(
  'kafka',
  (read: operations.Read, range: OffsetRange) => kafkaClient.stream('fetch', read, range),
);
