/** How an exception travels: as a gRPC status whose trailer names its classes and its condition. */
import type { Metadata, StatusObject } from '@grpc/grpc-js';
import { isSparkThrowable, SparkException } from '../../errors/spark-errors.js';
import { Throwable } from '../../errors/throwable.js';
import { exactClassOf, findClass } from '../../values/class-registry.js';
import { asBuffer, decode, encode } from './codec.js';
import { entriesOfPairs, pairsOf } from './messages.js';
import { grpc } from './service.js';

export interface Failure {
  /** The exception's class, then its ancestors. */
  readonly classes: readonly string[];
  readonly message: string;
  readonly condition?: string;
  readonly parameters?: Readonly<Record<string, string>>;
}

const TRAILER = 'grpc-status-details-bin';
const ERROR_INFO = 'type.googleapis.com/google.rpc.ErrorInfo';
/** Clients drop a trailer over 8 KB, and it holds the message twice, once percent-encoded. */
const LONGEST_STATUS_BYTES = 1400;

export function failureOf(error: Throwable): Failure {
  const classes: string[] = [];
  for (let level: object = error; level instanceof Error; level = Object.getPrototypeOf(level)) {
    const name = exactClassOf(level)?.name;
    if (name) classes.push(name);
  }
  const condition = (isSparkThrowable(error) && error.condition) || undefined;
  return { classes, message: error.getMessage() ?? '', condition };
}

/** An exception of the nearest class that exists here. */
export function throwableOf(
  { classes, message, condition }: Failure,
  cause?: Throwable,
): Throwable {
  const known = classes
    .map((name) => findClass(name)?.implementation)
    .find((implementation) => implementation?.prototype instanceof Throwable);
  const error = new ((known ?? SparkException) as typeof Throwable)(message, cause);
  if (condition && isSparkThrowable(error)) error.condition = condition;
  return error;
}

/** `errorId` lets the client fetch the whole message, should it be cut short. */
export function statusOf(
  { classes, message, condition, parameters }: Failure,
  errorId?: string,
): StatusObject {
  const code = grpc().status.INTERNAL;
  const details = Buffer.from(message).subarray(0, LONGEST_STATUS_BYTES).toString();
  const facts = new Map([['classes', JSON.stringify(classes)]]);
  if (condition) facts.set('errorClass', condition);
  if (parameters) facts.set('messageParameters', JSON.stringify(parameters));
  if (errorId) facts.set('errorId', errorId);
  const info = { reason: classes[0], domain: 'org.apache.spark', metadata: pairsOf(facts) };
  const packed = [{ typeUrl: ERROR_INFO, value: encode('ErrorInfo', info) }];
  const metadata = new (grpc().Metadata)();
  metadata.set(TRAILER, asBuffer(encode('Status', { code, message: details, details: packed })));
  return { code, details, metadata };
}

/** The exception in a trailer, if Spark put one there. */
export function failureIn(
  trailer: Metadata | undefined,
): (Failure & { errorId?: string }) | undefined {
  const [bytes] = trailer?.get(TRAILER) ?? [];
  if (!(bytes instanceof Uint8Array)) return undefined;
  const { message = '', details } = decode('Status', bytes);
  const packed = details?.find(({ typeUrl }) => typeUrl === ERROR_INFO)?.value;
  if (!packed) return undefined;
  const facts = new Map(entriesOfPairs(decode('ErrorInfo', packed).metadata));
  const classes = facts.get('classes')?.match(/[\w.$]+/g) ?? [];
  return { classes, message, condition: facts.get('errorClass'), errorId: facts.get('errorId') };
}
