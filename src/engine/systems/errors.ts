/** The exceptions of other systems. Both ends of the bridge must know them. */
import { Exception, IOException, RuntimeException } from '../errors/java-exceptions.js';
import '../errors/spark-errors.js';
import { exceptionClass } from '../errors/throwable.js';
import { registerClass } from '../values/class-registry.js';

export class SQLException extends Exception {
  state: string | null = null;
  vendorCode = 0;

  getSQLState(): string | null {
    return this.state;
  }

  getErrorCode(): number {
    return this.vendorCode;
  }
}
registerClass('java.sql.SQLException', SQLException);

export const SQLSyntaxErrorException = exceptionClass(
  'java.sql.SQLSyntaxErrorException',
  SQLException,
);
export const DriverException = exceptionClass(
  'com.datastax.oss.driver.api.core.DriverException',
  RuntimeException,
);
export const KafkaException = exceptionClass(
  'org.apache.kafka.common.KafkaException',
  RuntimeException,
);
/** Unlike other IOExceptions, it says nothing about the file, so `ignoreCorruptFiles` must not skip it. */
export class StorageException extends IOException {
  readonly isOfStore = true;
}
registerClass('sparklet.StorageException', StorageException);

const NETWORK_CAUSES: Readonly<Record<string, string>> = {
  EAI_AGAIN: 'the host name could not be looked up',
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was lost',
  EHOSTUNREACH: 'the host cannot be reached',
  ENETUNREACH: 'the network cannot be reached',
  ENOTFOUND: 'there is no such host',
  EPIPE: 'the connection was lost',
  ETIMEDOUT: 'the server did not answer in time',
  PROTOCOL_CONNECTION_LOST: 'the connection was lost',
};

/** Why a library's call failed, as a clause with no full stop. */
export function causeOf(error: unknown): string {
  const { code = '', message = '', errors } = error as NodeJS.ErrnoException & AggregateError;
  if (!message && errors?.length) return causeOf(errors[0]);
  const known = Object.keys(NETWORK_CAUSES).find((key) => key === code || message.includes(key));
  return known ? NETWORK_CAUSES[known] : message.trim().replace(/\.$/, '') || String(code);
}

/** An error as a socket would give it. */
export function networkError(code: 'ETIMEDOUT' | 'ECONNRESET'): Error {
  return Object.assign(new Error(code), { code });
}
