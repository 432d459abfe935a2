/** Signed requests to one bucket. */
import { createHash } from 'node:crypto';
import { isIP } from 'node:net';
import { AwsV4Signer } from 'aws4fetch';
import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { unsupported } from '../../../errors/spark-errors.js';
import { Throwable } from '../../../errors/throwable.js';
import { flagOption, textOption } from '../../../sources/options.js';
import { causeOf, StorageException } from '../../errors.js';
import { childText, parseXml, type XmlElement } from '../../xml.js';
import { timeoutsOf, type Bucket } from '../location.js';
import { send, withRetries, type HttpResponse } from './http.js';
import { awsProfile, findCredentials } from './s3-credentials.js';

export interface S3Request {
  readonly method: string;
  readonly key?: string;
  readonly query?: Readonly<Record<string, string | undefined>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Buffer;
  /** Failures that the caller handles. */
  readonly tolerates?: readonly number[];
}

/** Ignoring one of these would send data in a way that the user did not choose. */
const REFUSED_SETTINGS = ['proxy.host', 'accesspoint.arn', 'delegation.token.binding'];
const ENCRYPTIONS = new Map([
  ['AES256', 'AES256'],
  ['SSE-KMS', 'aws:kms'],
  ['DSSE-KMS', 'aws:kms:dsse'],
]);

/** By bucket: where a redirect said that it lives. */
const learnedRegions = new Map<string, string>();
const signingKeys = new Map<string, ArrayBuffer>();

function encode(text: string): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(text).replace(/[!'()*]/g, escape);
}

export function encodeKey(key: string): string {
  return key.split('/').map(encode).join('/');
}

function documentOf(body: Buffer): XmlElement | undefined {
  try {
    return parseXml(body.toString().trimStart());
  } catch {
    return undefined;
  }
}

export class S3Api {
  constructor(
    readonly bucket: Bucket,
    readonly signal: AbortSignal,
  ) {
    const refused = REFUSED_SETTINGS.find((key) => bucket.settings.has(key));
    if (refused) throw unsupported(`fs.s3a.${refused}`);
  }

  async request(request: S3Request): Promise<HttpResponse> {
    let response = await this.exchange(request);
    const region = response.headers['x-amz-bucket-region'];
    const isMisdirected = [301, 307, 400].includes(response.status) && region !== this.region();
    if (isMisdirected && typeof region === 'string' && /^[a-z\d-]+$/.test(region)) {
      learnedRegions.set(this.bucket.name, region);
      response = await this.exchange(request);
    }
    if (response.status < 300 || request.tolerates?.includes(response.status)) return response;
    // The answer to HEAD has no body to say why.
    if (request.method === 'HEAD') {
      await this.request({ ...request, method: 'GET', headers: { range: 'bytes=0-0' } });
    }
    throw this.refusal(request.key, documentOf(response.body), response.status);
  }

  /** S3 may report a failure in a document that it began to send with status 200. */
  async document(request: S3Request): Promise<XmlElement> {
    const { body, status } = await this.request(request);
    const root = documentOf(body);
    if (!root || root.name === 'Error') throw this.refusal(request.key, root, status);
    return root;
  }

  refusal(key: string | undefined, error: XmlElement | undefined, status: number): Error {
    const [code, message] = ['Code', 'Message'].map((name) => error && childText(error, name));
    const reason = code
      ? `${code}${message ? ` (${message})` : ''}`
      : `an unexpected answer, status ${status}`;
    return new StorageException(
      `S3 at ${this.origin().host}, for ${this.bucket.name}/${key ?? ''}: ${reason}.`,
    );
  }

  /** What the settings ask of each new object. */
  creationHeaders(): Record<string, string> {
    const { settings } = this.bucket;
    const algorithm = textOption(
      settings,
      'encryption.algorithm',
      'server-side-encryption-algorithm',
    );
    if (algorithm && !ENCRYPTIONS.has(algorithm)) {
      throw unsupported(`the S3 encryption ${algorithm}`);
    }
    const kmsKey = textOption(settings, 'encryption.key', 'server-side-encryption.key');
    const headers = Object.entries({
      'x-amz-server-side-encryption': algorithm && ENCRYPTIONS.get(algorithm),
      'x-amz-server-side-encryption-aws-kms-key-id': algorithm?.includes('KMS') && kmsKey,
      'x-amz-acl': settings
        .get('acl.default')
        ?.replace(/(?<=[a-z])(?=[A-Z])/g, '-')
        .toLowerCase(),
      'x-amz-storage-class': settings.get('create.storage.class')?.toUpperCase(),
    });
    return Object.fromEntries(headers.filter((entry): entry is [string, string] => !!entry[1]));
  }

  private endpoint(): string | undefined {
    const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env;
    const given = this.bucket.settings.get('endpoint') ?? AWS_ENDPOINT_URL_S3 ?? AWS_ENDPOINT_URL;
    return given === 's3.amazonaws.com' ? undefined : given;
  }

  private region(): string {
    const { name, settings } = this.bucket;
    return (
      learnedRegions.get(name) ??
      settings.get('endpoint.region') ??
      /s3[.-]([a-z]{2}(?:-[a-z]+)+-\d)\./.exec(this.endpoint() ?? '')?.[1] ??
      process.env.AWS_REGION ??
      process.env.AWS_DEFAULT_REGION ??
      awsProfile(settings).get('region') ??
      'us-east-1'
    );
  }

  private origin(): URL {
    const endpoint = this.endpoint() ?? `s3.${this.region()}.amazonaws.com`;
    const protocol = flagOption(this.bucket.settings, 'connection.ssl.enabled', true)
      ? 'https'
      : 'http';
    const text = /^https?:\/\//.test(endpoint) ? endpoint : `${protocol}://${endpoint}`;
    if (URL.canParse(text)) return new URL(text);
    throw new IllegalArgumentException(`fs.s3a.endpoint is not an address: ${endpoint}`);
  }

  private urlOf({ key = '', query = {} }: S3Request): URL {
    const { name, settings } = this.bucket;
    const { protocol, host, hostname, pathname } = this.origin();
    const fitsHostName =
      /^[a-z\d-]+$/.test(name) && !isIP(hostname) && !/^(localhost|\[)/.test(hostname);
    const inPath = flagOption(settings, 'path.style.access') || !fitsHostName;
    const base = host + pathname.replace(/\/$/, '');
    const pairs = Object.entries(query).flatMap(([key, value]) =>
      value === undefined ? [] : `${key}=${encode(value)}`,
    );
    const root = inPath ? `${base}/${name}` : `${name}.${base}`;
    return new URL(
      `${protocol}//${root}${key && `/${encodeKey(key)}`}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`,
    );
  }

  private async headersOf(request: S3Request, url: URL): Promise<Record<string, string>> {
    const { name, settings } = this.bucket;
    const { method, body } = request;
    const headers = {
      ...request.headers,
      ...(body && { 'content-md5': createHash('md5').update(body).digest('base64') }),
      ...(flagOption(settings, 'requester.pays.enabled') && { 'x-amz-request-payer': 'requester' }),
    };
    const credentials = await findCredentials(name, settings, this.signal);
    if (credentials === 'anonymous') return headers;
    const scope = { service: 's3', region: this.region(), cache: signingKeys };
    const signed = await new AwsV4Signer({
      ...credentials,
      ...scope,
      method,
      url: url.href,
      headers,
    }).sign();
    return Object.fromEntries(signed.headers);
  }

  private async exchange(request: S3Request): Promise<HttpResponse> {
    const { signal } = this;
    const url = this.urlOf(request);
    const timeouts = timeoutsOf(
      this.bucket.settings,
      'connection.establish.timeout',
      'connection.timeout',
    );
    try {
      return await withRetries(signal, async () =>
        send({ ...request, url, headers: await this.headersOf(request, url), timeouts, signal }),
      );
    } catch (error) {
      if (error instanceof Throwable) throw error;
      // Its message would quote the header, and so the key.
      const cause =
        error instanceof TypeError ? 'a setting cannot go into an HTTP header' : causeOf(error);
      throw new StorageException(`S3 at ${url.host}: ${cause}.`);
    }
  }
}
