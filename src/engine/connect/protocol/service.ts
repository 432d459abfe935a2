import type * as grpcJs from '@grpc/grpc-js';
import { lazyModule } from '../../runtime/lazy-module.js';
import { asBuffer } from './codec.js';
import type { Message } from './messages.js';

export const grpc = lazyModule<typeof grpcJs>('@grpc/grpc-js');

export const DEFAULT_PORT = 15002;
export const DEFAULT_MAX_MESSAGE_BYTES = 128 << 20;
export const TOKEN_SETTING = 'spark.connect.authenticate.token';
export const TOKEN_VARIABLE = 'SPARK_CONNECT_AUTHENTICATE_TOKEN';

/** The methods that give one response; each has the messages `…Request` and `…Response`. */
export const SINGLE_RESPONSE_METHODS = [
  'AnalyzePlan',
  'Config',
  'AddArtifacts',
  'ArtifactStatus',
  'Interrupt',
  'ReleaseExecute',
  'ReleaseSession',
  'FetchErrorDetails',
  'GetStatus',
] as const;
export const STREAMING_METHODS = ['ExecutePlan', 'ReattachExecute'] as const;

export type SingleMethod = (typeof SINGLE_RESPONSE_METHODS)[number];
export type StreamingMethod = (typeof STREAMING_METHODS)[number];
export type Method = SingleMethod | StreamingMethod;
export type RequestOf<M extends Method> = Message<`${M}Request`>;
export type ResponseOf<M extends SingleMethod> = Message<`${M}Response`>;

/** What every request starts with. */
export type Caller = Pick<
  Message<'ConfigRequest'>,
  'sessionId' | 'userContext' | 'clientType' | 'clientObservedServerSideSessionId'
>;

/** Messages pass through gRPC as bytes, so that they are decoded on the thread that needs them. */
export function methodDefinition(method: Method): grpcJs.MethodDefinition<Uint8Array, Uint8Array> {
  return {
    path: `/spark.connect.SparkConnectService/${method}`,
    requestStream: method === 'AddArtifacts',
    responseStream: STREAMING_METHODS.includes(method as StreamingMethod),
    requestSerialize: asBuffer,
    responseSerialize: asBuffer,
    requestDeserialize: asBuffer,
    responseDeserialize: asBuffer,
  };
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}
