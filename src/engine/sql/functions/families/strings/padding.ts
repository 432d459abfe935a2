import { BINARY, INT, STRING } from '../../../types/data-type.js';
import { scalar, type Call, type FunctionDefinition } from '../../definition.js';
import { literal } from '../../nodes.js';
import { isEnabled } from '../../settings.js';
import { unlessNull } from '../data-support/sql-fragments.js';

function trimming(name: string, side: string, where: string): FunctionDefinition[] {
  const common = {
    name,
    help: `The text without spaces, or the given characters, at ${where}.`,
    returns: STRING,
  };
  return [
    scalar({ ...common, parameters: { str: STRING }, sql: ([text]) => `${name}(${text}, ' ')` }),
    scalar({
      ...common,
      parameters: { trimStr: STRING, str: STRING },
      display: ([characters, text]) => `TRIM(${side} ${characters} FROM ${text})`,
      sql: ([characters, text]) => `${name}(${text}, ${characters})`,
    }),
  ];
}

function padsBytes({ types: [value, , pad = BINARY], settings }: Call): boolean {
  const isLegacy = isEnabled(settings, 'spark.sql.legacy.lpadRpadAlwaysReturnString');
  return value.kind === 'binary' && pad.kind === 'binary' && !isLegacy;
}

function padding(name: 'lpad' | 'rpad', side: string): FunctionDefinition[] {
  const common = { name, help: `The value padded on the ${side}, or cut, to len characters.` };
  return [
    scalar({
      ...common,
      when: padsBytes,
      parameters: { str: BINARY, len: INT, 'pad?': BINARY },
      defaults: { pad: literal(new Uint8Array(1), BINARY) },
      returns: BINARY,
      nullable: true,
      kernel: () => (bytes: Uint8Array, length: number, pad: Uint8Array) => {
        if (length <= bytes.length || pad.length === 0) return bytes.slice(0, Math.max(length, 0));
        const filling = Buffer.alloc(length - bytes.length, pad);
        return Buffer.concat(name === 'lpad' ? [filling, bytes] : [bytes, filling]);
      },
    }),
    scalar({
      ...common,
      parameters: { str: STRING, len: INT, 'pad?': STRING },
      defaults: { pad: literal(' ', STRING) },
      returns: STRING,
      sql: ([text, length, pad]) =>
        unlessNull(
          [length],
          `CASE WHEN ${pad} = '' THEN left(${text}, greatest(${length}, 0)) ELSE ${name}(${text}, ${length}, ${pad}) END`,
        ),
    }),
  ];
}

export const paddingFunctions: readonly FunctionDefinition[] = [
  ...trimming('trim', 'BOTH', 'both ends'),
  ...trimming('ltrim', 'LEADING', 'its start'),
  ...trimming('rtrim', 'TRAILING', 'its end'),
  scalar({
    name: 'btrim',
    help: 'The text without spaces, or the given characters, at both ends.',
    parameters: { str: STRING, 'trimStr?': STRING },
    returns: STRING,
    sql: ([text, characters = "' '"]) => `trim(${text}, ${characters})`,
  }),
  ...padding('lpad', 'left'),
  ...padding('rpad', 'right'),
  scalar({
    name: 'repeat',
    help: 'The text n times over.',
    parameters: { str: STRING, n: INT },
    returns: STRING,
    sql: ([text, count]) => `repeat(${text}, ${count})`,
  }),
  scalar({
    name: 'space',
    help: 'A text of n spaces.',
    parameters: { n: INT },
    returns: STRING,
    sql: ([count]) => `repeat(' ', ${count})`,
  }),
];
