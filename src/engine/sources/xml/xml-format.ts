import { readHead } from '../../io/byte-chunks.js';
import type { FileStatus } from '../../io/file-system.js';
import type { FileFormat } from '../files/file-format.js';
import { withCharsets } from '../files/file-rows.js';
import { acrossFiles } from '../files/read-errors.js';
import {
  charsetOption,
  mergeOptions,
  textOption,
  type FormatContext,
  type Options,
} from '../options.js';
import { announce, inspectText } from '../records/hints.js';
import { checkCorruptColumn, refuseOnlyCorruptColumn } from '../records/parse-mode.js';
import { writeTextFiles } from '../writing/row-files.js';
import { xmlRowParser } from './xml-converter.js';
import { XmlInference } from './xml-inference.js';
import { parseXmlRecord, rowTagOption, xmlRecords, type XmlRecord } from './xml-records.js';
import { scanXmlRows } from './xml-rows.js';
import { XmlWriter } from './xml-writer.js';

/** A file that declares a code page is read in it, unless the user names another. */
function withDeclaredCharset([first]: readonly FileStatus[], options: Options): Options {
  if (!first || charsetOption(options) !== undefined) return options;
  const encoding = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    readHead(first.path, 200).toString('latin1'),
  )?.[1];
  return encoding && !/^utf/i.test(encoding) ? mergeOptions(options, { encoding }) : options;
}

function recordsIn(files: readonly FileStatus[], context: FormatContext): Iterable<XmlRecord> {
  return acrossFiles(withCharsets(files, context), context, function* (file) {
    for (const records of xmlRecords(file, context.options)) {
      const fault = records.at(-1)?.fault;
      const advice = 'The rest of the file reads as one corrupt record.';
      if (fault) announce(file.path, { cause: `is not well-formed XML (${fault})`, advice });
      yield* records;
    }
  });
}

export const xmlFormat: FileFormat = {
  name: 'xml',
  supports: () => true,

  inspect(files, context) {
    rowTagOption(context.options);
    return inspectText(
      files,
      { ...context, options: withDeclaredCharset(files, context.options) },
      [],
    );
  },

  inferSchema(files, context) {
    if (files.length === 0) return undefined;
    const schema = new XmlInference(context).schemaOf(recordsIn(files, context));
    if (schema.fields.length === 0) {
      announce(files[0].path, {
        cause: `has no <${rowTagOption(context.options)}> element with content`,
      });
    }
    return schema;
  },

  checkSchema: checkCorruptColumn,

  scan(read, inputs) {
    refuseOnlyCorruptColumn(read);
    return scanXmlRows(read, inputs);
  },

  write(write) {
    const { options, schema } = write;
    const rowTag = rowTagOption(options);
    const rootTag = textOption(options, 'rootTag') ?? 'ROWS';
    const standard = `version="1.0" encoding="${charsetOption(options) ?? 'UTF-8'}" standalone="yes"`;
    const declaration = textOption(options, 'declaration') ?? standard;
    const writer = new XmlWriter(write);
    const lineBreak = writer.indent === '' ? '' : '\n';
    writeTextFiles(write, {
      extension: '.xml',
      header: `${declaration && `<?xml ${declaration}?>${lineBreak}`}<${rootTag}>${lineBreak}`,
      textOf: (row) =>
        writer.indent + writer.element(rowTag, row, schema, writer.indent) + lineBreak,
      footer: `</${rootTag.split(' ')[0]}>`,
    });
  },

  records: {
    infer: (texts, context) =>
      new XmlInference(context).schemaOf(
        Array.from(texts, (text) => parseXmlRecord(text, context.options)),
      ),
    *parse(texts, schema, context) {
      const parse = xmlRowParser(schema.fields, context);
      for (const text of texts) {
        const row = text !== null && parse(parseXmlRecord(text, context.options));
        if (row) yield row;
      }
    },
  },
};
