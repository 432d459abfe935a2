import { printOut } from '../../../engine/runtime/output.js';
import { exampleText } from '../../../engine/sql/functions/help.js';
import { usageOf } from '../../../engine/sql/functions/parameters.js';
import { definitionsOf } from '../../../engine/sql/functions/registry.js';
import { wrapWords } from '../../../render/fit.js';
import type { Shell } from '../shell.js';
import { refuse, type Command } from './command.js';

const SQL = 'org.apache.spark.sql';
const RDD = 'org.apache.spark.rdd.RDD';

/** Where a method's bare name is looked up. */
const RECEIVERS: [heading: string, type: string][] = [
  ['Dataset[T]', `${SQL}.Dataset[T]`],
  ['Column', `${SQL}.Column`],
  ['RDD[T]', `${RDD}[T]`],
  ['RDD[(K, V)]', `${RDD}[(K, V)]`],
  ['RDD[Double]', `${RDD}[Double]`],
  ['SparkSession', `${SQL}.SparkSession`],
  ['SparkContext', 'org.apache.spark.SparkContext'],
  ['DataFrameReader', `${SQL}.DataFrameReader`],
  ['DataFrameWriter', `${SQL}.DataFrameWriter[T]`],
  ['RelationalGroupedDataset', `${SQL}.RelationalGroupedDataset`],
];
const EVIDENCE = /\(implicit [^()]*\)/;
const PACKAGE_PREFIX = /\b(?:org|java|scala)(?:\.[a-z]\w*)*\.(?=[A-Z])/g;

type Section = readonly [heading: string, lines: readonly string[]];

function sqlFunction(name: string): Section {
  const definitions = definitionsOf(name.toLowerCase());
  const forms = definitions.flatMap((definition) => [
    usageOf(definition, name),
    `  ${definition.help}`,
  ]);
  const example = exampleText(name.toLowerCase());
  return ['SQL function', example ? [...forms, `  Example: ${example}`] : forms];
}

function scalaSections(shell: Shell, name: string): Section[] {
  const inScope: Section = ['In scope', shell.scala.describe(name)];
  const memberOf = (type: string): string[] =>
    shell.scala.describe(`def example[T, K: Ordering, V](it: ${type}) = it.${name}`);
  if (!/^\w+$/.test(name) || memberOf('AnyRef').length > 0) return [inScope];
  const members = RECEIVERS.map(([heading, type]): Section => [heading, memberOf(type)]);
  // Every RDD has the methods of RDD[T], so they are shown once.
  const isOfEveryRdd = memberOf(`${RDD}[T]`).length > 0;
  return [inScope, ...members.filter(([heading]) => !isOfEveryRdd || !/^RDD\[[^T]/.test(heading))];
}

/** The signatures, then their help, which the lines have indented, then its examples. */
function layOut([heading, lines]: Section, width: number): string {
  const signatures = lines.filter((line) => !line.startsWith(' '));
  const help = new Set(lines.filter((line) => line.startsWith(' ')));
  const sentences = [...help].flatMap((text) =>
    text
      .trim()
      .replace(/ Example: `(.*)`$/, '\nExample: $1')
      .split('\n'),
  );
  const shown = [
    ...signatures.map((text) =>
      wrapWords(`  ${text.replace(PACKAGE_PREFIX, '').replace(EVIDENCE, '')}`, width, 6),
    ),
    ...sentences.map((text) => wrapWords(`    ${text}`, width)),
  ];
  return `${heading}\n${shown.join('\n')}\n`;
}

function doc(shell: Shell, name: string): boolean {
  const all = [
    sqlFunction(name),
    ...(shell.language === 'scala' ? scalaSections(shell, name) : []),
  ];
  const sections = all.filter(([, lines]) => lines.length > 0);
  if (sections.length === 0) return refuse(`Nothing is called ${name}.`);
  printOut(sections.map((section) => layOut(section, shell.columns)).join('\n'));
  return true;
}

export const DOC_COMMAND: Command = {
  name: 'doc',
  argument: '<name>',
  help: 'explain a method or a SQL function',
  run: doc,
};
