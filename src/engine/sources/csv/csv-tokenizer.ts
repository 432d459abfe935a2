import { sparkError, SparkRuntimeException } from '../../errors/spark-errors.js';
import { excerpt } from '../records/parse-mode.js';
import type { CsvDialect } from './csv-dialect.js';

const SPACE = 32;

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(0, end);
}

/** Splits records as univocity does for Spark, with its ways of reading stray quotes. */
export class CsvTokenizer {
  /** The last record's whole text. */
  record = '';
  /** Whether the last record ended inside quotes. */
  endedInQuotes = false;
  private position = 0;
  private readonly isPlain: boolean;

  /** `nextLine` gives what follows a line that ends inside quotes, its line break included. */
  constructor(
    private readonly dialect: CsvDialect,
    private readonly nextLine?: () => string | undefined,
  ) {
    this.isPlain = !dialect.trimsStart && !dialect.trimsEnd && dialect.nullValue === '';
  }

  /** A missing value comes as the dialect's `nullValue`. */
  split(line: string): string[] {
    const { delimiter, quote, maxColumns, maxFieldLength } = this.dialect;
    this.record = line;
    this.endedInQuotes = false;
    const hasQuotes = quote !== '' && line.includes(quote);
    const fields = this.isPlain && !hasQuotes ? line.split(delimiter) : this.splitSlowly();
    if (fields.length > maxColumns) throw this.failure('has more fields than maxColumns');
    if (line.length > maxFieldLength && fields.some(({ length }) => length > maxFieldLength)) {
      throw this.failure('has a field longer than maxCharsPerColumn');
    }
    return fields;
  }

  private splitSlowly(): string[] {
    const { delimiter, quote, trimsStart, nullValue } = this.dialect;
    const fields: string[] = [];
    for (
      this.position = 0;
      this.position <= this.record.length;
      this.position += delimiter.length
    ) {
      if (trimsStart) this.skipSpaces();
      const isQuoted = this.record[this.position] === quote;
      fields.push(isQuoted ? this.quotedField(fields) : this.upToDelimiter('') || nullValue);
    }
    return fields;
  }

  private atFieldEnd(): boolean {
    const { record, position } = this;
    return position >= record.length || record.startsWith(this.dialect.delimiter, position);
  }

  private skipSpaces(): void {
    while (this.record.charCodeAt(this.position) <= SPACE && !this.atFieldEnd()) this.position++;
  }

  private upToDelimiter(prefix: string): string {
    const found = this.record.indexOf(this.dialect.delimiter, this.position);
    const end = found < 0 ? this.record.length : found;
    const text = prefix + this.record.slice(this.position, end);
    this.position = end;
    return this.dialect.trimsEnd ? trimEnd(text) : text;
  }

  /** A stray quote may add to `earlier`, the fields before this one. */
  private quotedField(earlier: string[]): string {
    const { delimiter, quote, escape, escapeEscape, emptyValue, strayQuotes } = this.dialect;
    let value = '';
    let start = ++this.position;
    for (;;) {
      if (this.position >= this.record.length && !this.extendRecord()) {
        this.endedInQuotes = true;
        return value + this.record.slice(start) || quote;
      }
      const character = this.record[this.position++];
      if (character !== quote && character !== escape && character !== escapeEscape) continue;
      value += this.record.slice(start, this.position - 1);
      const next = this.record[this.position];
      if (
        (character === escape && next === quote) ||
        (character === escapeEscape && next === escape)
      ) {
        value += this.record[this.position++];
      } else if (character !== quote) {
        if (next !== undefined || this.nextLine) value += character;
      } else if (next === quote) {
        // Where quotes are not escaped by doubling, the first of two is plain text.
        value += quote;
      } else {
        const afterQuote = this.position;
        this.skipSpaces();
        if (this.atFieldEnd()) return value || emptyValue;
        if (strayQuotes === 'BACK_TO_DELIMITER') {
          const pieces = value.split(delimiter);
          value = pieces.pop()!;
          earlier.push(...pieces);
        } else {
          value += this.record.slice(afterQuote - 1, this.position);
          if (strayQuotes !== 'STOP_AT_CLOSING_QUOTE') return this.afterStrayQuote(value);
        }
      }
      start = this.position;
    }
  }

  private extendRecord(): boolean {
    const more = this.nextLine?.();
    if (more !== undefined) this.record += more;
    return more !== undefined;
  }

  private afterStrayQuote(value: string): string {
    const { strayQuotes, quote, nullValue } = this.dialect;
    if (strayQuotes === 'RAISE_ERROR') throw this.failure('has a quote that is not escaped');

    const text = this.upToDelimiter(quote + value);
    return strayQuotes === 'SKIP_VALUE' ? nullValue : text;
  }

  private failure(problem: string): Error {
    const message = `This CSV record ${problem}: ${excerpt(this.record)}`;
    return sparkError(SparkRuntimeException, 'MALFORMED_CSV_RECORD', message);
  }
}
