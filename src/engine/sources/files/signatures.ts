import { readHead } from '../../io/byte-chunks.js';
import { failedRead } from './read-errors.js';

/** How binary files start, read as Latin-1, and how to read them. */
const SIGNATURES: readonly [start: string, kind: string, advice: string][] = [
  ['PAR1\x15', 'Parquet', 'Read it with spark.read.parquet.'],
  ['ORC\x0a', 'ORC', 'Read it with spark.read.orc.'],
  ['Obj\x01', 'Avro', 'Read it with spark.read.format("avro").'],
  ['SEQ\x06', 'a SequenceFile', 'Read it with sc.sequenceFile.'],
  ['PK\x03\x04', 'a ZIP archive or a spreadsheet', 'Unpack it, or save it as CSV.'],
  ['\xd0\xcf\x11\xe0', 'an Excel or Word document', 'Save it as CSV.'],
  ['\x1f\x8b\x08', 'gzip data', 'Add .gz to its name.'],
  ['BZh91AY&SY', 'bzip2 data', 'Add .bz2 to its name.'],
  ['\x28\xb5\x2f\xfd', 'Zstandard data', 'Add .zst to its name.'],
  ['%PDF-', 'a PDF document', 'Read its bytes with spark.read.format("binaryFile").'],
];

/** A sentence on what the file is, if its first bytes tell. */
function describeSignature(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 16);
  // The bytes after ORC's three letters vary with its codec, but are never text.
  const isOrc = start.startsWith('ORC') && head.subarray(3, 8).some((byte) => byte < 9);
  const found = SIGNATURES.find(([signature, kind]) =>
    kind === 'ORC' ? isOrc : start.startsWith(signature),
  );
  return found && `It is ${found[1]}. ${found[2]}`;
}

export function requireText(path: string): void {
  const description = describeSignature(readHead(path, 16));
  if (description) throw failedRead(path, 'NO_HINT', description);
}

/** Why a file lacks the start or the end that its binary format needs. */
export function wrongFormat(path: string, format: string, head: Buffer, magic: string): Error {
  let problem = describeSignature(head) ?? `It is not ${format}.`;
  if (head.toString('latin1').startsWith(magic)) {
    problem = `It is ${format}, but cut short or damaged.`;
  }
  if (head.length === 0) problem = 'It is empty.';
  return failedRead(path, 'CANNOT_READ_FILE_FOOTER', problem);
}
