import { randomUUID } from 'node:crypto';
import { sparkError, SparkException } from '../../../errors/spark-errors.js';
import type { Failure } from '../../protocol/failures.js';
import type { Message } from '../../protocol/messages.js';
import type { Caller } from '../../protocol/service.js';
import { RecentMap } from '../recent-map.js';
import type { EngineLink } from './engine-link.js';
import { Operation } from './operation.js';
import type { ServerSettings } from './settings.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const REMEMBERED_OPERATIONS = 1000;
const REMEMBERED_SESSIONS = 1000;
const REMEMBERED_FAILURES = 20;

function badHandle(subclass: string, message: string): Error {
  return sparkError(SparkException, `INVALID_HANDLE.${subclass}`, message);
}

function requireUuid(id: string): void {
  if (!UUID.test(id)) {
    throw badHandle('FORMAT', 'The id of a session or of an operation must be a UUID.');
  }
}

/** What the gRPC thread knows of one client's SparkSession. */
export class Session {
  clientType: string | undefined;
  readonly header: { readonly sessionId: string; readonly serverSideSessionId: string };
  readonly operations = new Map<string, Operation>();
  readonly released = new RecentMap<string, Operation['state']>(REMEMBERED_OPERATIONS);
  /** By error id, for a client that wants the whole of a long message. */
  readonly failures = new RecentMap<string, Failure>(REMEMBERED_FAILURES);

  constructor(
    sessionId: string,
    private readonly engine: EngineLink,
    private readonly settings: ServerSettings,
    readonly idleTimer: NodeJS.Timeout,
  ) {
    this.header = { sessionId, serverSideSessionId: randomUUID() };
  }

  start(header: Message<'ExecutePlanHeader'>, request: Uint8Array): Operation {
    const { operationId = randomUUID(), tags = [], requestOptions = [] } = header;
    requireUuid(operationId);
    if (this.operations.has(operationId) || this.released.has(operationId)) {
      throw badHandle(
        'OPERATION_ALREADY_EXISTS',
        `The operation ${operationId} was started before.`,
      );
    }
    const operation = new Operation(this.engine, request, {
      header: { ...this.header, operationId },
      tags,
      reattachable: requestOptions.some(({ reattachOptions }) => reattachOptions?.reattachable),
      detachedMs: this.settings.detachedMs,
      onAbandoned: () => this.release(operationId),
    });
    this.operations.set(operationId, operation);
    return operation;
  }

  /** On "not found" a client sends its plan again, so one that has run must not get that answer. */
  find(operationId: string): Operation {
    const operation = this.operations.get(operationId);
    if (operation) return operation;
    if (!this.released.has(operationId)) {
      throw badHandle('OPERATION_NOT_FOUND', 'There is no such operation.');
    }
    throw badHandle(
      'OPERATION_ABANDONED',
      'The operation was dropped, because its client stayed away too long.',
    );
  }

  release(operationId: string): void {
    const operation = this.operations.get(operationId);
    if (!operation) return;
    operation.release();
    this.operations.delete(operationId);
    this.released.set(operationId, operation.state);
  }

  close(): void {
    clearTimeout(this.idleTimer);
    for (const operationId of this.operations.keys()) this.release(operationId);
    this.engine.send({ kind: 'closeSession', session: this.header.serverSideSessionId });
  }
}

function keyOf({ userContext, sessionId }: Caller): string {
  return JSON.stringify([userContext?.userId ?? '', sessionId]);
}

export class Sessions {
  private readonly open = new Map<string, Session>();
  private readonly closed = new RecentMap<string, true>(REMEMBERED_SESSIONS);

  constructor(
    readonly engine: EngineLink,
    readonly settings: ServerSettings,
  ) {}

  existing(caller: Caller): Session | undefined {
    return this.open.get(keyOf(caller));
  }

  /** The caller's session, which its first request opens. */
  of(caller: Caller): Session {
    const { sessionId = '', clientObservedServerSideSessionId: observed } = caller;
    requireUuid(sessionId);
    const key = keyOf(caller);
    if (this.closed.has(key)) {
      throw badHandle('SESSION_CLOSED', 'The session was closed. Start a new one.');
    }
    let session = this.open.get(key);
    if (observed && observed !== session?.header.serverSideSessionId) {
      throw badHandle(
        'SESSION_CHANGED',
        'The server has restarted, and the session is gone. Start a new one.',
      );
    }
    if (!session) {
      const idleTimer = setTimeout(() => this.expire(key), this.settings.idleSessionMs);
      session = new Session(sessionId, this.engine, this.settings, idleTimer);
      this.open.set(key, session);
    }
    session.idleTimer.refresh();
    session.clientType = caller.clientType ?? session.clientType;
    return session;
  }

  release(caller: Caller, mayReopen: boolean): void {
    this.close(keyOf(caller), mayReopen);
  }

  private expire(key: string): void {
    const session = this.open.get(key)!;
    if (session.operations.size > 0) session.idleTimer.refresh();
    else this.close(key, false);
  }

  private close(key: string, mayReopen: boolean): void {
    this.open.get(key)?.close();
    if (this.open.delete(key) && !mayReopen) this.closed.set(key, true);
  }
}
