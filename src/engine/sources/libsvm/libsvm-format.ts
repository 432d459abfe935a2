import { IllegalArgumentException, IOException } from '../../errors/java-exceptions.js';
import { readLineBatches } from '../../io/lines.js';
import * as types from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { DENSE, isVector, SPARSE, VECTOR, type VectorDatum } from '../../sql/types/vector-type.js';
import { doubleToText } from '../../values/to-text.js';
import type { FileFormat } from '../files/file-format.js';
import { defineTextScan } from '../files/file-rows.js';
import { acrossFiles } from '../files/read-errors.js';
import { integerOption, mergeOptions, textOption, type Options } from '../options.js';
import { parseDoubleText } from '../records/number-text.js';
import { excerpt } from '../records/parse-mode.js';
import { writeTextFiles } from '../writing/row-files.js';

interface Example {
  readonly label: number;
  readonly indices: number[];
  readonly values: number[];
}

function parseExample(line: string): Example {
  const [labelText, ...features] = line.split(/ +/);
  const pairs = features.map((feature) => feature.split(':'));
  const indices = pairs.map(([index]) => (/^\d+$/.test(index) ? Number(index) - 1 : -1));
  const [label, ...values] = [labelText, ...pairs.map((pair) => pair[1] ?? '')].map(
    parseDoubleText,
  );
  const ascends = indices.every((index, place) => index > (indices[place - 1] ?? -1));
  if (label !== undefined && ascends && values.every((value) => value !== undefined)) {
    return { label, indices, values };
  }
  throw new IllegalArgumentException(
    `A line is a label, then index:value pairs that count up from 1, not: ${excerpt(line)}`,
  );
}

function* examplesIn(path: string, charset?: string): Generator<Example[]> {
  for (const lines of readLineBatches(path, { charset })) {
    yield lines
      .map((line) => line.trim())
      .filter((line) => line !== '' && line[0] !== '#')
      .map(parseExample);
  }
}

function isDense(options: Options): boolean {
  const kind = textOption(options, 'vectorType') ?? 'sparse';
  if (kind === 'sparse' || kind === 'dense') return kind === 'dense';
  throw new IllegalArgumentException(`The option vectorType is sparse or dense, not "${kind}".`);
}

function vectorOf({ indices, values }: Example, size: number, dense: boolean): VectorDatum {
  if (indices.at(-1)! >= size) {
    throw new IllegalArgumentException(`An index is larger than numFeatures, ${size}.`);
  }
  if (!dense) return [SPARSE, size, indices, values];
  const all = new Array<number>(size).fill(0);
  indices.forEach((index, place) => (all[index] = values[place]));
  return [DENSE, null, null, all];
}

export const libsvmFormat: FileFormat = {
  name: 'libsvm',
  supports: () => true,

  inspect(files, context) {
    const { options } = context;
    isDense(options);
    if (integerOption(options, 'numFeatures', 0) > 0) return options;
    let size = 0;
    for (const examples of acrossFiles(files, context, ({ path }) => examplesIn(path))) {
      for (const { indices } of examples) size = Math.max(size, (indices.at(-1) ?? 0) + 1);
    }
    return mergeOptions(options, { numFeatures: String(size) });
  },

  inferSchema: () =>
    types.structType([
      types.structField('label', types.DOUBLE),
      types.structField('features', VECTOR),
    ]),

  checkSchema({ fields }) {
    if (fields.length === 2 && fields[0].type.kind === 'double' && isVector(fields[1].type)) return;
    throw new IOException('The libsvm format has two columns: a double, and a vector.');
  },

  scan: defineTextScan('libsvm', ({ options, columns }) => {
    const [size, dense] = [integerOption(options, 'numFeatures', 0), isDense(options)];
    const toRow = (example: Example): Datum[] =>
      columns.map((column) => (column === 0 ? example.label : vectorOf(example, size, dense)));
    return function* ({ path, charset }) {
      for (const examples of examplesIn(path, charset)) yield examples.map(toRow);
    };
  }),

  write(write) {
    writeTextFiles(write, {
      extension: '.libsvm',
      textOf([label, vector]) {
        if (label === null || vector === null) {
          throw new IllegalArgumentException('The libsvm format has no NULL.');
        }
        const [, , indices, values] = vector as VectorDatum;
        const pairs = values.map(
          (value, place) => ` ${(indices?.[place] ?? place) + 1}:${doubleToText(value)}`,
        );
        return `${doubleToText(label as number)}${pairs.join('')}\n`;
      },
    });
  },
};
