import { compileJavaRegex } from '../../../../values/text/java-regex.js';
import { STRING } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { orNull, runtimeError } from '../../errors.js';
import { uriParser, type Uri } from './uri.js';

const PARTS = new Map<string, (uri: Uri) => string | undefined>([
  ['HOST', (uri) => uri.host],
  ['PATH', (uri) => uri.path],
  ['QUERY', (uri) => uri.query],
  ['REF', (uri) => uri.fragment],
  ['PROTOCOL', (uri) => uri.scheme],
  ['FILE', ({ path, query }) => (query === undefined ? path : `${path}?${query}`)],
  ['AUTHORITY', (uri) => uri.authority],
  ['USERINFO', (uri) => uri.userInfo],
]);

function urlPartReader(
  isStrict: boolean,
): (url: string, part: string, key?: string) => string | null {
  const parse = uriParser();
  return (url, part, key) => {
    if (key !== undefined && part !== 'QUERY') return null;
    const uri = parse(url);
    if (!uri && isStrict) {
      throw runtimeError(
        'illegalArgument',
        'INVALID_URL',
        `'${url}' is not a URL. \`try_parse_url\` gives NULL instead.`,
      );
    }
    const value = (uri && PARTS.get(part)?.(uri)) ?? null;
    if (key === undefined || value === null) return value;
    return compileJavaRegex(`(&|^)${key}=([^&]*)`).find(value)?.group(2) ?? null;
  };
}

function urlEncode(text: string): string {
  const escaped = (character: string) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  return text.replace(/[^\w.* -]+/g, escaped).replaceAll(' ', '+');
}

function urlDecode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) {
    const message = `'${text}' has a broken % escape. \`try_url_decode\` gives NULL instead.`;
    throw runtimeError('illegalArgument', 'CANNOT_DECODE_URL', message);
  }
  const unescaped = (escapes: string) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString();
  return text.replaceAll('+', ' ').replace(/(?:%..)+/g, unescaped);
}

const parsing = {
  parameters: { url: STRING, partToExtract: STRING, 'key?': STRING },
  strict: true,
  returns: STRING,
  nullable: true,
};
const coding = { parameters: { str: STRING }, returns: STRING, nullable: true };

export const urlFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...parsing,
    name: 'parse_url',
    help: `One part of a URL (${[...PARTS.keys()].join(', ')}), or one value of its query.`,
    kernel: ({ settings }) => urlPartReader(settings.ansi),
  }),
  scalar({
    ...parsing,
    name: 'try_parse_url',
    help: 'Like parse_url, but an invalid URL gives NULL.',
    kernel: () => urlPartReader(false),
  }),
  scalar({
    ...coding,
    name: 'url_encode',
    help: 'The text as a form value in a URL.',
    kernel: () => urlEncode,
  }),
  scalar({
    ...coding,
    name: 'url_decode',
    help: 'The text that a form value in a URL stands for.',
    kernel: () => urlDecode,
  }),
  scalar({
    ...coding,
    name: 'try_url_decode',
    help: 'Like url_decode, but a broken escape gives NULL.',
    kernel: () => orNull(urlDecode),
  }),
];
