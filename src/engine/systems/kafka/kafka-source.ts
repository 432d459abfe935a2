import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { AnalysisException } from '../../errors/spark-errors.js';
import type { DataSource, LoadRequest, SaveRequest } from '../../sources/data-source.js';
import { flagOption } from '../../sources/options.js';
import { execute } from '../../sql/execution/execute.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import type { RowSource, ScanRequest } from '../../sql/plan/row-source.js';
import { NULL, structType, type StructType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { sameType } from '../../sql/types/type-relations.js';
import { batchesOf } from '../bridge/row-batches.js';
import { PartitionedSource } from '../partitioned-scan.js';
import { type Brokers, brokersOf, choice } from './brokers.js';
import type { OffsetRange } from './client/find-ranges.js';
import { RECORD_FIELDS, WRITTEN_COLUMNS } from './columns.js';
import { kafkaClient, scanKafka } from './kafka-rows.js';
import { selectionOf, type Selection } from './selection.js';

class KafkaRelation extends PartitionedSource implements RowSource {
  readonly description: string;
  readonly schema: StructType;
  private readonly brokers: Brokers;
  private readonly selection: Selection;
  private rangeCount: number | undefined;

  constructor({ options, schema }: LoadRequest) {
    super();
    if (schema) {
      throw new AnalysisException('Kafka records have a fixed schema, and take no other.');
    }
    this.brokers = brokersOf(options);
    this.selection = selectionOf(options);
    this.description = `KafkaRelation(${this.brokers.servers.join(',')})`;
    const hasHeaders = flagOption(options, 'includeHeaders');
    this.schema = structType(hasHeaders ? RECORD_FIELDS : RECORD_FIELDS.slice(0, -1));
  }

  partitionCount(): number {
    return Math.max(1, this.rangeCount ?? this.findRanges().length);
  }

  scan(request: ScanRequest, inputs: QueryInputs): string {
    const read = { brokers: this.brokers, columns: request.columns };
    return scanKafka({ read, parts: this.findRanges() }, this.schema, request, inputs);
  }

  private findRanges(): OffsetRange[] {
    const ranges = kafkaClient.call('findRanges', this.brokers, this.selection);
    this.rangeCount = ranges.length;
    return ranges;
  }
}

/** Where each of the written columns is in the plan's rows, or -1. */
function positionsOf({ plan, options }: SaveRequest): number[] {
  return Object.entries(WRITTEN_COLUMNS).map(([name, allowed]) => {
    const position = plan.output.findIndex((column) => column.name === name);
    const type = plan.output[position]?.type;
    if (name === 'topic' && options.has('topic')) return -1;
    if (!type && name === 'value') {
      throw new AnalysisException('A write to Kafka needs a column named value.');
    }
    if (!type && name === 'topic') {
      throw new AnalysisException('A write to Kafka needs the option topic, or such a column.');
    }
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

export const kafkaSource: DataSource = { load: (request) => new KafkaRelation(request), save };
