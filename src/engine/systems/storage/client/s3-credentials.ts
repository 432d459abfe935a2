import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { unsupported } from '../../../errors/spark-errors.js';
import { withIoErrors } from '../../../io/io-errors.js';
import type { Options } from '../../../sources/options.js';
import { causeOf, StorageException } from '../../errors.js';
import { send } from './http.js';

export interface Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

type Found = Credentials | 'anonymous' | undefined;
type Provider = (settings: Options, signal: AbortSignal) => Found | Promise<Found>;

const METADATA_SERVICE = 'http://169.254.169.254';
const METADATA_TIMEOUTS = { connectMs: 2000, silenceMs: 5000 };
const RENEWAL_MARGIN_MS = 5 * 60_000;

let instanceRole: { credentials: Credentials; renewAt: number } | undefined;

function pair(accessKeyId?: string, secretAccessKey?: string, sessionToken?: string): Found {
  if (!accessKeyId || !secretAccessKey) return undefined;
  return { accessKeyId, secretAccessKey, sessionToken: sessionToken || undefined };
}

function sectionOf(path: string, heading: string): [string, string][] {
  if (!existsSync(path)) return [];
  const sections = withIoErrors('read', path, () => readFileSync(path, 'utf8')).split(/^\s*\[/m);
  const section = sections.find((text) => text.split(']')[0].trim() === heading) ?? '';
  return Array.from(section.matchAll(/^(\w+)[ \t]*=[ \t]*(\S*)/gm), ([, key, value]) => [
    key,
    value,
  ]);
}

/** The chosen profile, from both of the AWS command line's files. */
export function awsProfile(settings: Options): ReadonlyMap<string, string> {
  const { AWS_PROFILE, AWS_CONFIG_FILE, AWS_SHARED_CREDENTIALS_FILE } = process.env;
  const name = settings.get('auth.profile.name') ?? AWS_PROFILE ?? 'default';
  const folder = join(homedir(), '.aws');
  const secrets = settings.get('auth.profile.file') ?? AWS_SHARED_CREDENTIALS_FILE;
  return new Map([
    ...sectionOf(
      AWS_CONFIG_FILE ?? join(folder, 'config'),
      name === 'default' ? name : `profile ${name}`,
    ),
    ...sectionOf(secrets ?? join(folder, 'credentials'), name),
  ]);
}

const fromSettings: Provider = (settings) =>
  pair(...['access.key', 'secret.key', 'session.token'].map((key) => settings.get(key)));

const fromEnvironment: Provider = () => {
  const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN } = process.env;
  return pair(AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN);
};

const fromProfile: Provider = (settings) => {
  const profile = awsProfile(settings);
  const keys = ['aws_access_key_id', 'aws_secret_access_key', 'aws_session_token'];
  return pair(...keys.map((key) => profile.get(key)));
};

/** Version 2 of EC2's instance metadata service, which wants a token first. */
const fromInstance: Provider = async (_settings, signal) => {
  if (process.env.AWS_EC2_METADATA_DISABLED?.toLowerCase() === 'true') return undefined;
  if (instanceRole && Date.now() < instanceRole.renewAt) return instanceRole.credentials;
  const service = process.env.AWS_EC2_METADATA_SERVICE_ENDPOINT ?? METADATA_SERVICE;
  async function ask(
    method: string,
    path: string,
    headers: Record<string, string>,
  ): Promise<string> {
    const url = new URL(`/latest/${path}`, service);
    const { status, body } = await send({
      method,
      url,
      headers,
      signal,
      timeouts: METADATA_TIMEOUTS,
    });
    if (status !== 200) throw new Error(`it answered with status ${status}`);
    return body.toString();
  }
  try {
    const token = await ask('PUT', 'api/token', { 'x-aws-ec2-metadata-token-ttl-seconds': '60' });
    const [roles, headers] = [
      'meta-data/iam/security-credentials/',
      { 'x-aws-ec2-metadata-token': token },
    ] as const;
    const role = (await ask('GET', roles, headers)).split('\n')[0];
    const answer = JSON.parse(await ask('GET', roles + encodeURIComponent(role), headers));
    const credentials = pair(
      answer.AccessKeyId,
      answer.SecretAccessKey,
      answer.Token,
    ) as Credentials;
    instanceRole = { credentials, renewAt: Date.parse(answer.Expiration) - RENEWAL_MARGIN_MS };
    return credentials;
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'its answer is not JSON' : causeOf(error);
    throw new StorageException(`Cannot get S3 credentials from ${service}: ${cause}.`);
  }
};

/** By the simple name of Hadoop's or the AWS SDK's class. */
const PROVIDERS: readonly [RegExp, readonly Provider[]][] = [
  [/^(Simple|Temporary|Basic)AWS/, [fromSettings]],
  [/^EnvironmentVariable/, [fromEnvironment]],
  [/^Profile/, [fromProfile]],
  [/^Anonymous/, [() => 'anonymous']],
  [/^(IAMInstance|InstanceProfile)/, [fromInstance]],
  [/^Default(AWS)?CredentialsProvider/, [fromEnvironment, fromProfile, fromInstance]],
];

function providersNamed(className: string): readonly Provider[] {
  const found = PROVIDERS.find(([pattern]) => pattern.test(className.split('.').at(-1)!));
  if (!found) throw unsupported(`the S3 credentials provider ${className}`);
  return found[1];
}

/** Unlike Hadoop, it asks for instance metadata only where the settings name such a provider. */
export async function findCredentials(
  bucket: string,
  settings: Options,
  signal: AbortSignal,
): Promise<Credentials | 'anonymous'> {
  const chosen = settings
    .get('aws.credentials.provider')
    ?.match(/[^\s,]+/g)
    ?.flatMap(providersNamed);
  for (const provider of chosen ?? [fromSettings, fromEnvironment, fromProfile]) {
    const found = await provider(settings, signal);
    if (found) return found;
  }
  const advice = chosen
    ? 'No provider in fs.s3a.aws.credentials.provider has any.'
    : 'Set fs.s3a.access.key and fs.s3a.secret.key, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, ' +
      'or choose a provider with fs.s3a.aws.credentials.provider.';
  throw new StorageException(`There are no credentials for the bucket ${bucket}. ${advice}`);
}
