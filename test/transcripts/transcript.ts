/** Reads a transcript, and reduces a shell's output to what a transcript records. */

export interface Entry {
  flags: string[];
  code: string;
  expected: string[];
}

const VOLATILE: [RegExp, string][] = [
  [/\bres\d+\b/g, 'res'],
  [/\w+RDD\[\d+\] at \S+ at \S+:\d+/g, 'RDD'],
  [/(?<=[\w;$])@[0-9a-f]{4,8}\b/g, '@HASH'],
  [/[\w.$]*\$Lambda[\w$/]*@HASH|<function\d+>/g, 'FUNCTION'],
  [/(?<=UserDefinedFunction =).*/g, ' FUNCTION'],
  [/ +\t/g, '\t'],
  [/\(id: \d+,/g, '(id: N,'],
  [/\bBroadcast\(\d+\)/g, 'Broadcast(N)'],
  [/(?<=\w)#\d+L?\b/g, '#N'],
  [/\bsql\.classic\./g, 'sql.'],
];

export function parseTranscript(text: string): Entry[] {
  const [, ...blocks] = text.split(/^### entry/m);
  return blocks.map((block) => {
    const [head, output = ''] = block.split(/^### output\n/m);
    const [flags, ...code] = head.split('\n');
    return {
      flags: flags.trim().split(' '),
      code: code.join('\n').trim(),
      expected: output.split('\n').filter((line) => line !== ''),
    };
  });
}

/** An error ends the output, as `! KEY`: its condition, else its class, or COMPILE. */
function errorKey(line: string, isSql: boolean): string | undefined {
  if (!isSql && /^\s*(\S+:\d+(:\d+)?: )?error: /.test(line)) return 'COMPILE';
  const exception = /^(?:[a-z]\w*\.)*([A-Z][\w$]*(?:Exception|Error))(?::|$)/.exec(line)?.[1];
  const condition = /\[([A-Z_][A-Z0-9_]+)(?:\.[A-Z0-9_.]+)?\](?= |$)/.exec(line);
  if (condition && (exception || (isSql && condition.index === 0 && line.includes(' ')))) {
    return condition[1];
  }
  if (exception === 'SparkException' && line.includes('Task not serializable')) {
    return 'NotSerializable';
  }
  return exception?.replace(/^Extended/, '');
}

export function normalise(output: string, isSql: boolean): string[] {
  const lines: string[] = [];
  for (const raw of output.split('\n')) {
    const line = raw.trimEnd();
    if (line === '' || /^(WARN\b|warning:)/.test(line)) continue;
    const key = errorKey(line, isSql);
    if (key) return [`! ${key}`];
    lines.push(VOLATILE.reduce((text, [pattern, fixed]) => text.replace(pattern, fixed), line));
  }
  return lines;
}

/** Puts output in the form in which the entry's flags say that it is compared. */
export function comparable(lines: string[], flags: string[]): string[] {
  if (lines.at(-1)?.startsWith('! ')) return lines.slice(-1);
  if (flags.includes('setup')) return [];
  if (flags.includes('unordered')) return lines.toSorted();
  if (flags.includes('anyorder')) return (lines.join(' ').match(/[^\s,()]+/g) ?? []).sort();
  return lines;
}
