import type { StoredName } from '../../catalog/records.js';
import { analysisError } from '../../errors/spark-errors.js';
import { Client } from '../bridge/client.js';
import type * as operations from './client/operations.js';
import { asNumber, asStruct, asStructs, asText, int, struct, text, texts, Wire } from './thrift.js';
import type { Struct, Value } from './thrift.js';

const client = new Client<typeof operations>('metastore');

const RESULT = 0;
const [MESSAGE, REJECTION_KIND] = [1, 2];
const UNKNOWN_METHOD = 1;
/** By call: the field of the answer that says "there is no such thing". */
const NOT_FOUND: Readonly<Record<string, number>> = {
  get_database: 1,
  get_table_objects_by_name: 3,
  get_table_objects_by_name_req: 3,
};
const TABLES_PER_CALL = 100;

export class MetastoreApi {
  constructor(private readonly address: operations.MetastoreAddress) {}

  /** Gives undefined for what is not there, and for a call that an older server lacks. */
  call(method: string, ...args: Value[]): Value | undefined {
    const numbered = Object.fromEntries(args.map((value, index) => [index + 1, value]));
    const { isRejection, fields } = client.call('call', this.address, method, numbered);
    if (
      isRejection &&
      method.endsWith('_req') &&
      asNumber(fields[REJECTION_KIND]) === UNKNOWN_METHOD
    ) {
      return undefined;
    }
    const thrown = Object.keys(fields)
      .map(Number)
      .find((field) => field !== RESULT);
    if (!isRejection && (thrown === undefined || thrown === NOT_FOUND[method])) {
      return fields[RESULT];
    }
    const reason = asText((isRejection ? fields : asStruct(fields[thrown!]))[MESSAGE]);
    const message = `The Hive metastore at ${this.address.servers.join(', ')} refused ${method}: ${reason?.split('\n')[0]}`;
    throw analysisError('SPARKLET_METASTORE_REFUSED', message);
  }

  /** A call whose first arguments name a table. */
  callOn({ database, name }: StoredName, method: string, ...args: Value[]): Value | undefined {
    return this.call(method, text(database), text(name), ...args);
  }

  /** Hive 1 lacks the first form of this call, and Hive 4 the second. */
  tables(database: string, names: readonly string[]): Struct[] {
    const found: Struct[] = [];
    for (let start = 0; start < names.length; start += TABLES_PER_CALL) {
      const request = { 1: text(database), 2: texts(names.slice(start, start + TABLES_PER_CALL)) };
      const result = this.call('get_table_objects_by_name_req', struct(request));
      const tables = result
        ? asStruct(result)[1]
        : this.call('get_table_objects_by_name', request[1], request[2]);
      found.push(...asStructs(tables));
    }
    return found;
  }

  partitions(id: StoredName): Struct[] {
    return asStructs(this.callOn(id, 'get_partitions', int(-1, Wire.I16)));
  }
}
