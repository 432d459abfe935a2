import { join } from 'node:path';
import { bundlePath } from '../../../engine/runtime/bundles.js';
import { printOut } from '../../../engine/runtime/output.js';
import { wrapWords } from '../../../render/fit.js';
import { linesOf } from '../line-source.js';
import type { Shell } from '../shell.js';
import { refuse, type Command } from './command.js';

interface Step {
  readonly lesson: string;
  readonly entries: readonly string[];
}

const STEPS: readonly Step[] = [
  {
    lesson: 'spark.read turns files into a DataFrame: a table with named, typed columns.',
    entries: ['val planets = spark.read.json(s"$samples/planets.json")', 'planets.show()'],
  },
  {
    lesson: 'Transformations describe a new DataFrame. Nothing runs until an action such as show.',
    entries: [
      'val large = planets.filter($"diameter_km" > 20000).select("name", "kind")',
      'large.show()',
    ],
  },
  {
    lesson: 'A view gives a DataFrame a name for SQL. The sales here are made up.',
    entries: [
      'val options = Map("header" -> "true", "inferSchema" -> "true")',
      'val sales = spark.read.options(options).csv(s"$samples/sales.csv")',
      'sales.createOrReplaceTempView("sales")',
      ':sql SELECT shop, sum(quantity) AS sold FROM sales GROUP BY 1 ORDER BY 1',
    ],
  },
  {
    lesson: ':plot draws a DataFrame, and :view scrolls through one.',
    entries: [':plot sales.groupBy("day").agg(sum("quantity") as "sold")'],
  },
  {
    lesson: 'An RDD is a collection in partitions, transformed by your own functions.',
    entries: [
      'val words = sc.textFile(s"$samples/words.txt").flatMap(_.split(" "))',
      'words.map(word => (word, 1)).reduceByKey(_ + _).sortBy(-_._2).take(3)',
    ],
  },
];

let nextStep = 0;

function tour(shell: Shell, argument: string): boolean {
  const index = argument === '' ? nextStep : Number(argument) - 1;
  if (!(index in STEPS)) return refuse(`The tour has steps 1 to ${STEPS.length}.`);
  const { lesson, entries } = STEPS[index];
  const setUp = `val samples = ${JSON.stringify(join(bundlePath('..'), 'samples'))}`;
  shell.language = 'scala';
  printOut(`${wrapWords(`Step ${index + 1} of ${STEPS.length}. ${lesson}`, shell.columns)}\n`);
  for (const entry of index === 0 ? [setUp, ...entries] : entries) {
    printOut(`\nscala> ${entry}\n`);
    shell.runLines(linesOf(entry));
  }
  nextStep = (index + 1) % STEPS.length;
  const ending = 'That is the tour. Try Tab after "sales.", or :doc sales.groupBy.';
  printOut(`\n${nextStep === 0 ? ending : 'Try your own changes, then type :tour to go on.'}\n`);
  return true;
}

export const TOUR_COMMAND: Command = {
  name: 'tour',
  argument: '[step]',
  help: 'a guided look at the shell, on sample data',
  run: tour,
};
