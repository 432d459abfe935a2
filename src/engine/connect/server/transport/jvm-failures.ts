/**
 * Spark's JVM client ignores an error's message. It writes its own from the condition and named
 * parameters, and fails with INTERNAL_ERROR if it lacks one. Our errors have only a message.
 */
import type { Failure } from '../../protocol/failures.js';

const ANALYSIS = 'org.apache.spark.sql.AnalysisException';
/** The one class whose message the client keeps beside a condition. */
const GENERAL = 'org.apache.spark.SparkException';
const LONGEST_PARSED = 500;
const ANSI_SETTING = '"spark.sql.ansi.enabled"';

/** Parameters that our messages leave out. The client ignores those that it does not need. */
const FIXED = {
  config: ANSI_SETTING,
  ansiConfig: ANSI_SETTING,
  searchPath: 'the current database',
  error: 'end of input',
  hint: '',
  alternative: '',
};

const firstName = (parameter: string): RegExp =>
  new RegExp(`(?<${parameter}>\`[^\`]*\`(\\.\`[^\`]*\`)*)`);

/** How to read the parameters of the commonest conditions from our messages. */
const PARAMETERS = new Map([
  ['UNRESOLVED_COLUMN.WITH_SUGGESTION', /(?<objectName>`.*`)\. [^`]*(?<proposal>`.*`)/],
  ['UNRESOLVED_COLUMN.WITHOUT_SUGGESTION', firstName('objectName')],
  ['AMBIGUOUS_REFERENCE', /(?<name>`.*`) could mean any of (?<referenceNames>`.*`)/],
  ['UNRESOLVED_ROUTINE', firstName('routineName')],
  ['TABLE_OR_VIEW_NOT_FOUND', firstName('relationName')],
  ['TABLE_OR_VIEW_ALREADY_EXISTS', firstName('relationName')],
  ['TEMP_TABLE_OR_VIEW_ALREADY_EXISTS', firstName('relationName')],
  ['SCHEMA_NOT_FOUND', firstName('schemaName')],
  ['SCHEMA_ALREADY_EXISTS', firstName('schemaName')],
  ['PATH_NOT_FOUND', /(?<path>\w+:\/.*)\.$/],
  ['PATH_ALREADY_EXISTS', /(?<outputPath>\w+:\/\S*[^\s.])/],
  ['PARSE_SYNTAX_ERROR', /ends too early|(?<error>'.*')/],
  ['DIVIDE_BY_ZERO', /^/],
  ['ARITHMETIC_OVERFLOW', /\] (?<message>[^.]*)/],
  [
    'CAST_INVALID_INPUT',
    /(?<sourceType>"[^"]*") value (?<expression>.*) is not a valid (?<targetType>"[^"]*")/,
  ],
]);

export function isJvmClient(clientType = ''): boolean {
  return /\bscala\//.test(clientType);
}

/** The other errors keep their message, which starts with the condition, and either their class or their condition. */
export function forJvmClient(failure: Failure): Failure {
  const { classes, message, condition = '' } = failure;
  const match = message.length <= LONGEST_PARSED && PARAMETERS.get(condition)?.exec(message);
  if (match) {
    const found = Object.entries(match.groups ?? {}).filter(([, value]) => value !== undefined);
    return { ...failure, parameters: { ...FIXED, ...Object.fromEntries(found) } };
  }
  if (classes.includes(ANALYSIS)) {
    return { classes: classes.slice(classes.indexOf(ANALYSIS)), message };
  }
  return condition ? { classes: [GENERAL], message, condition } : failure;
}
