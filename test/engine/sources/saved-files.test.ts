/** Files as editors and spreadsheets save them. One shell reads them all. */
import iconv from 'iconv-lite';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { inScratchFolder, runScala, runSql } from '../../support/shell.js';

const table = (name: string) =>
  `id,name,price,day\n1,${name},1234.5,2024-01-15\n2,Ann,7.25,2024-11-28\n`;
const rows = (name: string) =>
  `struct<id:int,name:string,price:double,day:date>[1,${name},1234.5,2024-01-15][2,Ann,7.25,2024-11-28]`;
const CLEAN = table('Zoë');
const [CHINESE, JAPANESE] = ['北京市朝阳区', '東京都のテスト'];

/** By file: its bytes, the name in its first row, and the charset that a warning must name. */
const SAME_TABLE: Record<string, [Buffer | string, string, string?]> = {
  'bom.csv': [`\ufeff${CLEAN}`, 'Zoë'],
  'utf16.csv': [iconv.encode(CLEAN, 'utf16le', { addBOM: true }), 'Zoë'],
  'western.csv': [iconv.encode(CLEAN, 'windows-1252'), 'Zoë', 'windows-1252'],
  'gbk.csv': [iconv.encode(table(CHINESE), 'GBK'), CHINESE, 'GBK'],
  'sjis.csv': [iconv.encode(table(JAPANESE), 'Shift_JIS'), JAPANESE, 'Shift_JIS'],
  'mixed.csv': [CLEAN.replace('\n', '\r\n').replace('15\n', '15\r'), 'Zoë'],
  'UPPER.CSV.GZ': [gzipSync(CLEAN), 'Zoë'],
};

/** By file: its text, and the options that its warning must offer. */
const NEEDS_OPTIONS: Record<string, [string, string]> = {
  'semicolons.csv': [CLEAN.replaceAll(',', ';'), '.option("sep", ";")'],
  'tabs.csv': [CLEAN.replaceAll(',', '\t'), '.option("sep", "\\t")'],
  'sep-line.csv': [`sep=,\n${CLEAN}`, '.option("skipRows", 1)'],
  'title.csv': [`Sales report\n\n${CLEAN}`, '.option("skipRows", 2)'],
  'groups.csv': [`Who,,What,\n${CLEAN}`, '.option("skipRows", 1)'],
  'spaces.csv': [CLEAN.replace(',name', ', name'), '.option("ignoreLeadingWhiteSpace", true)'],
  'commas.csv': [CLEAN.replaceAll(',', ';').replaceAll('.', ','), '.option("decimalMark", ",")'],
  'thousands.csv': [CLEAN.replace('1234.5', '"1,234.5"'), '.option("groupingMark", ",")'],
  'dates.csv': [
    CLEAN.replace(/2024-(..)-(..)/g, '$2.$1.2024'),
    '.option("dateFormat", "d.M.yyyy")',
  ],
};

/** By file: its bytes, and what must be said of it, with or without `detect`. */
const EXPLAINED: Record<string, [Buffer | string, RegExp]> = {
  'ambiguous.csv': ['id,day\n1,01/02/2024\n2,03/04/2024\n', /two ways[^]*day:string/],
  'ragged.csv': [`${CLEAN}3,Bob\n`, /2 fields, not 4, at line 4 \(3,Bob\)/],
  'total.csv': [`${CLEAN}Total,,1241.75,\n`, /"Total" in a column of numbers/],
  'units.csv': ['id,price\n1,$5\n2,$7.25\n', /numbers with a unit, like \$5/],
  'stray-byte.csv': [
    Buffer.concat([Buffer.from(table('Zoë Köln Ümit')), Buffer.from('3,Jos\xe9,1,\n', 'latin1')]),
    /not UTF-8/,
  ],
  'empty.csv': ['', /is empty/],
  'sheet.csv': ['PK\x03\x04rest', /sheet\.csv.*spreadsheet/],
  'cut.csv.gz': [gzipSync(CLEAN).subarray(0, 40), /cut\.csv\.gz is cut short/],
  'broken.json': ['{"id":1}\n{"id":2,}\n', /no whole JSON object at line 2/],
  'text.parquet': [CLEAN, /text\.parquet.*not Parquet/],
  'cut.orc': ['ORC\x0a\x01\x02', /cut\.orc.*cut short/],
  'text.avro': [CLEAN, /text\.avro.*not Avro/],
};

const OTHERS = {
  'pretty.json': ['[\n  {"id": 1},\n  {"id": 2}\n]\n'],
  'marker.csv': ['id,price\n1,5.5\n2,n/a\n3,7\n'],
  'break.csv': ['id,note\n1,"two\nlines"\n'],
};

const PROGRAM = `
def report(key: String)(text: => String): Unit = {
  println(s"@@ $key")
  try println(text) catch { case failure: Exception => println(failure.getMessage) }
}
def read(name: String, detect: Boolean): String = {
  val options = Map("header" -> "true", "inferSchema" -> "true", "detect" -> detect.toString)
  val rows = spark.read.format(name.split('.')(1)).options(options).load(name)
  rows.schema.simpleString + rows.collect().mkString
}
def check(name: String): Unit = {
  report(s"plain $name")(read(name, false))
  report(s"detect $name")(read(name, true))
  report(s"lines $name")(sc.textFile(name).collect().mkString("\\n"))
}`;
const printed = new Map<string, string>();
const withoutWarnings = (key: string) => printed.get(key)?.replace(/^WARN.*\n/gm, '');

beforeAll(() => {
  const files = Object.entries({ ...SAME_TABLE, ...NEEDS_OPTIONS, ...EXPLAINED, ...OTHERS });
  const { output } = inScratchFolder((cwd) => {
    for (const [name, [bytes]] of files) writeFileSync(join(cwd, name), bytes);
    const names = files.map(([name]) => `"${name}"`);
    return runScala(`${PROGRAM}\nSeq(${names}).foreach(check)\n`, { cwd });
  });
  for (const [, key, text] of output.matchAll(/^@@ (.*)\n([^]*?)(?=^@@ |(?![^]))/gm))
    printed.set(key, text);
});

test.for(Object.entries(SAME_TABLE))(
  '%s reads as the clean file does',
  ([file, [, name, charset]]) => {
    expect(withoutWarnings(`plain ${file}`)).toBe(`${rows(name)}\n`);
    expect(withoutWarnings(`lines ${file}`)).toBe(table(name));
    expect(/^WARN.* reading it as (\S+)\./.exec(printed.get(`plain ${file}`)!)?.[1]).toBe(charset);
  },
);

test.for(Object.entries(NEEDS_OPTIONS))(
  '%s gets its options named, and by detect applied',
  ([file, [, options]]) => {
    expect(printed.get(`plain ${file}`)).toContain(options);
    expect(withoutWarnings(`plain ${file}`)).not.toBe(`${rows('Zoë')}\n`);
    expect(printed.get(`detect ${file}`)).toBe(`${rows('Zoë')}\n`);
  },
);

test.for(Object.entries(EXPLAINED))('%s gets its cause named', ([file, [, cause]]) => {
  expect(printed.get(`plain ${file}`)).toMatch(cause);
  expect(printed.get(`detect ${file}`)).toMatch(file === 'stray-byte.csv' ? /Jos\ufffd/ : cause);
});

test.for([
  ['pretty.json', '.option("multiLine", true)', 'struct<id:bigint>[1][2]'],
  [
    'marker.csv',
    '.option("nullValue", "n/a")',
    'struct<id:int,price:double>[1,5.5][2,null][3,7.0]',
  ],
  ['break.csv', '.option("multiLine", true)', 'struct<id:int,note:string>[1,two\nlines]'],
])('%s needs %s', ([file, option, detected]) => {
  expect(printed.get(`plain ${file}`)).toContain(option);
  expect(printed.get(`detect ${file}`)).toBe(`${detected}\n`);
});

test('input_file_name spells out the empty host, as in Spark, and _metadata does not', () => {
  const query = 'SELECT input_file_name(), _metadata.file_path FROM text.`a b.txt`;';
  inScratchFolder((cwd) => {
    writeFileSync(join(cwd, 'a b.txt'), 'line');
    expect(runSql(query, { cwd }).output).toMatch(/^file:\/\/(\/\S+\/a%20b\.txt)\tfile:\1\n$/);
  });
});
