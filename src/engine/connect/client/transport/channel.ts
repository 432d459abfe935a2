/** One connection to a server, on the host thread. */
import type * as grpcJs from '@grpc/grpc-js';
import { setTimeout as sleep } from 'node:timers/promises';
import { sparkError, SparkException } from '../../../errors/spark-errors.js';
import type { Throwable } from '../../../errors/throwable.js';
import { Cancelled } from '../../../runtime/cancellation.js';
import { launchSettings } from '../../../runtime/launch-settings.js';
import { decode, encode } from '../../protocol/codec.js';
import { failureIn, throwableOf } from '../../protocol/failures.js';
import type { Message } from '../../protocol/messages.js';
import {
  grpc,
  methodDefinition,
  type Caller,
  type RequestOf,
  type SingleMethod,
  type StreamingMethod,
} from '../../protocol/service.js';
import type { Address } from '../address.js';

const RETRY_PAUSE_MS = 200;
const SHORT_CALL_MS = 5000;
const MOST_CAUSES = 10;
const CHANNEL_OPTIONS = {
  'grpc.initial_reconnect_backoff_ms': 100,
  'grpc.max_reconnect_backoff_ms': 500,
  // Spark's server hangs up on a client that pings more often than every five minutes.
  'grpc.keepalive_time_ms': 310_000,
};

function reconnectMs(): number {
  return 1000 * Number(launchSettings.get('sparklet.connect.reconnectSeconds') ?? 10);
}

function isStatus(error: unknown): error is grpcJs.ServiceError {
  return error instanceof Error && 'code' in error && 'metadata' in error;
}

/** An analysis error ends in a dump of the plan, which shows the server's internals. */
function withoutPlan(message: string): string {
  return message.replace(/;\n[^]*\n$/, '');
}

function throwableFrom(
  errors: readonly Message<'ErrorDetails'>[],
  index: number,
  depth = 0,
): Throwable {
  const {
    errorTypeHierarchy: classes = [],
    message = '',
    causeIdx,
    sparkThrowable,
  } = errors[index] ?? {};
  const cause =
    causeIdx === undefined || depth === MOST_CAUSES
      ? undefined
      : throwableFrom(errors, causeIdx, depth + 1);
  const condition = sparkThrowable?.errorClass;
  return throwableOf({ classes, message: withoutPlan(message), condition }, cause);
}

export class Channel {
  private readonly client: grpcJs.Client;
  private readonly headers = new (grpc().Metadata)();
  private hasAnswered = false;

  constructor(private readonly address: Address) {
    const { Client, credentials } = grpc();
    const { target, useTls, headers, isLoopback, maxMessageBytes } = address;
    for (const [name, value] of headers) this.headers.set(name, value);
    this.client = new Client(
      `dns:${target}`,
      useTls ? credentials.createSsl() : credentials.createInsecure(),
      {
        ...CHANNEL_OPTIONS,
        'grpc.max_receive_message_length': maxMessageBytes,
        'grpc.enable_http_proxy': Number(!isLoopback),
        'grpc.service_config_disable_resolution': 1,
      },
    );
  }

  /** Only AddArtifacts takes more than one request. */
  send(
    method: SingleMethod,
    requests: readonly Uint8Array[],
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    const { path, requestSerialize, responseDeserialize } = methodDefinition(method);
    return new Promise((resolve, reject) => {
      const cancel = (): void => call.cancel();
      const call = this.client.makeClientStreamRequest(
        path,
        requestSerialize,
        responseDeserialize,
        this.headers,
        (error, response) => {
          signal.removeEventListener('abort', cancel);
          this.hasAnswered ||= !error;
          if (error) reject(error);
          else resolve(response!);
        },
      );
      signal.addEventListener('abort', cancel);
      for (const request of requests) call.write(request);
      call.end();
    });
  }

  /** For a call whose failure changes nothing. */
  attempt<M extends SingleMethod>(
    method: M,
    request: RequestOf<M>,
  ): Promise<Uint8Array | undefined> {
    const bytes = encode(`${method}Request`, request);
    return this.send(method, [bytes], AbortSignal.timeout(SHORT_CALL_MS)).catch(() => undefined);
  }

  stream(method: StreamingMethod, request: Uint8Array): grpcJs.ClientReadableStream<Uint8Array> {
    const { path, requestSerialize, responseDeserialize } = methodDefinition(method);
    return this.client.makeServerStreamRequest(
      path,
      requestSerialize,
      responseDeserialize,
      request,
      this.headers,
    );
  }

  /** Waits a moment and tells to try again, if the connection dropped and not too long ago. */
  async shouldRetry(error: unknown, droppedAt: number): Promise<boolean> {
    if (!this.hasAnswered || !this.isDrop(error) || performance.now() - droppedAt > reconnectMs()) {
      return false;
    }
    await sleep(RETRY_PAUSE_MS);
    return true;
  }

  /** The server's own exception where there is one, and else what went wrong with the connection. */
  async explain(error: unknown, caller: Caller, signal: AbortSignal): Promise<unknown> {
    if (signal.aborted) return new Cancelled();
    if (!isStatus(error)) return error;
    const failure = failureIn(error.metadata);
    if (!failure) {
      return sparkError(SparkException, 'SPARKLET_CONNECTION_FAILED', this.describe(error));
    }
    const { errorId } = failure;
    const details = errorId && (await this.attempt('FetchErrorDetails', { ...caller, errorId }));
    const { errors, rootErrorIdx } = details
      ? decode('FetchErrorDetailsResponse', details)
      : ({} as Message<'FetchErrorDetailsResponse'>);
    return errors ? throwableFrom(errors, rootErrorIdx ?? 0) : throwableOf(failure);
  }

  /** A connection that is cut in the middle of a call can also show as a reset stream. */
  private isDrop(error: unknown): boolean {
    const { UNAVAILABLE, CANCELLED, INTERNAL } = grpc().status;
    if (!isStatus(error)) return false;
    const failure = failureIn(error.metadata);
    return failure
      ? failure.condition === 'INVALID_CURSOR.DISCONNECTED'
      : [UNAVAILABLE, CANCELLED, INTERNAL].includes(error.code);
  }

  private describe(error: grpcJs.ServiceError): string {
    const { status } = grpc();
    const server = `the Spark Connect server at ${this.address.target}`;
    const reason = error.details.replace(
      /^No connection established\. Last error: (Error: )?|\.? Resolution note:.*$/g,
      '',
    );
    if (error.code === status.UNAUTHENTICATED) {
      return `Access to ${server} was denied: ${reason} Add /;token=SECRET to its address.`;
    }
    if (error.code === status.RESOURCE_EXHAUSTED) {
      return `A message to or from ${server} is too large: ${reason}`;
    }
    if (!this.isDrop(error)) {
      return `A call to ${server} failed with ${status[error.code]}: ${reason}`;
    }
    if (!this.hasAnswered) return `Cannot reach ${server}: ${reason}`;
    return `The connection to ${server} was lost, and has not come back: ${reason}`;
  }
}
