/** The service's methods, as gRPC calls them. */
import type * as grpcJs from '@grpc/grpc-js';
import { randomUUID } from 'node:crypto';
import { toThrowable } from '../../../errors/to-throwable.js';
import { decode, encode } from '../../protocol/codec.js';
import { failureOf, statusOf, type Failure } from '../../protocol/failures.js';
import { invalidPlan, required } from '../../protocol/invalid-plan.js';
import type { Caller, Method } from '../../protocol/service.js';
import type { EngineMethod } from '../engine-messages.js';
import { forJvmClient, isJvmClient } from './jvm-failures.js';
import type { Operation, Receiver } from './operation.js';
import { SESSION_CALLS, type SessionMethod } from './session-calls.js';
import type { Session, Sessions } from './sessions.js';

type Reply = grpcJs.sendUnaryData<Uint8Array>;
type SingleCall = grpcJs.ServerUnaryCall<Uint8Array, Uint8Array>;
type StreamingCall = grpcJs.ServerWritableStream<Uint8Array, Uint8Array>;
type UploadCall = grpcJs.ServerReadableStream<Uint8Array, Uint8Array>;
type DriverMethod = Exclude<EngineMethod, 'ExecutePlan'>;

/** One upload is held whole, so it is limited to this many of the largest messages. */
const MESSAGES_PER_UPLOAD = 8;

function statusFor(failure: Failure, session: Session): grpcJs.StatusObject {
  const errorId = randomUUID();
  const sent = isJvmClient(session.clientType) ? forJvmClient(failure) : failure;
  session.failures.set(errorId, sent);
  return statusOf(sent, errorId);
}

function replyOrFail(reply: Reply, work: () => void): void {
  try {
    work();
  } catch (error) {
    reply(statusOf(failureOf(toThrowable(error))));
  }
}

function answerHere(method: SessionMethod, sessions: Sessions) {
  return ({ request }: SingleCall, reply: Reply): void =>
    replyOrFail(reply, () => {
      const response = SESSION_CALLS[method](decode(`${method}Request`, request), sessions);
      reply(null, encode(`${method}Response`, response));
    });
}

function askDriver(
  method: DriverMethod,
  requests: Uint8Array[],
  call: SingleCall | UploadCall,
  reply: Reply,
  sessions: Sessions,
): void {
  replyOrFail(reply, () => {
    const headerName =
      method === 'AnalyzePlan' ? 'AnalyzePlanHeader' : (`${method}Request` as const);
    const session = sessions.of(decode(headerName, required(requests[0], 'a request')) as Caller);
    const parts = [encode(`${method}Response`, session.header)];
    const id = sessions.engine.start(method, session.header.serverSideSessionId, requests, {
      onResponse: (bytes) => parts.push(bytes),
      onEnd: (failure) =>
        failure ? reply(statusFor(failure, session)) : reply(null, Buffer.concat(parts)),
    });
    call.on('cancelled', () => sessions.engine.cancel(id));
  });
}

function receiveUpload(call: UploadCall, reply: Reply, sessions: Sessions): void {
  const limit = MESSAGES_PER_UPLOAD * sessions.settings.maxMessageBytes;
  const requests: Uint8Array[] = [];
  let size = 0;
  call.on('data', (request: Uint8Array) => {
    size += request.length;
    if (size <= limit) requests.push(request);
  });
  call.on('end', () => {
    if (size <= limit) askDriver('AddArtifacts', requests, call, reply, sessions);
    else reply(statusOf(failureOf(invalidPlan(`An upload may hold at most ${limit} bytes.`))));
  });
}

interface Attachment {
  readonly session: Session;
  readonly operation: Operation;
  readonly lastResponseId?: string;
}

function streamTo(call: StreamingCall, open: () => Attachment): void {
  try {
    const { session, operation, lastResponseId } = open();
    const receiver: Receiver = {
      write: (bytes, onWritten) => call.write(bytes, onWritten),
      finish: (failure) => (failure ? call.emit('error', statusFor(failure, session)) : call.end()),
    };
    call.on('cancelled', () => operation.detach(receiver));
    operation.attach(receiver, lastResponseId);
  } catch (error) {
    call.emit('error', statusOf(failureOf(toThrowable(error))));
  }
}

export function routesOf(sessions: Sessions): Record<Method, grpcJs.UntypedHandleCall> {
  const onDriver = (method: DriverMethod) => (call: SingleCall, reply: Reply) =>
    askDriver(method, [call.request], call, reply, sessions);
  return {
    ExecutePlan: (call: StreamingCall) =>
      streamTo(call, () => {
        const header = decode('ExecutePlanHeader', call.request);
        const session = sessions.of(header);
        return { session, operation: session.start(header, call.request) };
      }),
    ReattachExecute: (call: StreamingCall) =>
      streamTo(call, () => {
        const request = decode('ReattachExecuteRequest', call.request);
        const session = sessions.of(request);
        const operation = session.find(request.operationId ?? '');
        return { session, operation, lastResponseId: request.lastResponseId };
      }),
    AnalyzePlan: onDriver('AnalyzePlan'),
    Config: onDriver('Config'),
    ArtifactStatus: onDriver('ArtifactStatus'),
    AddArtifacts: (call: UploadCall, reply: Reply) => receiveUpload(call, reply, sessions),
    Interrupt: answerHere('Interrupt', sessions),
    ReleaseExecute: answerHere('ReleaseExecute', sessions),
    ReleaseSession: answerHere('ReleaseSession', sessions),
    FetchErrorDetails: answerHere('FetchErrorDetails', sessions),
    GetStatus: answerHere('GetStatus', sessions),
  };
}
