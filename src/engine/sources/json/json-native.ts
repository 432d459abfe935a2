/** Lets DuckDB read the JSON files for which it is proven to give Spark's rows. */
import { physicalType } from '../../sql/lowering/physical-types.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import type { DataType, StructField } from '../../sql/types/data-type.js';
import type { FileRead } from '../files/file-format.js';
import { requestedFields, withCharsets, type InputFile } from '../files/file-rows.js';
import { suitsNativeRead } from '../files/line-blocks.js';
import { currentFiles, FileMemo, pathListSql } from '../files/native-files.js';
import { isQuotable, quotedName, withPhysicalNames } from '../files/nested-sql.js';
import { flagOption, lineSeparatorOption, type Options } from '../options.js';
import { parseFieldSql } from '../records/field-kernel.js';
import { skipRowsOption } from '../records/hints.js';
import { corruptColumnIn, parseMode } from '../records/parse-mode.js';
import { isTimeKind } from '../records/time-text.js';
import { profileJsonRanges } from './json-profile.js';
import { addShape, Kind, newShape, type JsonShape } from './json-shape.js';

const STRINGS = Kind.string | Kind.emptyString;
const FITTING_KINDS: Partial<Record<DataType['kind'], number>> = {
  int: Kind.int,
  long: Kind.int | Kind.long,
  double: Kind.int | Kind.long | Kind.double,
  boolean: Kind.boolean,
  string: STRINGS,
  array: Kind.array,
  struct: Kind.object,
};

/** Null for a file that is not regular. */
const knownShapes = new FileMemo<JsonShape | null>();

/** The shape of all the files, if all are regular. With `onlyKnown` it reads nothing. */
export function profileJson(
  files: readonly InputFile[],
  options: Options,
  onlyKnown = false,
): JsonShape | undefined {
  const hasOwnLines =
    flagOption(options, 'multiLine') || lineSeparatorOption(options) !== undefined;
  if (!suitsNativeRead(files) || hasOwnLines || skipRowsOption(options) > 0) return undefined;
  let shapes = files.map((file) => knownShapes.get(file));
  if (shapes.includes(undefined) && !shapes.includes(null) && !onlyKnown) {
    const found = profileJsonRanges(files, undefined);
    shapes = files.map((file, index) =>
      knownShapes.set(file, found?.[index].reduce(addShape) ?? null),
    );
  }
  return shapes.every((shape) => !!shape) ? shapes.reduce(addShape, newShape()) : undefined;
}

function haveUsableNames(fields: readonly StructField[]): boolean {
  const names = fields.map(({ name }) => name.toLowerCase());
  return names.every(isQuotable) && new Set(names).size === names.length;
}

/** DuckDB's name for the type, if every value of the shape fits it. */
function nativeType(type: DataType, shape: JsonShape | undefined): string | undefined {
  const fitting = FITTING_KINDS[type.kind];
  if (fitting === undefined || ((shape?.kinds ?? 0) & ~fitting) !== 0) return undefined;
  if (type.kind === 'array') {
    const element = nativeType(type.element, shape?.element);
    return element && `${element}[]`;
  }
  if (type.kind !== 'struct') return physicalType(type);
  const fields = type.fields.map(({ name, type }) => {
    const own = nativeType(type, shape?.fields?.get(name));
    return own && `${quotedName(name)} ${own}`;
  });
  const isUsable = fields.length > 0 && !fields.includes(undefined) && haveUsableNames(type.fields);
  return isUsable ? `STRUCT(${fields.join(', ')})` : undefined;
}

export function scanJsonNatively(read: FileRead): string | undefined {
  const fields = requestedFields(read);
  const files = currentFiles(read.files);
  if (!files || read.defaults || !haveUsableNames(fields) || corruptColumnIn(fields, read) >= 0) {
    return undefined;
  }
  const root = profileJson(withCharsets(files, read), read.options, read.limit !== undefined);
  if (!root) return undefined;
  const columns = fields.map(({ name, type }, index) => {
    const shape = root.fields?.get(name);
    const readAs = nativeType(type, shape);
    if (readAs) return { name, readAs, value: withPhysicalNames(`field${index}`, type) };
    const isSpelled = isTimeKind(type.kind) && ((shape?.kinds ?? 0) & ~STRINGS) === 0;
    if (!isSpelled || parseMode(read) !== 'PERMISSIVE') return undefined;
    return { name, readAs: 'VARCHAR', value: parseFieldSql(`field${index}`, type, read) };
  });
  if (!columns.every((column) => column !== undefined)) return undefined;
  // The reader wants one column at least.
  const declared = (columns.length > 0 ? columns : [{ name: 'none', readAs: 'JSON' }]).map(
    ({ name, readAs }) => `${quotedName(name)}: ${sqlString(readAs)}`,
  );
  const layout = "format = 'newline_delimited', records = true, hive_partitioning = false";
  const reader = `read_json(${pathListSql(files)}, columns = {${declared.join(', ')}}, ${layout})`;
  const values = [...columns.map(({ value }) => value), 'file_index'];
  const selected = values.map((value, index) => `${value} AS c${index}`);
  const aliases = declared.map((_, index) => `field${index}`);
  return `SELECT ${selected.join(', ')} FROM ${reader} AS files(${aliases.join(', ')})`;
}
