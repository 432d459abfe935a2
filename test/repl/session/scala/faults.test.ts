import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runEntries } from '../../../support/entries.js';
import { binFolder } from '../../../support/shell.js';

const ENTRIES = {
  binding: 'val kept = 7',
  typeError: 'println("ran"); val n: Int = "a"',
  syntaxError: 'val m = (1 +\n  2 }',
  misspelling: 'List(1).mpa(_ + 1)',
  missingMember: 'scala.reflect.runtime.universe.runtimeMirror(null)',
  absentPackage: 'import org.apache.spark.ml.feature.Tokenizer',
  misspeltPackage: 'import org.apache.spark.slq.Row',
  deleteHere:
    'org.apache.hadoop.fs.FileSystem.get(sc.hadoopConfiguration).delete(new org.apache.hadoop.fs.Path("."), true)',
  manyBadNumbers: 'println((1 to 2000).map(n => scala.util.Try(s"x$n".toInt)).last)',
  definitions: 'def down(n: Int): Int = 1 + down(n + 1); def parse(s: String) =\n  s.toInt',
  endless: 'down(0)',
  deep: 'def depth(n: Int): Int = if (n == 0) 0 else 1 + depth(n - 1); println(depth(20000))',
  endlessTask: 'sc.parallelize(Seq(1), 1).map(down).collect()',
  failingTask: 'sc.parallelize(Seq("1", "x"), 2).map(parse).collect()',
  failedDefinition: 'val kept = parse("y")',
  hostileText: 'val `a"; throw 1; //` = "`${x}\\u2028\\u0001*/"; println(`a"; throw 1; //`.length)',
  afterwards: 'kept',
};

let printed: Record<keyof typeof ENTRIES, string>;
beforeAll(() => {
  const outputs = runEntries(Object.values(ENTRIES));
  const names = Object.keys(ENTRIES);
  printed = Object.fromEntries(names.map((name, index) => [name, outputs[index]])) as any;
});

test('a type error shows its line and a caret, and nothing of the entry runs', () => {
  expect(printed.typeError.split('\n')).toEqual([
    '<console>:1:30: error: type mismatch: found String, but Int is required',
    '  println("ran"); val n: Int = "a"',
    `${' '.repeat(31)}^`,
  ]);
});

test('a syntax error points into the line that has it', () => {
  expect(printed.syntaxError).toMatch(/^<console>:2:5: error: expected '\)'.*\n {4}2 }\n {6}\^$/);
});

test('a package that only Spark has is refused by name, and a misspelt one is a mistake', () => {
  expect(printed.absentPackage).toMatch(/\[SPARKLET_UNSUPPORTED\].*org\.apache\.spark\.ml\./);
  expect(printed.misspeltPackage).toContain('did you mean sql?');
});

test("Hadoop's delete spares the working directory", () => {
  expect(printed.deleteHere).toContain('[SPARKLET_UNSAFE_OVERWRITE]');
});

test('a bad number keeps its message when such failures have become routine', () => {
  expect(printed.manyBadNumbers).toContain('NumberFormatException: For input string: "x2000"');
});

test('a misspelt member gets a suggestion, and a missing one is refused by name', () => {
  expect(printed.misspelling).toContain('did you mean map?');
  expect(printed.missingMember).toMatch(/\[SPARKLET_UNSUPPORTED\].*runtimeMirror/);
});

test('only endless recursion overflows the stack', () => {
  expect(printed.endless).toMatch(/^java.lang.StackOverflowError\n {2}at <console>:1: def down/);
  expect(printed.endlessTask).toMatch(/SparkException.*java.lang.StackOverflowError/);
  expect(printed.deep).toMatch(/^20000$/m);
});

test('a failing task names the exception, the partition and the line', () => {
  expect(printed.failingTask).toMatch(
    /Task 1 in stage.*NumberFormatException: For input string: "x"/,
  );
  expect(printed.failingTask).toContain('at <console>:2: s.toInt');
});

test('names and strings stay text in the generated code', () => {
  expect(printed.hostileText).toMatch(/^9\n/);
});

test('bindings survive, and a definition that fails replaces none', () => {
  expect(printed.failedDefinition).toMatch(/^java.lang.NumberFormatException/);
  expect(printed.afterwards).toBe('val res: Int = 7');
});

const ENDLESS = [
  'while (true) {}',
  'def spin(n: Int): Int = spin(n + 1); spin(0)',
  'for (i <- 1 to Int.MaxValue; j <- 1 to Int.MaxValue if j < 0) {}',
];

test.each(ENDLESS)('Ctrl-C unwinds %s', async (code) => {
  const shell = spawn(join(binFolder, 'spark-shell'));
  let output = '';
  shell.stdout.on('data', (chunk) => (output += chunk));
  const flush = 'println("started"); Console.flush()';
  shell.stdin.end(`try { ${flush}; ${code} } finally println("unwound")\n`);
  await once(shell.stdout, 'data');
  shell.kill('SIGINT');
  await once(shell, 'close');
  expect(output).toBe('started\nunwound\n');
});
