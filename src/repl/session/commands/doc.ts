import { printOut } from '../../../engine/runtime/output.js';
import { usageOf } from '../../../engine/sql/functions/parameters.js';
import { definitionsOf } from '../../../engine/sql/functions/registry.js';
import type { Shell } from '../shell.js';
import { refuse, type Command } from './command.js';

const SQL = 'org.apache.spark.sql';

/** Where a method's bare name is looked up. */
const RECEIVERS = new Map([
  ['Dataset', `${SQL}.DataFrame`],
  ['Column', `${SQL}.Column`],
  ['RDD', 'org.apache.spark.rdd.RDD[(Int, Int)]'],
  ['SparkSession', `${SQL}.SparkSession`],
  ['SparkContext', 'org.apache.spark.SparkContext'],
  ['DataFrameReader', `${SQL}.DataFrameReader`],
  ['DataFrameWriter', `${SQL}.DataFrameWriter[${SQL}.Row]`],
  ['RelationalGroupedDataset', `${SQL}.RelationalGroupedDataset`],
]);

type Section = readonly [heading: string, lines: readonly string[]];

function sqlFunction(name: string): Section {
  const definitions = definitionsOf(name.toLowerCase());
  return ['SQL function', definitions.flatMap((definition) => [usageOf(definition, name), `  ${definition.help}`])];
}

function scalaSections(shell: Shell, name: string): Section[] {
  const inScope: Section = ['In scope', shell.scala.describe(name)];
  if (!/^\w+$/.test(name)) return [inScope];
  const isEveryones = shell.scala.describe(`(??? : AnyRef).${name}`).length > 0;
  const members = Array.from(isEveryones ? [] : RECEIVERS, ([heading, type]): Section => {
    return [heading, shell.scala.describe(`(??? : ${type}).${name}`)];
  });
  return [inScope, ...members];
}

function doc(shell: Shell, name: string): boolean {
  const all = [sqlFunction(name), ...(shell.language === 'scala' ? scalaSections(shell, name) : [])];
  const sections = all.filter(([, lines]) => lines.length > 0);
  if (sections.length === 0) return refuse(`Nothing is called ${name}.`);
  const withExample = (line: string): string => line.replace(/ Example: `(.*)`$/, '\n    Example: $1');
  for (const [heading, lines] of sections) {
    printOut(`${heading}\n${lines.map((line) => `  ${withExample(line)}\n`).join('')}`);
  }
  return true;
}

export const DOC_COMMAND: Command = { name: 'doc', argument: '<name>', help: 'explain a method or a SQL function', run: doc };
