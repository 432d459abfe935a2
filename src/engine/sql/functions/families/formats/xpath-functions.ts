import { RuntimeException } from '../../../../errors/java-exceptions.js';
import { lazyModule } from '../../../../runtime/lazy-module.js';
import { excerpt } from '../../../../sources/records/parse-mode.js';
import * as types from '../../../types/data-type.js';
import type { DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { saturate } from '../../casts/integral-ranges.js';
import { scalar, type FunctionDefinition } from '../../definition.js';

interface Target {
  readonly node: unknown;
  readonly allowAnyNamespaceForNoPrefix: boolean;
}

/** The part of the `xpath` package that its own type declarations leave out. */
interface CompiledPath {
  evaluateNumber(target: Target): number;
  evaluateString(target: Target): string;
  evaluateBoolean(target: Target): boolean;
  select(target: Target): { readonly nodeValue: string | null }[];
}

const xpath = lazyModule<{ parse(path: string): CompiledPath }>('xpath');
const xmldom = lazyModule<typeof import('@xmldom/xmldom')>('@xmldom/xmldom');

function orFail<T>(problem: string, body: () => T): T {
  try {
    return body();
  } catch {
    throw new RuntimeException(problem);
  }
}

function parseDocument(text: string): unknown {
  const { DOMParser, onWarningStopParsing } = xmldom();
  const parser = new DOMParser({ onError: onWarningStopParsing });
  return orFail(`This is not well-formed XML: ${excerpt(text)}`, () =>
    parser.parseFromString(text, 'text/xml'),
  );
}

function entry(
  name: string,
  gives: string,
  returns: DataType,
  evaluate: (path: CompiledPath, target: Target) => Datum,
  aliases?: string[],
): FunctionDefinition {
  return scalar({
    name,
    aliases,
    help: `${gives} that an XPath 1.0 expression finds in an XML text.`,
    parameters: { xml: types.STRING, xpath: types.STRING },
    strict: true,
    constants: ['xpath'],
    returns,
    nullable: true,
    kernel() {
      let compiled: CompiledPath | undefined;
      return (text: string, path: string) => {
        if (text === '' || path === '') return null;
        const own = (compiled ??= orFail(`${path} is not an XPath expression.`, () =>
          xpath().parse(path),
        ));
        // Spark's parser knows nothing of namespaces.
        const target = { node: parseDocument(text), allowAnyNamespaceForNoPrefix: true };
        return orFail(`${name} cannot evaluate ${path}.`, () => evaluate(own, target));
      };
    },
  });
}

function intOf(path: CompiledPath, target: Target): number {
  return Number(saturate(path.evaluateNumber(target), 32));
}

export const xpathFunctions: readonly FunctionDefinition[] = [
  entry('xpath', 'The values of the nodes', types.arrayType(types.STRING), (path, target) =>
    path.select(target).map(({ nodeValue }) => nodeValue ?? null),
  ),
  entry('xpath_string', 'The first text', types.STRING, (path, target) =>
    path.evaluateString(target),
  ),
  entry('xpath_boolean', 'The truth value', types.BOOLEAN, (path, target) =>
    path.evaluateBoolean(target),
  ),
  entry('xpath_double', 'The number', types.DOUBLE, (path, target) => path.evaluateNumber(target), [
    'xpath_number',
  ]),
  entry('xpath_float', 'The number', types.FLOAT, (path, target) =>
    Math.fround(path.evaluateNumber(target)),
  ),
  entry('xpath_long', 'The whole number', types.LONG, (path, target) =>
    saturate(path.evaluateNumber(target), 64),
  ),
  entry('xpath_int', 'The whole number', types.INT, intOf),
  entry(
    'xpath_short',
    'The whole number',
    types.SHORT,
    (path, target) => (intOf(path, target) << 16) >> 16,
  ),
];
