import { csvDialect } from '../../../../sources/csv/csv-dialect.js';
import { csvRowParser } from '../../../../sources/csv/csv-rows.js';
import { CsvTokenizer } from '../../../../sources/csv/csv-tokenizer.js';
import { csvSchema, CsvTypes } from '../../../../sources/csv/csv-types.js';
import { csvRowWriter } from '../../../../sources/csv/csv-writer.js';
import { NULL, STRING, type StructType } from '../../../types/data-type.js';
import type { DatumRow } from '../../../types/datum.js';
import { sqlTypeName } from '../../../types/type-names.js';
import { ANY } from '../../accepts.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { quoteType, typeMismatch } from '../../errors.js';
import * as formats from './format-arguments.js';
import './line-kernels.js';

export const csvFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'from_csv',
    help: 'Parses one CSV record into a struct of the given schema.',
    parameters: { csvStr: ANY, schema: ANY, 'options?': ANY },
    folded: ['schema', 'options'],
    check: formats.checkParsing,
    returns: formats.structArgument,
    display: formats.displayFirst,
    kernel(call) {
      const context = formats.contextAt(call, 2);
      const tokenizer = new CsvTokenizer(csvDialect(context.options));
      const parse = csvRowParser({ ...context, schema: call.resultType as StructType });
      return (text: string) => parse(text === '' ? [] : tokenizer.split(text), text)!;
    },
  }),
  scalar({
    name: 'to_csv',
    help: 'Writes a struct as one CSV record.',
    parameters: { expr: ANY, 'options?': ANY },
    folded: ['options'],
    check(call) {
      formats.contextAt(call, 1);
      if (call.types[0].kind === 'struct') return;
      throw typeMismatch(
        call,
        'UNSUPPORTED_INPUT_TYPE',
        `the value must be a struct, not ${quoteType(call.types[0])}`,
      );
    },
    returns: STRING,
    nullable: true,
    display: formats.displayFirst,
    kernel(call) {
      const lineOf = csvRowWriter(call.types[0] as StructType, formats.contextAt(call, 1));
      return (row: DatumRow) => lineOf(row) || null;
    },
  }),
  scalar({
    name: 'schema_of_csv',
    help: 'The type of a constant CSV record, in the form that from_csv takes.',
    parameters: { csv: ANY, 'options?': ANY },
    constants: ['csv'],
    folded: ['options'],
    check: formats.checkExample,
    returns: STRING,
    nullable: false,
    display: formats.displayFirst,
    kernel: (call) => (text: string) => {
      const context = formats.contextAt(call, 1);
      const fields = new CsvTokenizer(csvDialect(context.options)).split(text);
      const rules = new CsvTypes(context);
      const names = fields.map((_, index) => `_c${index}`);
      return sqlTypeName(
        csvSchema(
          names,
          fields.map((field) => rules.widen(NULL, field)),
        ),
      );
    },
  }),
];
