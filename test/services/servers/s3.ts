import { AwsClient } from 'aws4fetch';
import { mavenJars } from '../support/install.js';
import { freePort, LOOPBACK, type Sandbox } from '../support/server.js';

export const S3_LOGIN = { accessKeyId: 'spark', secretAccessKey: 'open-sesame' };

/** S3Proxy, which checks signatures, with an empty bucket `data`. */
export async function startS3(sandbox: Sandbox) {
  const jars = await mavenJars(
    's3proxy',
    'org.gaul:s3proxy:4.1.0',
    'com.fasterxml.jackson.core:jackson-annotations:2.21',
  );
  const port = await freePort();
  const settings = [
    `s3proxy.endpoint=http://${LOOPBACK}:${port}`,
    's3proxy.authorization=aws-v2-or-v4',
    `s3proxy.identity=${S3_LOGIN.accessKeyId}`,
    `s3proxy.credential=${S3_LOGIN.secretAccessKey}`,
    'jclouds.provider=transient-nio2',
  ];
  sandbox.start([
    'java',
    '-Xmx512m',
    '-cp',
    jars,
    'org.gaul.s3proxy.Main',
    '--properties',
    sandbox.write('s3.conf', settings.join('\n')),
  ]);
  const client = new AwsClient({ ...S3_LOGIN, service: 's3', region: 'us-east-1', retries: 0 });
  const request = (path: string, init?: RequestInit) =>
    client.fetch(`http://${LOOPBACK}:${port}/${path}`, init);
  await sandbox.waitUntil(async () => (await request('data', { method: 'PUT' })).ok);
  return { port, request };
}
