/** From a JDBC URL and a driver's properties to the settings of a connection. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { warn } from '../../runtime/output.js';
import { flagOption, integerOption, mergeOptions, textOption } from '../../sources/options.js';
import type { Options } from '../../sources/options.js';
import { settingsFrom } from '../../sql/functions/settings.js';
import { zoneOf } from '../../sql/functions/time/zones.js';
import { SQLException } from '../errors.js';
import type { TlsSettings } from '../tls.js';

export type Vendor = 'mysql' | 'postgresql';

export interface Target {
  readonly vendor: Vendor;
  /** For messages, as in `MySQL at db:3306`. */
  readonly label: string;
  readonly host: string;
  readonly port: number;
  readonly database?: string;
  readonly user?: string;
  readonly password?: string;
  readonly tls?: TlsSettings;
  /** The zone of the times that the server keeps without one. */
  readonly timeZone: string;
  readonly connectTimeoutMs: number;
  /** The longest that a statement may go without a reply; 0 for no limit. */
  readonly replyTimeoutMs: number;
  /** The driver's properties, for those that only one vendor has. */
  readonly properties: Options;
}

const PRODUCTS = {
  mysql: { name: 'MySQL', vendor: 'mysql', port: 3306, tls: 'preferred' },
  mariadb: { name: 'MariaDB', vendor: 'mysql', port: 3306, tls: 'disable' },
  postgresql: { name: 'PostgreSQL', vendor: 'postgresql', port: 5432, tls: 'prefer' },
} as const;

const URL_FORM =
  /^jdbc:\w+:\/\/(?:([^:@/?]*)(?::([^/?]*))?@)?(\[[\da-f:.]+\]|[\w.-]*)(?::(\d{1,5}))?(?:\/([^?]*))?(?:\?(.*))?$/is;
const CONNECT_TIMEOUT_MS = 15_000;

const TLS_MODES: readonly [RegExp, TlsSettings | undefined][] = [
  [/^disabled?$/, undefined],
  [/^(allow|prefer|preferred)$/, { verifies: 'nothing', isOptional: true }],
  [/^(required?|trust)$/, { verifies: 'nothing' }],
  [/^verify[-_]ca$/, { verifies: 'authority' }],
  [/^verify[-_](full|identity)$/, { verifies: 'host' }],
];

function namesPattern(names: string): RegExp {
  return new RegExp(`^(${names.trim().split(/\s+/).join('|')})$`, 'i');
}

const APPLIED = namesPattern(`user password ssl sslmode sslrootcert sslcert sslkey serverSslCert
  useSSL requireSSL verifyServerCertificate trustServerCertificate serverTimezone connectionTimeZone
  connectTimeout loginTimeout socketTimeout tinyInt1isBit yearIsDateType zeroDateTimeBehavior
  sessionVariables currentSchema options ApplicationName`);
/** They tune a Java driver, and change no result. */
const HARMLESS =
  namesPattern(`useUnicode character(Encoding|SetResults) autoReconnect\\w* \\w*Prep\\w*
  re[wW]riteBatched\\w+ allowPublicKeyRetrieval allowMultiQueries useCursorFetch default\\w*FetchSize
  failOverReadOnly maxReconnects tcpKeepAlive tcpNoDelay useCompression useLegacyDatetimeCode
  useJDBCCompliantTimezoneShift useOldAliasMetadataBehavior nullCatalogMeansCurrent stringtype
  permitMysqlScheme binaryTransfer protocolVersion readOnly`);
const NEEDS_JAVA = namesPattern(`\\w*(KeyStore|trustStore)\\w* sslfactory socketFactory
  sslhostnameverifier gss\\w+ kerberos\\w+ authenticationPlugin\\w* socksProxy\\w+`);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function queryProperties(query = ''): [string, string][] {
  const pairs = query.split('&').filter((pair) => pair !== '');
  return pairs.map((pair) => {
    const [name, ...value] = pair.split('=');
    return [name, value.length > 0 ? decoded(value.join('=')) : 'true'];
  });
}

function checkProperties(properties: Options): void {
  for (const name of properties.keys()) {
    if (NEEDS_JAVA.test(name)) {
      const advice = 'For TLS, name PEM files with sslrootcert, sslcert and sslkey.';
      throw unsupported(`the JDBC property ${name}`, advice);
    }
    if (APPLIED.test(name) || HARMLESS.test(name)) continue;
    // A name that is not a word may be the tail of a password with an & in it.
    warn(
      `The JDBC option ${/^[a-z.]+$/.test(name) ? name : 'given'} is unknown, and has no effect.`,
    );
  }
}

/** The mode that the flags of older drivers spell. */
function modeFromFlags(properties: Options): string | undefined {
  const isSet = (name: string): boolean => flagOption(properties, name);
  if (properties.has('ssl')) return isSet('ssl') ? 'verify-full' : undefined;
  if (!flagOption(properties, 'useSSL', true)) return 'disable';
  if (isSet('verifyServerCertificate')) return 'verify-ca';
  return isSet('useSSL') || isSet('requireSSL') ? 'require' : undefined;
}

function tlsOf(properties: Options, byDefault: string): TlsSettings | undefined {
  const mode = textOption(properties, 'sslmode') ?? modeFromFlags(properties) ?? byDefault;
  const found = TLS_MODES.find(([pattern]) => pattern.test(mode.toLowerCase()));
  if (!found) {
    const modes = 'disable, prefer, require, verify-ca or verify-full';
    throw new IllegalArgumentException(`sslmode is ${modes}, not "${mode}".`);
  }
  return (
    found[1] && {
      ...found[1],
      authorityFile: textOption(properties, 'sslrootcert', 'serverSslCert'),
      certificateFile: textOption(properties, 'sslcert'),
      keyFile: textOption(properties, 'sslkey'),
    }
  );
}

function timeZoneOf(properties: Options): string {
  const given = textOption(properties, 'connectionTimeZone', 'serverTimezone') ?? 'LOCAL';
  if (given === 'SERVER') throw unsupported('connectionTimeZone=SERVER', 'Name the zone.');
  return given === 'LOCAL' ? settingsFrom([]).timeZone : zoneOf(given).id;
}

/** No message quotes the URL, which may hold a password. */
export function targetOf(url: string, given: Options): Target {
  const scheme = /^jdbc:(\w+):/i.exec(url)?.[1].toLowerCase();
  if (!scheme) throw new SQLException('No suitable driver: a JDBC URL starts as jdbc:mysql://.');
  if (!Object.hasOwn(PRODUCTS, scheme)) {
    throw unsupported(`jdbc:${scheme} URLs`, 'It connects to MySQL, MariaDB and PostgreSQL.');
  }
  const product = PRODUCTS[scheme as keyof typeof PRODUCTS];
  const [isValid, user, password, address, portText, database, query] = URL_FORM.exec(url) ?? [];
  const port = Number(portText ?? product.port);
  if (!isValid || port > 65_535) {
    const form = `jdbc:${scheme}://host:port/database?name=value`;
    throw new SQLException(`The URL must have the form ${form}, with one host.`);
  }
  // As in the drivers: MySQL's lets the properties win, and PostgreSQL's the URL.
  const layers = [queryProperties(query), given];
  const properties = mergeOptions(...(product.vendor === 'mysql' ? layers : layers.reverse()));
  checkProperties(properties);
  const host = address || 'localhost';
  const unit = product.vendor === 'mysql' ? 1 : 1000;
  const timeout = (name: string): number => integerOption(properties, name, 0) * unit;
  return {
    vendor: product.vendor,
    label: `${product.name} at ${host}:${port}`,
    host: host.replace(/^\[|\]$/g, ''),
    port,
    database: database ? decoded(database) : undefined,
    user: textOption(properties, 'user') ?? (user && decoded(user)),
    password: textOption(properties, 'password') ?? (password && decoded(password)),
    tls: tlsOf(properties, product.tls),
    timeZone: timeZoneOf(properties),
    connectTimeoutMs: timeout('connectTimeout') || timeout('loginTimeout') || CONNECT_TIMEOUT_MS,
    replyTimeoutMs: timeout('socketTimeout'),
    properties,
  };
}
