import { textOption } from '../../../../sources/options.js';
import { xmlRowParser } from '../../../../sources/xml/xml-converter.js';
import { XmlInference } from '../../../../sources/xml/xml-inference.js';
import { parseXmlRecord } from '../../../../sources/xml/xml-records.js';
import { XmlWriter } from '../../../../sources/xml/xml-writer.js';
import { STRING, type StructType } from '../../../types/data-type.js';
import type { DatumRow } from '../../../types/datum.js';
import { sqlTypeName } from '../../../types/type-names.js';
import { ANY } from '../../accepts.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { quoteType, typeMismatch, unexpectedType } from '../../errors.js';
import * as formats from './format-arguments.js';

export const xmlFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'from_xml',
    help: 'Parses one XML element into a struct of the given schema.',
    parameters: { xmlStr: ANY, schema: ANY, 'options?': ANY },
    folded: ['schema', 'options'],
    check(call) {
      formats.checkParsing(call);
      const type = formats.schemaArgument(call);
      if (type.kind !== 'struct')
        throw typeMismatch(
          call,
          'INVALID_XML_SCHEMA',
          `the schema must be a struct, not ${quoteType(type)}`,
        );
      formats.requireTextKeys(call, 'INVALID_XML_MAP_KEY_TYPE');
    },
    returns: formats.structArgument,
    nullable: true,
    display: formats.displayFirst,
    kernel(call) {
      const context = formats.contextAt(call, 2);
      const parse = xmlRowParser((call.resultType as StructType).fields, context);
      return (text: string) => parse(parseXmlRecord(text, context.options))!;
    },
  }),
  scalar({
    name: 'to_xml',
    help: 'Writes a struct as an XML element.',
    parameters: { expr: ANY, 'options?': ANY },
    folded: ['options'],
    check(call) {
      formats.contextAt(call, 1);
      if (call.types[0].kind !== 'struct') throw unexpectedType(call, 0, 'a struct');
    },
    returns: STRING,
    nullable: true,
    display: formats.displayFirst,
    kernel(call) {
      const context = formats.contextAt(call, 1);
      const writer = new XmlWriter(context);
      const tag = textOption(context.options, 'rowTag') ?? 'ROW';
      return (row: DatumRow) => writer.element(tag, row, call.types[0], '');
    },
  }),
  scalar({
    name: 'schema_of_xml',
    help: 'The type of a constant XML element, in the form that from_xml takes.',
    parameters: { xml: ANY, 'options?': ANY },
    constants: ['xml'],
    folded: ['options'],
    check: formats.checkExample,
    returns: STRING,
    nullable: false,
    display: formats.displayFirst,
    kernel: (call) => (text: string) => {
      const context = formats.contextAt(call, 1);
      return sqlTypeName(
        new XmlInference(context).schemaOf([parseXmlRecord(text, context.options)]),
      );
    },
  }),
];
