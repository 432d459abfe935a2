import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { sparkError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import {
  characterOption,
  flagOption,
  integerOption,
  lineSeparatorOption,
  textOption,
} from '../options.js';
import type { Options } from '../options.js';

const QUOTE_HANDLINGS = [
  'STOP_AT_DELIMITER',
  'STOP_AT_CLOSING_QUOTE',
  'BACK_TO_DELIMITER',
  'SKIP_VALUE',
  'RAISE_ERROR',
] as const;

/** A character that is turned off is the empty string. */
export interface CsvDialect {
  readonly delimiter: string;
  readonly quote: string;
  readonly escape: string;
  /** What makes the escape character stand for itself. */
  readonly escapeEscape: string;
  readonly comment: string;
  readonly header: boolean;
  readonly multiLine: boolean;
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
  readonly nullValue: string;
  /** What `""` reads as. */
  readonly emptyValue: string;
  readonly strayQuotes: (typeof QUOTE_HANDLINGS)[number];
  readonly maxColumns: number;
  readonly maxFieldLength: number;
}

const DELIMITER_ESCAPES: Readonly<Record<string, string>> = {
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  '"': '"',
  "'": "'",
  '\\': '\\',
  u0000: '\0',
};

function delimiterOption(options: Options): string {
  const given = textOption(options, 'sep', 'delimiter') ?? ',';
  if (given === '') throw new IllegalArgumentException('The option sep cannot be empty.');
  return given.replace(/\\(u0000|.?)/gs, (written, name: string) => {
    if (Object.hasOwn(DELIMITER_ESCAPES, name)) return DELIMITER_ESCAPES[name];
    const message = `The option sep has the unknown escape ${written}. A backslash is written \\\\.`;
    const condition = 'INVALID_DELIMITER_VALUE.UNSUPPORTED_SPECIAL_CHARACTER';
    throw sparkError(SparkIllegalArgumentException, condition, message);
  });
}

function quoteHandlingOption(options: Options): CsvDialect['strayQuotes'] {
  const given = textOption(options, 'unescapedQuoteHandling') ?? QUOTE_HANDLINGS[0];
  const handling = QUOTE_HANDLINGS.find((name) => name === given.toUpperCase());
  if (handling) return handling;
  throw new IllegalArgumentException(
    `unescapedQuoteHandling is one of ${QUOTE_HANDLINGS.join(', ')}.`,
  );
}

/** Writing trims values by default, and reading does not. */
export function csvDialect(options: Options, isWriting = false): CsvDialect {
  const quote = characterOption(options, 'quote', '"');
  const escape = characterOption(options, 'escape', '\\');
  if ((lineSeparatorOption(options) ?? '').length > 2) {
    const message = 'For CSV, the option lineSep has one or two characters.';
    throw sparkError(SparkIllegalArgumentException, 'INVALID_LINE_SEPARATOR.TOO_LONG', message);
  }
  const maxFieldLength = integerOption(options, 'maxCharsPerColumn', -1);
  return {
    delimiter: delimiterOption(options),
    quote,
    escape,
    escapeEscape: characterOption(
      options,
      'charToEscapeQuoteEscaping',
      escape === quote ? '' : escape,
    ),
    comment: characterOption(options, 'comment'),
    header: flagOption(options, 'header'),
    multiLine: flagOption(options, 'multiLine'),
    trimsStart: flagOption(options, 'ignoreLeadingWhiteSpace', isWriting),
    trimsEnd: flagOption(options, 'ignoreTrailingWhiteSpace', isWriting),
    nullValue: textOption(options, 'nullValue') ?? '',
    emptyValue: textOption(options, 'emptyValue') ?? (isWriting ? '""' : ''),
    strayQuotes: quoteHandlingOption(options),
    maxColumns: integerOption(options, 'maxColumns', 20480),
    maxFieldLength: maxFieldLength < 0 ? Infinity : maxFieldLength,
  };
}
