/** Reads a URI by the rules of `java.net.URI`, which are stricter than a browser's. */
export interface Uri {
  readonly scheme?: string;
  readonly authority?: string;
  readonly userInfo?: string;
  readonly host?: string;
  readonly path?: string;
  readonly query?: string;
  readonly fragment?: string;
}

function charactersOr(extra: string): string {
  return `(?:[\\w!.~'()*${extra}-]|%[\\da-fA-F]{2}|[^\\0-\\x9f\\p{Z}])`;
}

const ANY_CHARACTER = charactersOr(';/?:@&=+$,\\[\\]');
const SCHEME = '(?<scheme>[a-zA-Z][a-zA-Z\\d+.-]*):';
const FRAGMENT = `(?:#(?<fragment>${ANY_CHARACTER}*))?$`;
const USER_INFO = `${charactersOr(';:&=+$,')}*`;
const IPV6 = '\\[[\\da-fA-F.]*:[\\da-fA-F:.]+(?:%[\\w.]+)?\\]';
const AUTHORITY = `//(?=.)(?<authority>(?:${USER_INFO}@)?${IPV6}(?::\\d*)?|${charactersOr(';:@&=+$,')}*)(?=[/?#]|$)`;
const PATH = `(?<path>${charactersOr(';/:@&=+$,')}*)`;
const LABEL_END = '(?:[a-zA-Z\\d-]*[a-zA-Z\\d])?';
const OCTET = '0*(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)';
const HOST_NAME = `[a-zA-Z\\d]${LABEL_END}\\.?|(?:[a-zA-Z\\d]${LABEL_END}\\.)+[a-zA-Z]${LABEL_END}\\.?`;

const PATTERNS = {
  opaque: `^${SCHEME}(?!/)${ANY_CHARACTER}+${FRAGMENT}`,
  hierarchical: `^(?:${SCHEME}(?=/)|(?![^/?#]*:))(?:${AUTHORITY}|(?!//))${PATH}(?:\\?(?<query>${ANY_CHARACTER}*))?${FRAGMENT}`,
  server: `^(?:(?<userInfo>${USER_INFO})@)?(?<host>${IPV6}|(?:${OCTET}\\.){3}${OCTET}|${HOST_NAME})(?::\\d{0,9})?$`,
};

/** The parser gives nothing for an invalid URI. */
export function uriParser(): (text: string) => Uri | undefined {
  const [opaque, hierarchical, server] = Object.values(PATTERNS).map(
    (source) => new RegExp(source, 'u'),
  );
  return (text) => {
    const parts = (opaque.exec(text) ?? hierarchical.exec(text))?.groups;
    if (!parts) return undefined;
    const { scheme, path, query, fragment } = parts;
    const authority = parts.authority || undefined;
    const named = authority === undefined ? undefined : server.exec(authority)?.groups;
    return {
      scheme,
      authority,
      userInfo: named?.userInfo,
      host: named?.host,
      path,
      query,
      fragment,
    };
  };
}
