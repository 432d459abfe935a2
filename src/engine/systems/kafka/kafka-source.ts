import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { AnalysisException } from '../../errors/spark-errors.js';
import type { DataSource, LoadRequest, SaveRequest } from '../../sources/data-source.js';
import { flagOption } from '../../sources/options.js';
import { execute } from '../../sql/execution/execute.js';
import type { RowSource } from '../../sql/plan/row-source.js';
import { NULL, structType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { sameType } from '../../sql/types/type-relations.js';
import { batchesOf } from '../bridge/row-batches.js';
import { ASSUMED_ROWS } from '../partitioned-scan.js';
import { brokersOf, choice } from './brokers.js';
import type { OffsetRange } from './client/find-ranges.js';
import { RECORD_FIELDS, WRITTEN_COLUMNS } from './columns.js';
import { kafkaClient, scanKafka } from './kafka-rows.js';
import { selectionOf } from './selection.js';

function load({ options, schema: given }: LoadRequest): RowSource {
  if (given) throw new AnalysisException('Kafka records have a fixed schema, and take no other.');
  const [brokers, selection] = [brokersOf(options), selectionOf(options)];
  const schema = structType(
    RECORD_FIELDS.slice(0, flagOption(options, 'includeHeaders') ? undefined : -1),
  );
  let count: number | undefined;
  function findRanges(): OffsetRange[] {
    const ranges = kafkaClient.call('findRanges', brokers, selection);
    count = ranges.length;
    return ranges;
  }
  return {
    description: `KafkaRelation(${brokers.servers.join(',')})`,
    schema,
    estimatedRows: ASSUMED_ROWS,
    partitionCount: () => Math.max(1, count ?? findRanges().length),
    scan(request, inputs) {
      const parts = findRanges();
      return scanKafka(
        { read: { brokers, columns: request.columns }, parts },
        schema,
        request,
        inputs,
      );
    },
  };
}

/** Where each of the written columns is in the plan's rows, or -1. */
function positionsOf({ plan, options }: SaveRequest): number[] {
  return Object.entries(WRITTEN_COLUMNS).map(([name, allowed]) => {
    const position = plan.output.findIndex((column) => column.name === name);
    const type = plan.output[position]?.type;
    if (name === 'topic' && options.has('topic')) return -1;
    if (!type && name === 'value')
      throw new AnalysisException('A write to Kafka needs a column named value.');
    if (!type && name === 'topic')
      throw new AnalysisException('A write to Kafka needs the option topic, or such a column.');
    if (!type || allowed.some((each) => sameType(each, type))) return position;
    const types = allowed.map(catalogString).join(' or ');
    throw new AnalysisException(`The column ${name} must be ${types}, not ${catalogString(type)}.`);
  });
}

function save(request: SaveRequest): void {
  const { plan, session, options, mode } = request;
  if (mode === 'overwrite' || mode === 'ignore') {
    throw new AnalysisException(
      `Records can only be added to a topic, so the save mode cannot be ${mode}.`,
    );
  }
  const positions = positionsOf(request);
  const acks = choice(options, 'kafka.acks', ['all', '-1', '0', '1']);
  const write = {
    brokers: brokersOf(options),
    compression: choice(options, 'kafka.compression.type', [
      'none',
      'gzip',
      'snappy',
      'lz4',
      'zstd',
    ]),
    acks: acks === 'all' ? -1 : Number(acks),
  };
  function* records(): Generator<DatumRow> {
    for (const row of execute(plan, session)) {
      const record = positions.map((position) => row[position] ?? null);
      record[0] ??= options.get('topic')?.trim() ?? null;
      if (record[0] === null) throw new IllegalArgumentException('A row has NULL for its topic.');
      yield record;
    }
  }
  const types = positions.map((position) => plan.output[position]?.type ?? NULL);
  kafkaClient.feed('produce', batchesOf(records(), types), write);
}

export const kafkaSource: DataSource = { load, save };
