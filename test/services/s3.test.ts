import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { checkScala, confArguments } from '../support/live-shell.js';
import { S3_LOGIN, startS3 } from './servers/s3.js';
import { startRelay } from './support/relay.js';
import { LOOPBACK, useServer } from './support/server.js';
import { STORAGE_CHECKS, storageSetUp } from './support/storage-checks.js';

const s3 = useServer(async (sandbox) => ({ ...(await startS3(sandbox)), sandbox }));
const { accessKeyId, secretAccessKey } = S3_LOGIN;
const setUp = storageSetUp('s3a://data/work');

function withEndpoint(port: number, settings: Record<string, string | number> = {}) {
  const all = Object.entries({ endpoint: `http://${LOOPBACK}:${port}`, ...settings });
  return {
    args: confArguments(
      Object.fromEntries(all.map(([key, value]) => [`spark.hadoop.fs.s3a.${key}`, value])),
    ),
  };
}

function withLogin(port: number, settings: Record<string, string | number> = {}) {
  return withEndpoint(port, {
    'access.key': accessKeyId,
    'secret.key': secretAccessKey,
    'multipart.size': '5M',
    ...settings,
  });
}

it('reads and writes as on the local disk, past one page of keys and one part of an upload', async () => {
  const relay = await startRelay(s3.port);
  await checkScala(setUp, STORAGE_CHECKS, withLogin(relay.port, { 'paging.maximum': 5 }));
  expect(relay.sent).toMatch(/continuation-token=/);
  expect(relay.sent).toMatch(/partNumber=3/);
});

it('fetches only the Parquet columns and row groups that a query reads', async () => {
  const wide =
    'spark.range(600000).selectExpr("id", "int(id % 3) AS small", "md5(string(id)) AS wide").coalesce(1)';
  await checkScala(setUp, [[`${wide}.write.parquet(root + "/wide")`, '']], withLogin(s3.port));
  const bytesFor = async (query: string, expected: string) => {
    const relay = await startRelay(s3.port);
    await checkScala(
      setUp,
      [[`spark.read.parquet(root + "/wide").${query}`, expected]],
      withLogin(relay.port),
    );
    return relay.receivedBytes;
  };
  const all = await bytesFor('agg(countDistinct("wide")).first', '[600000]');
  expect(await bytesFor('count', '600000')).toBeLessThan(all / 50);
  expect(await bytesFor('where("small = 2").count', '200000')).toBeLessThan(all / 20);
  expect(await bytesFor('head(2).last', '[1,1,c4ca4238a0b923820dcc509a6f75849b]')).toBeLessThan(
    all / 2,
  );
});

it('keeps the old data when an overwrite fails on its way to the server', async () => {
  await checkScala(setUp, [['people.write.json(root + "/kept")', '']], withLogin(s3.port));
  const relay = await startRelay(s3.port, { cutOn: /^PUT \S*(k%3D2|partNumber=2)/ });
  await checkScala(
    setUp,
    [
      [
        'spark.range(4).selectExpr("id", "id AS k").write.partitionBy("k").mode("overwrite").json(root + "/kept")',
        /S3 at 127.0.0.1:\d+: the connection was lost/,
      ],
      [
        'spark.range(400000).selectExpr("md5(string(id))").coalesce(1).write.mode("overwrite").json(root + "/kept")',
        /the connection was lost/,
      ],
      ['rows(spark.read.json(root + "/kept").select("id"))', '[1] [2] [3]'],
    ],
    withLogin(relay.port),
  );
  expect(await (await s3.request('data?uploads')).text()).not.toContain('<UploadId>');
});

it('never takes a broken download for the end of a file, or for a corrupt one', async () => {
  await s3.request('data/long.txt', { method: 'PUT', body: 'a line\n'.repeat(500_000) });
  const relay = await startRelay(s3.port, { cutAfter: 600_000 });
  await checkScala(
    '',
    [
      [
        'spark.read.option("ignoreCorruptFiles", true).text("s3a://data/long.txt").count',
        /S3 at 127.0.0.1:\d+: the connection was lost/,
      ],
      ['sc.textFile("s3a://data/long.txt", 1).count', /the connection was lost/],
    ],
    withLogin(relay.port),
  );
});

it('finds credentials in the settings, the environment and the profile', async () => {
  await s3.request('data/hello.txt', { method: 'PUT', body: 'hello' });
  const read = (scheme = 's3a') => `sc.textFile("${scheme}://data/hello.txt").first`;
  const set = (key: string, value: string) =>
    `sc.hadoopConfiguration.set("fs.s3a.${key}", "${value}")`;
  const printed = await checkScala(
    '',
    [
      [read(), /no credentials for the bucket data/],
      [
        `${set('access.key', accessKeyId)}; ${set('secret.key', 'wrong-guess')}; ${read()}`,
        /S3 at 127.0.0.1:\d+, for data.hello.txt: SignatureDoesNotMatch/,
      ],
      [
        `spark.read.option("fs.s3a.secret.key", "${secretAccessKey}").textFile("s3a://data/hello.txt").first`,
        'hello',
      ],
      [`${set('secret.key', secretAccessKey)}; spark.read.text("s3a://absent/a")`, /NoSuchBucket/],
    ],
    withEndpoint(s3.port),
  );
  expect(printed).not.toContain('wrong-guess');
  const env = { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey };
  await checkScala(
    '',
    [
      [read('s3'), 'hello'],
      [read('s3n'), 'hello'],
    ],
    { ...withEndpoint(s3.port), env },
  );
  const profiles = `[default]\naws_access_key_id = other\n[work]\naws_access_key_id = ${accessKeyId}\naws_secret_access_key=${secretAccessKey}\n`;
  const profile = {
    AWS_PROFILE: 'work',
    AWS_SHARED_CREDENTIALS_FILE: s3.sandbox.write('credentials', profiles),
  };
  await checkScala('', [[read(), 'hello']], { ...withEndpoint(s3.port), env: profile });
});

it('asks for instance metadata only when that provider is chosen', async () => {
  const asked: string[] = [];
  const role = {
    AccessKeyId: accessKeyId,
    SecretAccessKey: secretAccessKey,
    Expiration: '2999-01-01T00:00:00Z',
  };
  const mock = createServer(({ url = '', headers }, response) => {
    asked.push(`${url} ${headers['x-aws-ec2-metadata-token'] ?? ''}`.trim());
    response.end(
      url.endsWith('/token') ? 'ticket' : url.endsWith('/') ? 'worker' : JSON.stringify(role),
    );
  });
  await once(mock.listen(0, LOOPBACK), 'listening');
  onTestFinished(() => void mock.close());
  const endpoint = `http://${LOOPBACK}:${(mock.address() as AddressInfo).port}`;
  const env = { AWS_EC2_METADATA_SERVICE_ENDPOINT: endpoint, AWS_EC2_METADATA_DISABLED: 'false' };
  const read = 'sc.textFile("s3a://data/absent.txt").count';
  await checkScala('', [[read, /no credentials/]], { ...withEndpoint(s3.port), env });
  expect(asked).toEqual([]);
  const provider = {
    'aws.credentials.provider': 'org.apache.hadoop.fs.s3a.auth.IAMInstanceCredentialsProvider',
  };
  await checkScala('', [[read, /Input path does not exist/]], {
    ...withEndpoint(s3.port, provider),
    env,
  });
  const roles = '/latest/meta-data/iam/security-credentials/';
  expect(asked).toEqual(['/latest/api/token', `${roles} ticket`, `${roles}worker ticket`]);
});
