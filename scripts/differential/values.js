/** Edge values by kind, as SQL. The first of each kind has its type, which NULL is cast to. */
const list = (text) => text.trim().split(/\s*(?:;|\n)\s*/);
const quoted = (text) => text.split('|').map((item) => `'${item}'`);
const casts = (type, text) => list(text).map((item) => `CAST('${item}' AS ${type})`);
const kind = (type, values) => ({ type, values });

export const VALUES = {
  boolean: kind('BOOLEAN', ['true', 'false']),
  byte: kind('TINYINT', list('0Y; 1Y; -1Y; 7Y; 127Y; -128Y')),
  short: kind('SMALLINT', list('0S; 3S; -1S; 255S; 32767S; -32768S')),
  int: kind('INT', list('0; 1; -1; 2; 15; -25; 100; 1999; 65536; 2147483647; -2147483648')),
  small: kind('INT', list('0; 1; 1; 2; 2; 3; 4; 5; 10; 12; 31; -1; -2; -7')),
  long: kind(
    'BIGINT',
    list(
      '0L; 1L; -1L; 42L; 4294967296L; 1600000000L; 9007199254740993L; 9223372036854775807L; -9223372036854775808L',
    ),
  ),
  float: kind(
    'FLOAT',
    casts('FLOAT', '0; -0.0; 1.1; -2.5; 0.1; 16777217; 3.4E38; 1E-10; NaN; Infinity'),
  ),
  double: kind(
    'DOUBLE',
    casts(
      'DOUBLE',
      '0; -0.0; 1; 0.5; -1.5; 2.5; 2.675; 0.1; -0.3; 123.456; 1E7; 1E-4; 3E9; 1E19; 1.7E308; NaN; Infinity; -Infinity',
    ),
  ),
  decimal: kind(
    'DECIMAL(10,2)',
    casts('DECIMAL(10,2)', '0; 1; -1.5; 2.5; 0.05; 3.33; 1234.56; 99999999.99; -0.01'),
  ),
  fraction: kind('DECIMAL(8,8)', casts('DECIMAL(8,8)', '0; 0.5; -0.00000001; 0.99999999; 0.125')),
  wide: kind(
    'DECIMAL(38,18)',
    casts(
      'DECIMAL(38,18)',
      '0; 1; -3; 0.000000000000000005; 12345.678901234567890123; 99999999999999999999.999999999999999999',
    ),
  ),
  string: kind(
    'STRING',
    quoted("|a|abc|ABC def| padded |a,b,,c|héllo wörld|中文字|😀x|%_|ß İ|aaa|x\\'y|1|a.b.c"),
  ),
  numeral: kind(
    'STRING',
    quoted(
      '0|1|-7| 12 |+5|1.5|-0.5|.5|1.|1e3|1E-2|300|2147483648|1d|0x1F|NaN|inf|true|n|abc||1,000|007',
    ),
  ),
  timeText: kind(
    'STRING',
    quoted(
      '2020-02-29|2021-02-29|2020-1-5|2020|2020-07|2021-03-14 02:30:00|2021-11-07 01:30:00|2020-01-01T10:00:00Z|' +
        '2020-01-01 10:00:00.123456789+05:30|1582-10-10 1:2:3|0001-01-01|+12345-01-01|2020-01-01 25:00:00|2020-01-01T|' +
        ' 1999-12-31 23:59:59 |2020-06-01 12:00:00 Asia/Tokyo|20200101|01/02/2020|5 Mar 2021|2020-01-01 10|',
    ),
  ),
  binary: kind('BINARY', list("X''; X'00'; X'616263'; X'C3A9'; X'7F01'")),
  date: kind(
    'DATE',
    list(
      '1970-01-01; 1969-12-31; 2020-02-29; 2021-01-31; 2021-03-14; 2021-01-03; 1582-10-10; 0001-01-01; 9999-12-31',
    ).map((text) => `DATE'${text}'`),
  ),
  timestamp: kind(
    'TIMESTAMP',
    list(`1970-01-01 00:00:00Z; 1969-12-31 23:59:59.999999Z; 2021-03-13 02:30:00; 2021-11-07 01:30:00-08:00
      2020-02-29 12:00:00.5; 2021-01-31 23:59:59; 1800-06-15 08:00:00; 9999-12-31 00:00:00.000001`).map(
      (text) => `TIMESTAMP'${text}'`,
    ),
  ),
  local: kind(
    'TIMESTAMP_NTZ',
    list(
      '1970-01-01 00:00:00; 1960-05-05 05:05:05.05; 2021-03-14 02:30:00; 2021-11-07 01:30:00; 2024-12-30 13:00:00',
    ).map((text) => `TIMESTAMP_NTZ'${text}'`),
  ),
  months: kind(
    'INTERVAL YEAR TO MONTH',
    list('0-0; 0-1; -1-1; 100-11; 178956970-7').map((text) => `INTERVAL '${text}' YEAR TO MONTH`),
  ),
  duration: kind(
    'INTERVAL DAY TO SECOND',
    list('0 00:00:00; 1 00:00:00; -0 00:00:00.000001; 0 23:59:59.5; -40 05:06:07.089').map(
      (text) => `INTERVAL '${text}' DAY TO SECOND`,
    ),
  ),
  days: kind(
    'INTERVAL DAY',
    list('0; 1; -30; 365').map((text) => `INTERVAL '${text}' DAY`),
  ),
  ints: kind('ARRAY<INT>', [
    'CAST(array() AS ARRAY<INT>)',
    ...list('array(1); array(3, 1, 2); array(1, NULL, 1); array(2, 2, -5, 0)'),
  ]),
  doubles: kind(
    'ARRAY<DOUBLE>',
    list("array(0D, -0D); array(double('NaN'), 1D, double('NaN')); array(2.5D, NULL)"),
  ),
  strings: kind(
    'ARRAY<STRING>',
    list("array('a'); array('b', 'A', ''); array('x', NULL, 'x'); array('1', '2')"),
  ),
  map: kind('MAP<STRING,INT>', list("map('a', 1); map('b', 2, 'a', NULL); map('', 0, 'abc', -1)")),
  struct: kind(
    'STRUCT<a:INT,b:STRING>',
    list("1, 'x'; 1, string(NULL); int(NULL), 'y'; 2, ''").map(
      (pair) => `named_struct('a', ${pair.replace(', ', ", 'b', ")})`,
    ),
  ),
  zone: kind(
    'STRING',
    quoted(
      'UTC|Asia/Kolkata|America/New_York|+01:00|GMT-3|PST|Australia/Lord_Howe|Europe/London|utc|Nowhere',
    ),
  ),
  unit: kind('STRING', quoted('year|YY|quarter|MM|week|day|hour|minute|second|millisecond|era')),
  pattern: kind(
    'STRING',
    quoted(
      'yyyy-MM-dd|yyyy-M-d|yyyyMMdd|MM/dd/yyyy|d MMM yyyy|yyyy-MM-dd HH:mm:ss|yyyy[-MM[-dd]]|yy DDD|EEEE MMMM G|h:mm a|' +
        "yyyy-MM-dd\\'T\\'HH:mm:ssXXX|yyyy-MM-dd HH:mm:ss.SSSSSSSSSXXX|k K Q QQQ F|z zzzz VV|Z ZZZZ O x|YYYY|yyyy-MM-dd HH|ddd|b",
    ),
  ),
  regex: kind('STRING', quoted('a|.|^a|(a)(b)?|[a-c]+|\\\\s+|,|(?i)B|(?<=a).|\\\\w*|')),
  like: kind('STRING', quoted('%|_|a%|%b%|_bc|\\\\%\\\\_|')),
  json: kind(
    'STRING',
    quoted('{"a":1}|{"a":[1,2],"b":{"c":"x"}}|{"a":1.50,"b":null}|[1,2]|{"a":"2"}|{a}|'),
  ),
};

/** Words that a template needs in place, and that cannot be columns. */
export const WORDS = {
  TYPE: list(`BOOLEAN; TINYINT; SMALLINT; INT; BIGINT; FLOAT; DOUBLE; DECIMAL(5,2); DECIMAL(20,0); DECIMAL(38,10); STRING; STRING
    BINARY; DATE; TIMESTAMP; TIMESTAMP_NTZ; INTERVAL MONTH; INTERVAL HOUR TO MINUTE; INTERVAL SECOND; ARRAY<STRING>; ARRAY<TINYINT>`),
  ARITHMETIC: list('+; -; *; /; %; div'),
  COMPARISON: list('=; <>; <; <=; >; >=; <=>'),
  SCALE: list('0; 1; 2; 5; -1; -2; -10; 20'),
  FIELD: list(
    'YEAR; YEAROFWEEK; QUARTER; MONTH; WEEK; DAY; DOW; DOW_ISO; DOY; HOUR; MINUTE; SECOND',
  ),
  UNIT: list('YEAR; QUARTER; MONTH; WEEK; DAY; HOUR; MINUTE; SECOND; MILLISECOND; MICROSECOND'),
  FORMAT: quoted('999|000|9,999.99|0,000.0|S999.99|$99.9MI|999PR|MI9999|.99|9.|S$9,990D00|99S'),
  REGEX: quoted('[a-c]$|\\\\bd\\\\w+|(?i)abc|\\\\s+$|(a)(b)?|[^a-z]'),
  PATTERN: quoted('yyyy-MM-dd|yyyyMMdd|yyyy-M-d|MM/dd/yyyy|yyyy-MM-dd HH:mm:ss|yyyy-MM|d MMM yyyy'),
  DIRECTION: list('ASC; DESC; ASC NULLS LAST; DESC NULLS FIRST'),
  JOIN: list('INNER; LEFT; RIGHT; FULL'),
  SET: list('UNION; UNION ALL; INTERSECT; EXCEPT; INTERSECT ALL; EXCEPT ALL'),
};

const integral = ['byte', 'short', 'int', 'long', 'small'];
const number = [...integral, 'float', 'double', 'decimal', 'fraction', 'wide'];
const time = ['date', 'timestamp', 'local'];
const interval = ['months', 'duration', 'days'];
const array = ['ints', 'doubles', 'strings'];
const simple = [
  ...number,
  ...time,
  ...interval,
  'boolean',
  'string',
  'numeral',
  'timeText',
  'binary',
];

export const GROUPS = {
  integral,
  number,
  time,
  interval,
  array,
  simple,
  any: [...simple, ...array, 'map', 'struct'],
};
