import { sparkError, SparkException } from '../../errors/spark-errors.js';
import type { FileStatus } from '../../io/file-system.js';
import { defaultTimestampType } from '../../sql/functions/settings.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import { withCharsets } from '../files/file-rows.js';
import { acrossFiles } from '../files/read-errors.js';
import { flagOption, textOption, type FormatContext } from '../options.js';
import { announce, skipRowsOption } from '../records/hints.js';
import { decimalTypeOf, parseLongText } from '../records/number-text.js';
import { corruptColumnName, excerpt, malformedRecord, parseMode } from '../records/parse-mode.js';
import { strictTimeParser } from '../records/time-text.js';
import { malformedDocument, malformedLine } from './json-hints.js';
import { profileJson } from './json-native.js';
import {
  JsonArray,
  JsonNumber,
  JsonObject,
  JsonParser,
  MALFORMED,
  type JsonValue,
} from './json-parser.js';
import { jsonRecords } from './json-records.js';
import {
  fieldShape,
  Kind,
  mergeScalars,
  newShape,
  typeOfShape,
  type JsonShape,
} from './json-shape.js';

function notAnObject(record: string): Error {
  const message = `This record is JSON, but not an object: ${excerpt(record)}`;
  return sparkError(SparkException, 'INVALID_JSON_RECORD_TYPE', message);
}

export class JsonInference {
  readonly root = newShape();
  readonly parser: JsonParser;
  private readonly prefersDecimal: boolean;
  private readonly keepsNumbersAsText: boolean;
  private readonly timeTypeOf: (text: string) => DataType | undefined = () => undefined;

  constructor(private readonly context: FormatContext) {
    const { options, settings } = context;
    this.parser = new JsonParser(options);
    this.prefersDecimal = flagOption(options, 'prefersDecimal');
    this.keepsNumbersAsText = flagOption(options, 'primitivesAsString');
    if (!flagOption(options, 'inferTimestamp')) return;
    const prefersLocal = defaultTimestampType(settings).kind === 'timestampNtz';
    const [local, zoned] = [
      strictTimeParser('timestampNtz', context),
      strictTimeParser('timestamp', context),
    ];
    this.timeTypeOf = (text) => {
      if (prefersLocal && local(text) !== undefined) return types.TIMESTAMP_NTZ;
      return zoned(text) === undefined ? undefined : types.TIMESTAMP;
    };
  }

  /** Tells whether the record was well formed. */
  addRecord(record: string): boolean {
    const root = this.parser.parse(record);
    if (root === undefined) return true;
    const values = root instanceof JsonArray ? root.items : [root];
    if (values.every((value) => value instanceof JsonObject)) {
      for (const value of values) this.add(this.root, value);
      return true;
    }
    const mode = parseMode(this.context);
    if (mode === 'FAILFAST')
      throw root === MALFORMED ? malformedRecord(record) : notAnObject(record);
    if (mode === 'PERMISSIVE' && root !== null) {
      this.root.kinds |= Kind.object;
      fieldShape(this.root, corruptColumnName(this.context)).kinds |= Kind.string;
    }
    return false;
  }

  add(shape: JsonShape, value: JsonValue): void {
    if (value instanceof JsonObject) {
      shape.kinds |= Kind.object;
      const hasRepeats = new Set(value.keys).size < value.keys.length;
      value.keys.forEach((key, index) => {
        const field = fieldShape(shape, key);
        if (hasRepeats && value.keys.indexOf(key) < index) field.isRepeated = true;
        this.add(field, value.values[index]);
      });
    } else if (value instanceof JsonArray) {
      shape.kinds |= Kind.array;
      for (const item of value.items) this.add((shape.element ??= newShape()), item);
    } else if (value !== null) {
      const found = this.scalarOf(value);
      if (typeof found === 'number') shape.kinds |= found;
      else shape.special = mergeScalars(shape.special, found);
    }
  }

  private scalarOf(value: boolean | string | JsonNumber): number | DataType {
    if (typeof value === 'boolean') return Kind.boolean;
    if (typeof value === 'string') {
      if (value === '') return Kind.emptyString;
      return (
        (this.prefersDecimal ? decimalTypeOf(value) : undefined) ??
        this.timeTypeOf(value) ??
        Kind.string
      );
    }
    if (this.keepsNumbersAsText) return Kind.string;
    if (value.isInteger && (value.text.length < 19 || parseLongText(value.text) !== undefined)) {
      return Kind.long;
    }
    return (
      (value.isInteger || this.prefersDecimal ? decimalTypeOf(value.text) : undefined) ??
      Kind.double
    );
  }
}

function schemaOf(root: JsonShape, { options }: FormatContext): StructType {
  const type = typeOfShape(root, options);
  return type?.kind === 'struct' ? type : types.structType([]);
}

export function inferJsonRecords(records: Iterable<string>, context: FormatContext): StructType {
  const inference = new JsonInference(context);
  for (const record of records) inference.addRecord(record);
  return schemaOf(inference.root, context);
}

export function inferJsonFiles(
  statuses: readonly FileStatus[],
  context: FormatContext,
): StructType | undefined {
  if (statuses.length === 0) return undefined;
  const { options } = context;
  const files = withCharsets(statuses, context);
  const readsStrings =
    flagOption(options, 'prefersDecimal') || flagOption(options, 'inferTimestamp');
  const profile = readsStrings ? undefined : profileJson(files, options);
  if (profile) return schemaOf(profile, context);
  const inference = new JsonInference(context);
  let isAnnounced = textOption(options, 'mode') !== undefined;
  const batches = acrossFiles(files, context, function* (file) {
    let firstLine = skipRowsOption(options) + 1;
    for (const records of jsonRecords(file, options)) {
      yield { file, records, firstLine };
      firstLine += records.length;
    }
  });
  for (const { file, records, firstLine } of batches) {
    records.forEach((record, index) => {
      if (inference.addRecord(record) || isAnnounced) return;
      const finding = flagOption(options, 'multiLine')
        ? malformedDocument(record, inference.parser.linesRead())
        : malformedLine(record, firstLine + index);
      announce(file.path, finding);
      isAnnounced = true;
    });
  }
  return schemaOf(inference.root, context);
}
