/** From the `kafka.` options to the settings of a connection. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { integerOption, type Options } from '../../sources/options.js';
import type { TlsSettings } from '../tls.js';

export interface Brokers {
  readonly servers: readonly string[];
  readonly clientId: string;
  readonly tls?: TlsSettings;
  readonly sasl?: {
    readonly mechanism: 'plain' | 'scram-sha-256' | 'scram-sha-512';
    readonly username: string;
    readonly password: string;
  };
  readonly timeoutMs: number;
  readonly readsCommitted: boolean;
}

const SET_BY_SPARK =
  /^kafka\.((key|value)\.(de)?serializer|auto\.offset\.reset|enable\.auto\.commit)$/;
const NEEDS_JAVA = /^kafka\.(\S*\.class(es)?|transactional\.id)$/;

export function choice<T extends string>(options: Options, name: string, choices: readonly T[]): T {
  const value = options.get(name.toLowerCase())?.trim().toLowerCase() ?? choices[0];
  if (choices.includes(value as T)) return value as T;
  throw new IllegalArgumentException(`${name} is one of ${choices.join(', ')}, not "${value}".`);
}

function storeOf(
  options: Options,
  store: 'truststore' | 'keystore',
  inline: string,
): string | undefined {
  const file = options.get(`kafka.ssl.${store}.location`);
  if (file !== undefined && options.get(`kafka.ssl.${store}.type`)?.toUpperCase() !== 'PEM') {
    throw unsupported(
      `a Java ${store} for Kafka`,
      `Give a PEM file, and set kafka.ssl.${store}.type to PEM.`,
    );
  }
  return options.get(`kafka.ssl.${store}.${inline}`) ?? file;
}

function tlsOf(options: Options): TlsSettings {
  return {
    verifies:
      options.get('kafka.ssl.endpoint.identification.algorithm') === '' ? 'authority' : 'host',
    authorityFile: storeOf(options, 'truststore', 'certificates'),
    certificateFile: storeOf(options, 'keystore', 'certificate.chain'),
    keyFile: storeOf(options, 'keystore', 'key'),
  };
}

function saslOf(options: Options): Brokers['sasl'] {
  const mechanism = options.get('kafka.sasl.mechanism') ?? 'GSSAPI';
  if (!/^(PLAIN|SCRAM-SHA-(256|512))$/.test(mechanism)) {
    throw unsupported(
      `the SASL mechanism ${mechanism}`,
      'It has PLAIN, SCRAM-SHA-256 and SCRAM-SHA-512.',
    );
  }
  const pairs = options
    .get('kafka.sasl.jaas.config')
    ?.matchAll(/(\w+)\s*=\s*(?:(["'])((?:\\.|(?!\2).)*)\2|([^\s;]+))/g);
  const login = new Map(
    Array.from(pairs ?? [], (pair) => [pair[1], pair[4] ?? pair[3].replace(/\\(.)/g, '$1')]),
  );
  const [username, password] = [login.get('username'), login.get('password')];
  if (username === undefined || password === undefined) {
    throw new IllegalArgumentException(
      'kafka.sasl.jaas.config must give a username and a password.',
    );
  }
  return { mechanism: mechanism.toLowerCase() as 'plain', username, password };
}

export function brokersOf(options: Options): Brokers {
  for (const name of options.keys()) {
    if (SET_BY_SPARK.test(name)) {
      throw new IllegalArgumentException(`As in Spark, ${name} cannot be set.`);
    }
    if (NEEDS_JAVA.test(name)) throw unsupported(`the option ${name}`);
  }
  const servers = options
    .get('kafka.bootstrap.servers')
    ?.match(/[^\s,]+/g)
    ?.map((server) => server.replace(/^\w+:\/\//, ''));
  if (!servers?.every((server) => /^[\w.-]+:\d{1,5}$/.test(server))) {
    throw new IllegalArgumentException(
      'The option kafka.bootstrap.servers must list brokers as host:port.',
    );
  }
  const protocol = choice(options, 'kafka.security.protocol', [
    'plaintext',
    'ssl',
    'sasl_plaintext',
    'sasl_ssl',
  ]);
  return {
    servers,
    clientId: options.get('kafka.client.id') ?? 'sparklet',
    tls: protocol.endsWith('ssl') ? tlsOf(options) : undefined,
    sasl: protocol.startsWith('sasl') ? saslOf(options) : undefined,
    timeoutMs: integerOption(options, 'kafka.request.timeout.ms', 30_000),
    readsCommitted:
      choice(options, 'kafka.isolation.level', ['read_uncommitted', 'read_committed']) ===
      'read_committed',
  };
}
