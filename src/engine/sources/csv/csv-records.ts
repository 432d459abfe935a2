import { flagOption, lineSeparatorOption, type Options } from '../options.js';
import { csvDialect } from './csv-dialect.js';
import { CsvTokenizer, trimEnd } from './csv-tokenizer.js';

/** Steps through the records of some lines, past blank lines and comments. */
export class CsvRecords {
  fields: string[] = [];
  /** Of the record's last line, from 1. */
  lineNumber = 0;
  private readonly batches: Iterator<readonly string[]>;
  private readonly tokenizer: CsvTokenizer;
  private readonly comment: string;
  private readonly multiLine: boolean;
  private readonly skipsEmptyRows: boolean;
  private lines: readonly string[] = [];
  private index = 0;

  constructor(batches: Iterable<readonly string[]>, options: Options) {
    const dialect = csvDialect(options);
    const lineBreak = lineSeparatorOption(options) ?? '\n';
    const continuation = (): string | undefined => {
      const line = this.nextLine();
      return line === undefined ? undefined : lineBreak + line;
    };
    this.batches = batches[Symbol.iterator]();
    this.tokenizer = new CsvTokenizer(dialect, dialect.multiLine ? continuation : undefined);
    this.comment = dialect.comment;
    this.multiLine = dialect.multiLine;
    this.skipsEmptyRows = flagOption(options, 'skipEmptyRows');
  }

  get text(): string {
    return this.tokenizer.record;
  }

  get endedInQuotes(): boolean {
    return this.tokenizer.endedInQuotes;
  }

  next(): boolean {
    for (let line = this.nextLine(); line !== undefined; line = this.nextLine()) {
      const isBlank = line === '' || (!this.multiLine && trimEnd(line) === '');
      if (isBlank || line[0] === this.comment) continue;
      this.fields = this.tokenizer.split(line);
      if (!this.skipsEmptyRows || this.fields.some((field) => field !== '')) return true;
    }
    return false;
  }

  /** Closes the file, if reading stops early. */
  close(): void {
    this.batches.return?.();
  }

  private nextLine(): string | undefined {
    while (this.index >= this.lines.length) {
      const batch = this.batches.next();
      if (batch.done) return undefined;
      this.lines = batch.value;
      this.index = 0;
    }
    this.lineNumber++;
    return this.lines[this.index++];
  }
}
