import { unknownCodec } from '../../io/codecs/codecs.js';
import { FileWriter } from '../../io/file-writer.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import type { StructType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import type { FileWrite } from '../files/file-format.js';
import { property, textOption } from '../options.js';
import { writeRowFiles, type RowSink } from '../writing/row-files.js';
import { ColumnWriter } from './orc-column-writers.js';
import { machineZone } from './orc-columns.js';
import { CODEC_NAMES, MAGIC, OrcCompression, PROLEPTIC_CALENDAR } from './orc-layout.js';
import { encodeMessage, type Fields } from './protobuf.js';

const STRIPE_BYTES = 1 << 24;
const BLOCK_BYTES = 1 << 18;
/** The level of ORC's own writer whose faults readers need not work around. */
const WRITER_VERSION = 9;

class OrcFile implements RowSink {
  private readonly file: FileWriter;
  private readonly columns: ColumnWriter[] = [];
  private readonly size = { bytes: 0 };
  private readonly root: ColumnWriter;
  private readonly stripes: Fields[] = [];
  private stripeRows = 0;

  constructor(
    path: string,
    schema: StructType,
    private readonly compression: OrcCompression,
  ) {
    this.file = new FileWriter(path);
    this.file.writeText(MAGIC);
    this.root = new ColumnWriter(schema, this.columns, this.size);
  }

  write(row: DatumRow): void {
    this.root.add(row);
    this.stripeRows++;
    if (this.size.bytes >= STRIPE_BYTES) this.endStripe();
  }

  close(): void {
    if (this.stripeRows > 0) this.endStripe();
    const footer = encodeMessage({
      1: MAGIC.length,
      2: this.file.position,
      3: this.stripes,
      4: this.columns.map((column) => column.typeMessage()),
      5: { 1: 'org.apache.spark.version', 2: SPARK_VERSION },
      6: this.root.valueCount,
      7: this.columns.map(({ valueCount, hasNulls }) => ({ 1: valueCount, 10: Number(hasNulls) })),
      8: 0,
      11: PROLEPTIC_CALENDAR,
    });
    const { kind, blockSize } = this.compression;
    const script = encodeMessage({
      1: this.put(footer),
      2: kind,
      3: blockSize,
      4: [0, 12],
      5: 0,
      6: WRITER_VERSION,
      8000: MAGIC,
    });
    this.file.write(Buffer.concat([script, Buffer.from([script.length])]));
    this.file.close();
  }

  /** Gives the length as stored. */
  private put(bytes: Buffer): number {
    const stored = this.compression.compress(bytes);
    this.file.write(stored);
    return stored.length;
  }

  private endStripe(): void {
    const offset = this.file.position;
    // Some readers take a stream of presence on the rows themselves for a fault.
    this.root.streams.forEach((stream) => stream.take());
    const streams = this.columns
      .slice(1)
      .flatMap(({ id, streams }) =>
        [...streams].map(([kind, stream]) => ({ 1: kind, 2: id, 3: this.put(stream.take()) })),
      );
    const dataLength = this.file.position - offset;
    const footer = encodeMessage({
      1: streams,
      2: this.columns.map(() => ({ 1: 0 })),
      3: machineZone().id,
    });
    this.stripes.push({ 1: offset, 2: 0, 3: dataLength, 4: this.put(footer), 5: this.stripeRows });
    this.stripeRows = 0;
    this.size.bytes = 0;
  }
}

export function writeOrc(write: FileWrite): void {
  const byDefault = property(write.settings, 'spark.sql.orc.compression.codec', 'zstd');
  const given = textOption(write.options, 'compression', 'orc.compress') ?? byDefault;
  const name = given.toLowerCase().replace('uncompressed', 'none');
  if (!CODEC_NAMES.includes(name)) throw unknownCodec(given, CODEC_NAMES);
  const compression = new OrcCompression(CODEC_NAMES.indexOf(name), BLOCK_BYTES);
  const extension = name === 'none' ? '.orc' : `.${name}.orc`;
  writeRowFiles(write, extension, (path) => new OrcFile(path, write.schema, compression));
}
