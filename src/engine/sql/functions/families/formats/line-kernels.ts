/** The lines of a file that is written in SQL, for the rows and fields that SQL cannot spell. */
import {
  csvFieldWriter,
  csvRowWriter,
  valueFormatter,
} from '../../../../sources/csv/csv-writer.js';
import { jsonWriter } from '../../../../sources/json/json-text.js';
import type { Options } from '../../../../sources/options.js';
import type { StructType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { defineKernel } from '../../kernel.js';

export const csvLine = defineKernel('csv_line', ({ types, options, settings }) =>
  csvRowWriter(types[0] as StructType, { options: options as Options, settings }),
);

/** Takes a value and the index of its column. */
export const csvField = defineKernel('csv_field', ({ types, options, settings }) => {
  const format = valueFormatter(types[0], { options: options as Options, settings });
  const quote = csvFieldWriter(options as Options);
  return (value: Datum, index: number) => quote(format(value), index);
});

export const jsonText = defineKernel('json_text', ({ types, options, settings }) =>
  jsonWriter(types[0], { options: options as Options, settings }),
);
