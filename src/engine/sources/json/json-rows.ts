import type { StructField } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { defineTextScan, requestedFields } from '../files/file-rows.js';
import type { FormatContext } from '../options.js';
import { corruptColumnIn, recoveryFor } from '../records/parse-mode.js';
import { JsonConverters } from './json-converter.js';
import { JsonArray, JsonParser, MALFORMED } from './json-parser.js';
import { jsonRecords } from './json-records.js';

interface RowSettings {
  /** From a file, what is read as a string keeps its spelling. */
  readonly keepsSpelling?: boolean;
  readonly blank?: readonly Datum[];
}

/** Adds a record's rows to `rows`: an array gives one for each of its objects. */
export function jsonRowParser(
  fields: readonly StructField[],
  context: FormatContext,
  { keepsSpelling, blank = fields.map(() => null) }: RowSettings = {},
): (record: string, rows: Datum[][]) => void {
  const parser = new JsonParser(context.options);
  const converters = new JsonConverters(context);
  const toRow = converters.ofRow(fields, blank, corruptColumnIn(fields, context));
  const recover = recoveryFor(fields, context);
  return (record, rows) => {
    const root = parser.parse(record);
    if (root === undefined) return;
    converters.source = keepsSpelling ? record : undefined;
    converters.isPartial = false;
    const objects = root instanceof JsonArray ? root.items : [root === MALFORMED ? null : root];
    const converted = objects.map(toRow);
    const isBroken = converted.includes(undefined);
    for (const partial of isBroken ? [undefined] : converted) {
      const row = isBroken || converters.isPartial ? recover(record, partial) : partial;
      if (row) rows.push(row);
    }
  };
}

export const scanJsonRows = defineTextScan('json', (read) => {
  const blank = read.columns.map((column) => read.defaults?.[column] ?? null);
  const parse = jsonRowParser(requestedFields(read), read, { keepsSpelling: true, blank });
  return function* (file) {
    for (const records of jsonRecords(file, read.options)) {
      const rows: Datum[][] = [];
      for (const record of records) parse(record, rows);
      yield rows;
    }
  };
});
