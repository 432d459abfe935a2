import {
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
} from '../../../../sources/json/json-parser.js';
import { rewriteJson } from '../../../../sources/json/json-text.js';
import { excerpt } from '../../../../sources/records/parse-mode.js';
import { BOOLEAN, LONG, STRING, structField } from '../../../types/data-type.js';
import { unscaledToJavaText } from '../../casts/decimal-math.js';
import { generator, type Call } from '../../definition.js';
import { runtimeError, typeMismatch } from '../../errors.js';
import { lenientParser } from './json-functions.js';
import { EVERY, parseJsonPath, type Step } from './json-path.js';

interface Path {
  readonly steps: readonly Step[];
  /** It ends in `[*]`, which is not among the steps. */
  readonly isEach: boolean;
}

/** The row path, then those of the columns. */
function pathsOf(call: Call): Path[] {
  return (call.constants.slice(2) as string[]).map((text, index) => {
    // A column's own name may hold what a written path cannot.
    const all = parseJsonPath(text) ?? /^\$\['(.*)'\]$/s.exec(text)?.slice(1);
    const isEach = index === 0 && all?.at(-1) === EVERY;
    const steps = isEach ? all.slice(0, -1) : all;
    if (steps?.every((step) => typeof step !== 'symbol')) return { steps, isEach };
    const problem = `'${text}' is no path from $, or has a wildcard before the end of the row path`;
    throw typeMismatch({ name: 'JSON_TABLE' }, 'INVALID_JSON_TABLE_PATH', problem);
  });
}

function valueAt(root: JsonValue | undefined, { steps }: Path): JsonValue | undefined {
  return steps.reduce<JsonValue | undefined>((value, step) => {
    if (value instanceof JsonObject) return value.values[value.keys.indexOf(step as string)];
    return value instanceof JsonArray && typeof step === 'number' ? value.items[step] : undefined;
  }, root);
}

/** Unlike get_json_object, JSON_TABLE keeps every digit of a number. */
function exactJson(value: JsonValue): string {
  if (value instanceof JsonArray) return `[${value.items.map(exactJson)}]`;
  if (value instanceof JsonObject) {
    return `{${value.keys.map((key, index) => `${rewriteJson(key)}:${exactJson(value.values[index])}`)}}`;
  }
  if (!(value instanceof JsonNumber)) return rewriteJson(value);
  const [mantissa, exponent = '0'] = value.text.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  return unscaledToJavaText(BigInt(whole + fraction), fraction.length - Number(exponent));
}

function textOf(value: JsonValue = null): string | null {
  return value === null || typeof value === 'string' ? value : exactJson(value);
}

function malformed(text: string, fails: boolean): never[] {
  if (!fails) return [];
  const message = `This is not JSON of the shape that the row path needs: ${excerpt(text)}`;
  throw runtimeError('spark', 'MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION', message);
}

export const jsonTableRows = generator({
  name: 'json_table_rows',
  help: 'The rows of JSON_TABLE, with the text at each path and whether there is one.',
  internal: true,
  parameters: { json: STRING, failsOnError: BOOLEAN, '...paths': STRING },
  check: pathsOf,
  columns: ({ types }) => [
    structField('ordinal', LONG),
    ...types
      .slice(3)
      .flatMap((_, index) => [
        structField(`text${index}`, STRING),
        structField(`exists${index}`, BOOLEAN),
      ]),
  ],
  kernel(call) {
    const parse = lenientParser();
    const [rowPath, ...paths] = pathsOf(call);
    return (text: string, failsOnError: boolean) => {
      // The brackets make whatever follows the value a fault.
      const [root, more] = (parse(`[${text}]`) as JsonArray | undefined)?.items ?? [];
      if (root === undefined || more !== undefined) return malformed(text, failsOnError);
      const found = valueAt(root, rowPath);
      if (found === undefined) return [];
      if (rowPath.isEach && found !== null && !(found instanceof JsonArray))
        return malformed(text, failsOnError);
      const items = !rowPath.isEach ? [found] : found instanceof JsonArray ? found.items : [];
      return items.map((item, index) => [
        BigInt(index + 1),
        ...paths
          .map((path) => valueAt(item, path))
          .flatMap((value) => [textOf(value), value !== undefined]),
      ]);
    };
  },
});
