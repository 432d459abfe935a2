import { IOException } from '../../../../errors/java-exceptions.js';
import { exceptionClass } from '../../../../errors/throwable.js';
import { JsonConverters } from '../../../../sources/json/json-converter.js';
import { JsonInference } from '../../../../sources/json/json-inference.js';
import {
  JsonArray,
  JsonObject,
  JsonParser,
  MALFORMED,
  type JsonValue,
} from '../../../../sources/json/json-parser.js';
import { Kind, typeOfShape } from '../../../../sources/json/json-shape.js';
import { jsonWriter, rewriteJson } from '../../../../sources/json/json-text.js';
import { mergeOptions } from '../../../../sources/options.js';
import { corruptColumnIn, excerpt, recoveryFor } from '../../../../sources/records/parse-mode.js';
import { arrayType, INT, STRING, structField, structType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { sqlTypeName } from '../../../types/type-names.js';
import { isComplex } from '../../../types/type-relations.js';
import { ANY } from '../../accepts.js';
import { generator, scalar, type FunctionDefinition } from '../../definition.js';
import { quoteType, typeMismatch, wrongArgumentCount } from '../../errors.js';
import type { KernelCall } from '../../kernel.js';
import * as formats from './format-arguments.js';
import { parseJsonPath, selectJson } from './json-path.js';

const JsonParseException = exceptionClass(
  'com.fasterxml.jackson.core.JsonParseException',
  IOException,
);

/** The functions that take no options read JSON as Hive does. Undefined for what is not JSON. */
export function lenientParser(): (text: string) => JsonValue | undefined {
  const parser = new JsonParser(
    mergeOptions({ allowUnquotedControlChars: 'true', allowNonNumericNumbers: 'false' }),
  );
  return (text) => {
    const root = parser.parse(text);
    return root === MALFORMED ? undefined : root;
  };
}

function fromJson(call: KernelCall): (text: string) => Datum {
  const type = call.resultType;
  const context = formats.contextAt(call, 2);
  const parser = new JsonParser(context.options);
  const converters = new JsonConverters(context);
  const fields = type.kind === 'struct' ? type.fields : [];
  const recover = recoveryFor(fields, context);
  const convert =
    type.kind === 'struct'
      ? converters.ofRow(
          fields,
          fields.map(() => null),
          corruptColumnIn(fields, context),
        )
      : converters.of(type);
  const wrapsObject = type.kind === 'array' && type.element.kind === 'struct';
  return (text) => {
    let root = parser.parse(text);
    if (root === undefined) return null;
    if (wrapsObject && root instanceof JsonObject)
      root = Object.assign(new JsonArray(0), { items: [root] });
    converters.isPartial = false;
    const value = root === MALFORMED ? undefined : convert(root);
    if (value !== undefined && !converters.isPartial) return value;
    if (type.kind === 'struct') return recover(text, value as Datum[] | undefined)!;
    recover(text);
    return value ?? null;
  };
}

function schemaOfJson(call: KernelCall): (text: string) => string {
  const context = formats.contextAt(call, 1);
  return (text) => {
    const value = new JsonParser(context.options).parse(text) ?? null;
    if (value === MALFORMED) throw new JsonParseException(`This is not JSON: ${excerpt(text)}`);
    const inference = new JsonInference(context);
    const { root } = inference;
    inference.add(root, value);
    const empty = structType([]);
    const fallback = root.element?.kinds === Kind.object ? arrayType(empty) : STRING;
    return sqlTypeName(
      typeOfShape(root, context.options) ?? (root.kinds === Kind.object ? empty : fallback),
    );
  };
}

export const jsonFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'from_json',
    help: 'Parses JSON into a struct, an array or a map of the given schema.',
    parameters: { jsonStr: ANY, schema: ANY, 'options?': ANY },
    folded: ['schema', 'options'],
    check(call) {
      formats.checkParsing(call);
      const type = formats.schemaArgument(call);
      if (!isComplex(type)) {
        throw typeMismatch(
          call,
          'INVALID_JSON_SCHEMA',
          `the schema must be a struct, an array or a map, not ${quoteType(type)}`,
        );
      }
      formats.requireTextKeys(call, 'INVALID_JSON_MAP_KEY_TYPE');
    },
    returns: formats.schemaArgument,
    nullable: true,
    display: (args, call) =>
      formats.schemaArgument(call).kind === 'map' ? 'entries' : formats.displayFirst(args, call),
    kernel: fromJson,
  }),
  scalar({
    name: 'to_json',
    help: 'Writes a struct, an array or a map as JSON.',
    parameters: { expr: ANY, 'options?': ANY },
    folded: ['options'],
    check(call) {
      formats.contextAt(call, 1);
      const [type] = call.types;
      if (isComplex(type) || type.kind === 'null') return;
      throw typeMismatch(
        call,
        'INVALID_JSON_SCHEMA',
        `the value must be a struct, an array or a map, not ${quoteType(type)}`,
      );
    },
    returns: STRING,
    nullable: true,
    display: formats.displayFirst,
    kernel: (call) => jsonWriter(call.types[0], formats.contextAt(call, 1)),
  }),
  scalar({
    name: 'schema_of_json',
    help: 'The type of a constant JSON text, in the form that from_json takes.',
    parameters: { json: ANY, 'options?': ANY },
    constants: ['json'],
    folded: ['options'],
    check: formats.checkExample,
    returns: STRING,
    nullable: false,
    display: formats.displayFirst,
    kernel: schemaOfJson,
  }),
  scalar({
    name: 'get_json_object',
    help: 'The part of a JSON text at a path such as $.items[0].name, as text.',
    parameters: { json_txt: STRING, path: STRING },
    strict: true,
    returns: STRING,
    nullable: true,
    kernel({ constants: [, fixedPath] }) {
      const parse = lenientParser();
      const fixedSteps = typeof fixedPath === 'string' ? parseJsonPath(fixedPath) : undefined;
      return (text: string, path: string) => {
        const steps = fixedSteps ?? parseJsonPath(path);
        const root = steps && parse(text);
        return root === undefined ? null : selectJson(root, steps!);
      };
    },
  }),
  generator({
    name: 'json_tuple',
    help: 'One row with the text of each named field of a JSON object.',
    parameters: { '...args': ANY },
    check(call) {
      if (call.types.length < 2) throw wrongArgumentCount(call, 'at least 2');
      if (call.types.every(({ kind }) => kind === 'string')) return;
      throw typeMismatch(call, 'NON_STRING_TYPE', 'every argument must be a string');
    },
    columns: ({ types }) => types.slice(1).map((_, index) => structField(`c${index}`, STRING)),
    kernelSeesNulls: true,
    kernel() {
      const parse = lenientParser();
      return (text: string | null, ...names: (string | null)[]) => {
        const root = text === null ? undefined : parse(text);
        const textOf = (name: string | null): string | null => {
          const value =
            root instanceof JsonObject ? (root.values[root.keys.lastIndexOf(name!)] ?? null) : null;
          return value === null || typeof value === 'string' ? value : rewriteJson(value);
        };
        return [names.map(textOf)];
      };
    },
  }),
  scalar({
    name: 'json_array_length',
    help: 'The number of elements in the outer JSON array; NULL for anything else.',
    parameters: { jsonArray: STRING },
    strict: true,
    returns: INT,
    nullable: true,
    kernel() {
      const parse = lenientParser();
      return (text: string) => {
        const root = parse(text);
        return root instanceof JsonArray ? root.items.length : null;
      };
    },
  }),
  scalar({
    name: 'json_object_keys',
    help: 'The keys of the outer JSON object; NULL for anything else.',
    parameters: { json_object: STRING },
    strict: true,
    returns: arrayType(STRING),
    nullable: true,
    kernel() {
      const parse = lenientParser();
      return (text: string) => {
        const root = parse(text);
        return root instanceof JsonObject ? root.keys : null;
      };
    },
  }),
];
