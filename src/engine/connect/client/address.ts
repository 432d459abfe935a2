import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import {
  DEFAULT_MAX_MESSAGE_BYTES,
  DEFAULT_PORT,
  isLoopback,
  TOKEN_VARIABLE,
} from '../protocol/service.js';

/** What an `sc://host:port/;key=value;…` string says. */
export interface Address {
  /** `host:port`, which unlike the whole string holds no secret. */
  readonly target: string;
  readonly isLoopback: boolean;
  readonly useTls: boolean;
  /** The token, and every parameter that has no meaning of its own. */
  readonly headers: ReadonlyMap<string, string>;
  readonly userId?: string;
  readonly sessionId?: string;
  readonly userAgent?: string;
  readonly maxMessageBytes: number;
}

const FORM = /^sc:\/\/(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?\/?((?:;[^;]*)*)$/i;
const HEADER_NAME = /^(?!.*-bin$)[\w.-]+$/;
const HEADER_VALUE = /^[ -~]*$/;

function malformed(problem: string): Error {
  return new IllegalArgumentException(
    `${problem} The form is sc://host:port, or sc://host:port/;use_ssl=true;token=SECRET.`,
  );
}

function parameterOf(text: string): [string, string] {
  const split = text.indexOf('=');
  if (split < 1) throw malformed('A parameter of the remote address lacks its name or its value.');
  try {
    return [text.slice(0, split), decodeURIComponent(text.slice(split + 1))];
  } catch {
    throw malformed('A parameter of the remote address has a % that starts no escape.');
  }
}

export function parseAddress(text: string, environment: NodeJS.ProcessEnv = process.env): Address {
  const [, host, port = String(DEFAULT_PORT), rest = ''] = FORM.exec(text) ?? [];
  if (!host || Number(port) > 65_535) throw malformed('The remote address is malformed.');
  const headers = new Map(rest.split(';').filter(Boolean).map(parameterOf));
  const take = (name: string): string | undefined => {
    const value = headers.get(name);
    headers.delete(name);
    return value;
  };
  const token = take('token') ?? environment[TOKEN_VARIABLE];
  const tls = take('use_ssl')?.toLowerCase() ?? 'false';
  const maxMessageBytes = Number(take('grpc_max_message_size') ?? DEFAULT_MAX_MESSAGE_BYTES);
  const identity = {
    userId: take('user_id'),
    sessionId: take('session_id'),
    userAgent: take('user_agent'),
  };
  if (tls !== 'true' && tls !== 'false') throw malformed('use_ssl is true or false.');
  if (!(maxMessageBytes > 0)) throw malformed('grpc_max_message_size is a number of bytes.');
  if (token) headers.set('authorization', `Bearer ${token}`);
  if ([...headers].some(([name, value]) => !HEADER_NAME.test(name) || !HEADER_VALUE.test(value))) {
    throw malformed(
      'A token or a parameter of the remote address has characters that a header cannot hold.',
    );
  }
  // As in Spark's clients, a token never leaves the machine in the clear.
  const useTls = tls === 'true' || (Boolean(token) && !isLoopback(host));
  return {
    target: `${host}:${port}`,
    isLoopback: isLoopback(host),
    useTls,
    headers,
    maxMessageBytes,
    ...identity,
  };
}
