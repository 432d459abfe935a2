import { readFileSync } from 'node:fs';
import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { parseByteSize } from '../../../runtime/memory.js';
import {
  DEFAULT_MAX_MESSAGE_BYTES,
  DEFAULT_PORT,
  isLoopback,
  TOKEN_SETTING,
  TOKEN_VARIABLE,
} from '../../protocol/service.js';

export interface ServerSettings {
  readonly address: string;
  readonly port: number;
  /** How many following ports to try when that one is taken. */
  readonly portRetries: number;
  readonly token?: string;
  readonly tls?: { readonly cert_chain: Buffer; readonly private_key: Buffer };
  readonly maxMessageBytes: number;
  /** How long an operation waits for a client that has dropped. */
  readonly detachedMs: number;
  readonly idleSessionMs: number;
}

type Settings = ReadonlyMap<string, string>;

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000, d: 86_400_000 };
const LARGEST_INT = 2 ** 31 - 1;
const CERTIFICATE = 'spark.connect.grpc.tls.certificate';
const PRIVATE_KEY = 'spark.connect.grpc.tls.privateKey';

function wholeNumber(settings: Settings, key: string, fallback: number, most: number): number {
  const text = settings.get(key) ?? String(fallback);
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new IllegalArgumentException(`${key} takes a number from 0 to ${most}, not "${text}".`);
}

/** As in Spark, -1 means no limit. */
function duration(settings: Settings, key: string, fallback: string): number {
  const text = settings.get(key) ?? fallback;
  if (text === '-1') return LARGEST_INT;
  const [, count, unit = 'ms'] = /^(\d+)(ms|s|min|m|h|d)?$/.exec(text) ?? [];
  if (!count) {
    throw new IllegalArgumentException(`${key} takes a time such as 30s or 5m, not "${text}".`);
  }
  return Math.min(Number(count) * MILLISECONDS[unit as 'ms'], LARGEST_INT);
}

function tlsFiles(settings: Settings): ServerSettings['tls'] {
  if (!settings.has(CERTIFICATE) && !settings.has(PRIVATE_KEY)) return undefined;
  const read = (key: string): Buffer => {
    try {
      return readFileSync(settings.get(key) ?? '');
    } catch {
      throw new IllegalArgumentException(`For TLS, ${key} must name a PEM file that can be read.`);
    }
  };
  return { cert_chain: read(CERTIFICATE), private_key: read(PRIVATE_KEY) };
}

export function serverSettings(settings: Settings, environment: NodeJS.ProcessEnv): ServerSettings {
  const address = settings.get('spark.connect.grpc.binding.address') ?? '127.0.0.1';
  const token = settings.get(TOKEN_SETTING) || environment[TOKEN_VARIABLE] || undefined;
  if (!token && !isLoopback(address)) {
    throw new IllegalArgumentException(
      `Whoever reaches ${address} could read and write your files, so it needs a token. ` +
        `Set ${TOKEN_VARIABLE}, or pass --conf ${TOKEN_SETTING}=SECRET.`,
    );
  }
  const size = settings.get('spark.connect.grpc.maxInboundMessageSize');
  return {
    address,
    port: wholeNumber(settings, 'spark.connect.grpc.binding.port', DEFAULT_PORT, 65_535),
    portRetries: wholeNumber(settings, 'spark.connect.grpc.port.maxRetries', 0, 65_535),
    token,
    tls: tlsFiles(settings),
    maxMessageBytes: size ? Math.min(parseByteSize(size), LARGEST_INT) : DEFAULT_MAX_MESSAGE_BYTES,
    detachedMs: duration(settings, 'spark.connect.execute.manager.detachedTimeout', '5s'),
    idleSessionMs: duration(settings, 'spark.connect.session.manager.defaultSessionTimeout', '60m'),
  };
}
