/** The lines of a file that is written in SQL, for the rows that SQL cannot spell. */
import { csvRowWriter } from '../../../../sources/csv/csv-writer.js';
import { jsonWriter } from '../../../../sources/json/json-text.js';
import type { Options } from '../../../../sources/options.js';
import type { StructType } from '../../../types/data-type.js';
import { defineKernel } from '../../kernel.js';

export const csvLine = defineKernel('csv_line', ({ types, options, settings }) =>
  csvRowWriter(types[0] as StructType, { options: options as Options, settings }),
);

export const jsonLine = defineKernel('json_line', ({ types, options, settings }) =>
  jsonWriter(types[0], { options: options as Options, settings }),
);
