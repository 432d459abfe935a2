import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { flagOption, textOption, type Options } from '../../sources/options.js';
import { hadoopUser } from '../hadoop/remote-paths.js';
import type { MetastoreAddress } from './client/operations.js';

const DEFAULT_PORT = 9083;
const OTHER_TRANSPORTS = [
  'sasl.enabled',
  'use.SSL',
  'thrift.framed.transport.enabled',
  'thrift.compact.protocol.enabled',
];

function serverOf(uri: string): string {
  const url = URL.canParse(uri) ? new URL(uri) : undefined;
  if (url?.protocol === 'thrift:' && url.hostname) {
    return `${url.hostname}:${url.port || DEFAULT_PORT}`;
  }
  throw new IllegalArgumentException(`hive.metastore.uris takes thrift://host:port, not "${uri}".`);
}

function timeoutOf(settings: Options): number {
  const text = settings.get('hive.metastore.client.socket.timeout') ?? '600';
  const [, count, unit = 's'] = /^(\d+)\s*(ms|s|m)?[a-z]*$/.exec(text) ?? [];
  if (count) return Number(count) * { ms: 1, s: 1000, m: 60_000 }[unit as 's'];
  throw new IllegalArgumentException(
    `hive.metastore.client.socket.timeout is no duration: ${text}`,
  );
}

/** Undefined where the settings name no metastore of their own. */
export function metastoreAddress(settings: Options): MetastoreAddress | undefined {
  const uris = settings.get('hive.metastore.uris')?.match(/[^\s,]+/g);
  if (!uris) {
    if (/^jdbc:(?!derby)/.test(textOption(settings, 'javax.jdo.option.ConnectionURL') ?? '')) {
      const advice = 'Run `hive --service metastore`, and name it in hive.metastore.uris.';
      throw unsupported("opening the metastore's own database, as hive-site.xml asks", advice);
    }
    return undefined;
  }
  const refused = OTHER_TRANSPORTS.find((key) => flagOption(settings, `hive.metastore.${key}`));
  if (refused) throw unsupported(`hive.metastore.${refused}`);
  return { servers: uris.map(serverOf), user: hadoopUser(), timeoutMs: timeoutOf(settings) };
}
