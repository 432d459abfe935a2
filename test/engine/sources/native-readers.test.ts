/** DuckDB reads the large files that a scan proves regular. It must give what our own parsers give. */
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NATIVE_READ_BYTES } from '../../../src/engine/sources/files/native-files.js';
import { inScratchFolder, runSql } from '../../support/shell.js';

const USUAL = ['7', '12.5', '2024-02-29', 'true', '2024-03-10 02:30:00', 'word'];
const ODD = {
  csv: [
    '',
    '-0',
    '+1',
    '007',
    '2147483648',
    '1.',
    '1.5E3',
    '1e400',
    'NaN',
    ' 3',
    'TRUE',
    'truer',
    '2023-02-29',
    '20x4-01-01',
    '2024-1-2',
    '2024-01-02T03:04:05+01:00',
    '"a,b"',
    '"a\\"b"',
    '"a""b"',
    '""',
    'a"b',
    '1,2',
    'é',
  ],
  json: [
    'null',
    '""',
    '-0',
    '1.0',
    '1e2',
    '3000000000',
    '99999999999999999999',
    '"\\u00e9\\n"',
    '[1, null]',
    '[]',
    '{"k": 1.50}',
    '{}',
    'NaN',
    "'x'",
    '01',
    'false',
  ],
};
const PADDING = 'x'.repeat(2000);

function line(format: 'csv' | 'json', values: string[]): string {
  if (format === 'csv') return `${PADDING},${values.join()}\n`;
  return `{"_c0":"${PADDING}",${values.map((value, index) => `"_c${index + 1}":${value}`)}}\n`;
}

test.for(['csv', 'json'] as const)('large %s files with a few odd values', (format) => {
  const usual = USUAL.map((text) => (format === 'json' && /[-w]/.test(text) ? `"${text}"` : text));
  const columns = fc.sample(fc.nat(USUAL.length - 1), { seed: 3, numRuns: ODD[format].length });
  const filler = line(format, usual).repeat(NATIVE_READ_BYTES / PADDING.length / 2);
  // Naming the line separator changes no result, and rules out the native reader.
  const read = (file: number, options: string) => `
    CREATE OR REPLACE TEMP VIEW t USING ${format} OPTIONS (path '${file}', inferSchema true${options});
    DESCRIBE t; SELECT * EXCEPT (_c0), count(*) FROM t GROUP BY ALL ORDER BY count(*); SELECT '@@';`;
  const { output } = inScratchFolder((cwd) => {
    const statements = ODD[format].map((value, file) => {
      const odd = line(format, usual.with(columns[file], value));
      writeFileSync(join(cwd, String(file)), filler + odd + filler);
      return read(file, '') + read(file, ", lineSep '\\n'");
    });
    return runSql(statements.join('\n'), { cwd, env: { SPARKLET_DEBUG: 'sql' } });
  });
  const parts = output.split('@@\n');
  const results = parts.map((part) => part.replace(/^(SELECT|WITH|CREATE|WARN) .*\n/gm, ''));
  ODD[format].forEach((value, file) => {
    expect(results[2 * file], value).toMatch(/^_c0 *\tstring/);
    expect(results[2 * file], value).not.toMatch(/^\[[A-Z_]{9}/m);
    expect.soft(results[2 * file], value).toBe(results[2 * file + 1]);
  });
  const native = parts.filter((part) => part.includes(`read_${format}(`));
  expect(native.length).toBeGreaterThanOrEqual(3);
});
