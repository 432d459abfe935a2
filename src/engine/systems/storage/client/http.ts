/** Node's `fetch` cannot follow a DataNode's unasked `100 Continue`, so this uses `node:http`. */
import { createReadStream } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import { setTimeout as delay } from 'node:timers/promises';
import { networkError } from '../../errors.js';
import type { Timeouts } from '../location.js';

export interface HttpRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Buffer | { readonly file: string; readonly size: number };
  readonly timeouts: Timeouts;
  readonly signal: AbortSignal;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: Buffer;
}

const PAUSES_MS = [100, 400, 1500];
const TRANSIENT_STATUSES = [429, 500, 502, 503, 504];
const TRANSIENT_CODES = ['ECONNRESET', 'EPIPE', 'EAI_AGAIN'];

/** One exchange. A body that is cut short is an error. */
export function send(request: HttpRequest): Promise<HttpResponse> {
  const { method, url, body, timeouts, signal } = request;
  const length = Buffer.isBuffer(body) ? body.length : (body?.size ?? 0);
  const hasBody = method === 'PUT' || method === 'POST';
  const headers = { ...request.headers, ...(hasBody && { 'content-length': length }) };
  return new Promise((resolve, reject) => {
    const protocol = url.protocol === 'https:' ? https : http;
    const outgoing = protocol.request(url, {
      method,
      headers,
      signal,
      timeout: timeouts.connectMs,
    });
    // This limit starts once the socket is connected.
    outgoing.setTimeout(timeouts.silenceMs);
    outgoing.on('timeout', () => {
      reject(networkError('ETIMEDOUT'));
      outgoing.destroy();
    });
    outgoing.on('error', reject).on('response', (incoming) => {
      const chunks: Buffer[] = [];
      incoming.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
      incoming.on('end', () =>
        resolve({
          status: incoming.statusCode!,
          headers: incoming.headers,
          body: Buffer.concat(chunks),
        }),
      );
    });
    if (!body || Buffer.isBuffer(body)) outgoing.end(body);
    else {
      createReadStream(body.file)
        .on('error', (error) => outgoing.destroy(error))
        .pipe(outgoing);
    }
  });
}

/** Repeats an exchange that may be repeated, a few times, while its failure looks like a passing one. */
export async function withRetries(
  signal: AbortSignal,
  exchange: () => Promise<HttpResponse>,
): Promise<HttpResponse> {
  for (const pause of PAUSES_MS) {
    try {
      const response = await exchange();
      if (!TRANSIENT_STATUSES.includes(response.status)) return response;
    } catch (error) {
      if (!TRANSIENT_CODES.includes((error as NodeJS.ErrnoException).code!)) throw error;
    }
    await delay(pause, undefined, { signal });
  }
  return exchange();
}
