import { percentEncode } from '../../io/paths.js';

export const NULL_PARTITION = '__HIVE_DEFAULT_PARTITION__';

/** Control characters, and what Hive escapes. The slash keeps every value inside its folder. */
const ESCAPED = /[^ -~\x80-\uffff]|["#%'*/:=?\\{[\]^]/g;

function escape(text: string): string {
  return text.replace(ESCAPED, percentEncode);
}

/** As in Hive, each escape is a character of its own, not a byte of UTF-8. */
function unescape(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** `year=2024/city=a%2Fb`. The empty string counts as NULL. */
export function partitionPath(
  names: readonly string[],
  values: readonly (string | null)[],
): string {
  const folders = values.map(
    (value, i) => `${escape(names[i])}=${escape(value || NULL_PARTITION)}`,
  );
  return folders.join('/');
}

export interface PartitionFolder {
  readonly name: string;
  readonly value: string | null;
}

export function parsePartitionFolder(folderName: string): PartitionFolder | undefined {
  const equals = folderName.indexOf('=');
  if (equals <= 0) return undefined;
  const value = unescape(folderName.slice(equals + 1));
  const name = unescape(folderName.slice(0, equals));
  return { name, value: value === NULL_PARTITION || value === '' ? null : value };
}
