import type { StructType } from '../../../sql/types/data-type.js';
import type { DatumRow } from '../../../sql/types/datum.js';
import { typeToJson } from '../../../sql/types/type-json.js';
import type { Relation } from '../../protocol/messages.js';
import { arrowBatches } from '../../values/arrow-batches.js';
import { batchOfRows } from '../../values/write-arrow.js';
import type { Connection } from '../connection.js';

/** Larger data is uploaded once, and not repeated in every plan that reads it. */
const LARGEST_INLINE_BYTES = 1 << 20;

export function localRelation(
  type: StructType,
  rows: readonly DatumRow[],
  connection: Connection,
): Relation {
  // Arrow has no rows without columns.
  if (type.fields.length === 0 && rows.length > 0) {
    return { project: { input: { range: { end: BigInt(rows.length), step: 1n } } } };
  }
  const schema = JSON.stringify(typeToJson(type));
  if (rows.length === 0) return { localRelation: { schema } };
  const batcher = arrowBatches(type, 'UTC');
  const chunks = [...batcher.add(batchOfRows(rows, type.fields.length)), ...batcher.finish()].map(
    ({ data }) => data,
  );
  if (chunks.length === 1 && chunks[0].length <= LARGEST_INLINE_BYTES) {
    return { localRelation: { data: chunks[0], schema } };
  }
  const dataHashes = chunks.map((chunk) => connection.upload(chunk));
  return {
    chunkedCachedLocalRelation: { dataHashes, schemaHash: connection.upload(Buffer.from(schema)) },
  };
}
