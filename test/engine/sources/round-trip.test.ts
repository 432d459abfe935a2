/** Apache Spark wrote the fixtures, and printed round-trip.txt: see scripts/check-round-trip.js. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { runScala } from '../../support/shell.js';

const fixtures = fileURLToPath(new URL('fixtures/', import.meta.url));
const printedBySpark = readFileSync(`${fixtures}round-trip.txt`, 'utf8');
let printed: string[];

beforeAll(() => {
  const program = readFileSync(`${fixtures}round-trip.scala`, 'utf8');
  const calls = `printAll("${fixtures}written-by-spark")\nwriteAll("out")\nprintAll("out")\n`;
  const { output } = runScala(`:paste < END\n${program}\nEND\n${calls}`);
  printed = output.slice(Math.max(0, output.indexOf('## '))).split('## end\n');
});

test('every format and type that Spark wrote reads as it does in Spark', () => {
  expect(printed[0]).toBe(printedBySpark);
});

test('every format and type reads back from our own files as it does from those of Spark', () => {
  expect(printed[1]).toBe(printedBySpark);
});
