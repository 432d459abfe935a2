import { expect, it } from 'vitest';
import { resolvePath } from '../../../src/engine/io/paths.js';
import { mergeOptions } from '../../../src/engine/sources/options.js';
import { keepStorageOptions } from '../../../src/engine/systems/hadoop/settings.js';
import { brokersOf } from '../../../src/engine/systems/kafka/brokers.js';
import { metastoreAddress } from '../../../src/engine/systems/metastore/address.js';
import {
  AnswerReader,
  encodeCall,
} from '../../../src/engine/systems/metastore/client/binary-protocol.js';
import {
  int,
  patch,
  struct,
  text,
  textMap,
  texts,
} from '../../../src/engine/systems/metastore/thrift.js';
import { locate } from '../../../src/engine/systems/storage/location.js';

function storeAt(uri: string, settings: Record<string, string>) {
  keepStorageOptions(uri, mergeOptions(settings));
  return locate(uri).store;
}

it('gives a remote path one spelling', () => {
  expect(resolvePath('HDFS:// nn:9000//a/./b/../c/')).toBe('hdfs://nn:9000/a/c');
  expect(resolvePath('s3a://bucket')).toBe('s3a://bucket/');
  expect(['t', '/t', 'file:/t'].map((path) => resolvePath(path, 's3a://b/db'))).toEqual([
    's3a://b/db/t',
    's3a://b/t',
    '/t',
  ]);
});

it.each([
  ['hdfs://one:9000/a', {}, 'http://one:9870'],
  ['hdfs://two:9000/a', { 'dfs.namenode.http-address': '0.0.0.0:50070' }, 'http://two:50070'],
  [
    'hdfs://three:9000/a',
    { 'fs.defaultFS': 'hdfs://other:9000', 'dfs.namenode.http-address': 'other:1' },
    'http://three:1',
  ],
  ['swebhdfs://four:5/a', {}, 'https://four:5'],
])('finds WebHDFS for %s', (uri, settings, origin) => {
  expect(storeAt(uri, settings)).toMatchObject({ origins: [origin] });
});

it("lets a bucket's own settings win", () => {
  const store = storeAt('s3n://logs/a', {
    'fs.s3a.endpoint': 'common',
    'fs.s3a.bucket.logs.endpoint': 'own',
    'fs.s3n.awsAccessKeyId': 'old',
  });
  expect(store.kind === 's3' && Object.fromEntries(store.settings)).toMatchObject({
    endpoint: 'own',
    'access.key': 'old',
  });
});

it("reads Kafka's JAAS line", () => {
  const { sasl } = brokersOf(
    mergeOptions({
      'kafka.bootstrap.servers': 'SASL_SSL://k:9093',
      'kafka.security.protocol': 'SASL_SSL',
      'kafka.sasl.mechanism': 'SCRAM-SHA-512',
      'kafka.sasl.jaas.config': 'Module required username=ann password="a\\"b; c";',
    }),
  );
  expect(sasl).toEqual({ mechanism: 'scram-sha-512', username: 'ann', password: 'a"b; c' });
});

it('tells a metastore from a database that only Hive can open', () => {
  const address = (settings: Record<string, string>) => metastoreAddress(mergeOptions(settings));
  expect(address({ 'hive.metastore.uris': 'thrift://a, thrift://b:1' })?.servers).toEqual([
    'a:9083',
    'b:1',
  ]);
  expect(address({ 'javax.jdo.option.ConnectionURL': 'jdbc:derby:metastore_db' })).toBeUndefined();
  expect(() => address({ 'javax.jdo.option.ConnectionURL': 'jdbc:mysql://db/hive' })).toThrow(
    'hive --service metastore',
  );
});

it('reads Thrift in any pieces, and fails on a message that is cut short', async () => {
  const fields = {
    1: text('é'),
    3: struct({ 2: texts(['a', '']), 9: textMap({ k: 'v' }) }),
    4: int(-1),
  };
  const read = (bytes: Buffer) =>
    new AnswerReader(
      (async function* () {
        for (const byte of bytes) yield Buffer.of(byte);
      })(),
    ).read();
  const message = encodeCall('call', fields);
  expect((await read(message)).fields).toEqual(fields);
  await expect(read(message.subarray(0, -1))).rejects.toThrow('ECONNRESET');
});

it('changes only what it means to in a stored table', () => {
  const stored = { 1: text('Theirs'), 9: textMap({ kept: '1', gone: '2' }), 20: int(7) };
  const [before, after] = [
    { 1: text('ours'), 9: textMap({ gone: '2' }) },
    { 1: text('ours'), 9: textMap({ added: '3' }) },
  ];
  expect(patch(stored, before, after)).toEqual({
    ...stored,
    9: textMap({ kept: '1', added: '3' }),
  });
});
