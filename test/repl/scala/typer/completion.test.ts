import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CompileError } from '../../../../src/repl/scala/syntax/compile-error.js';
import { parseScala } from '../../../../src/repl/scala/syntax/parse.js';
import { Typer } from '../../../../src/repl/scala/typer/typer.js';
import { Prelude } from '../../../../src/repl/session/scala/prelude.js';
import { parseTranscript } from '../../../transcripts/transcript.js';

function shellTyper(...entries: string[]): Typer {
  const typer = new Typer();
  new Prelude(typer);
  for (const entry of entries) typer.typeEntry(parseScala(entry)).commit();
  return typer;
}

function offered(typer: Typer, source: string): string[] {
  return typer.complete(source, source.length).candidates.map(({ text }) => text);
}

test.each([
  ['people.he', 'headOption'],
  ['people.map(_.na', 'name'],
  ['people.map { p => p.name.toUp', 'toUpperCase'],
  ['people.collect { case Person(n, a) if a.ab', 'abs'],
  ['for (p <- people; c <- p.name if c.isD', 'isDigit'],
  ['for (p <- people) yield s"${p.ag', 'age'],
  ['sc.parallelize(people).keyBy(_.age).reduceBy', 'reduceByKey'],
  ['people.toDF().groupBy("age").', 'agg'],
  ['def f(x: Pers', 'Person'],
  ['import scala.collection.mutable.ArrayB', 'ArrayBuffer'],
  ['class A { val total = 1; def g = tot', 'total'],
])('%s offers %s', (source, name) => {
  const typer = shellTyper(
    'case class Person(name: String, age: Int)',
    'val people = List[Person]()',
  );
  expect(offered(typer, source)).toContain(name);
});

test('completing defines nothing', () => {
  const typer = shellTyper();
  expect(offered(typer, 'val fresh = 1; fres')).toEqual(['fresh']);
  expect(offered(typer, 'fres')).toEqual([]);
});

test('no prefix of a recorded entry makes completion fail', () => {
  const folder = new URL('../../../transcripts/language/', import.meta.url);
  const [name] = readdirSync(folder).sort();
  const typer = shellTyper();
  let answered = 0;
  let cursor = 0;
  for (const { code } of parseTranscript(readFileSync(new URL(name, folder), 'utf8'))) {
    // A stride that is prime meets every kind of token, at a fraction of the cost.
    for (; cursor < code.length; cursor += 97) {
      const { start, candidates } = typer.complete(code, cursor);
      expect(start).toBeLessThanOrEqual(cursor);
      if (candidates.length > 0) answered++;
    }
    cursor -= code.length;
    try {
      typer.typeEntry(parseScala(code)).commit();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
    }
  }
  expect(answered).toBeGreaterThan(100);
});
