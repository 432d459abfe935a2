/** The driver thread of `sparklet serve`. */
import type { MessagePort } from 'node:worker_threads';
import { SparkSession } from '../../api/spark-session.js';
import { toThrowable } from '../../errors/to-throwable.js';
import { warmHost } from '../../host/bridge.js';
import { Cancelled } from '../../runtime/cancellation.js';
import { decode, encode } from '../protocol/codec.js';
import { failureOf } from '../protocol/failures.js';
import { analyzePlan } from './analyze-plan.js';
import { Call } from './call.js';
import { ClientSession } from './client-session.js';
import { configure } from './configure.js';
import type { EngineCall, EngineEvent, EngineRequest } from './engine-messages.js';
import { executePlan } from './execute-plan.js';
import { CANCELLED } from './transport/operation.js';

function answer({ method, requests }: EngineCall, session: ClientSession): Uint8Array {
  const [request] = requests;
  switch (method) {
    case 'AnalyzePlan':
      return encode(
        'AnalyzePlanResponse',
        analyzePlan(decode('AnalyzePlanRequest', request), session),
      );
    case 'Config':
      return encode('ConfigResponse', configure(decode('ConfigRequest', request), session));
    case 'ArtifactStatus':
      return encode(
        'ArtifactStatusResponse',
        session.artifacts.status(decode('ArtifactStatusRequest', request)),
      );
    default:
      return encode(
        'AddArtifactsResponse',
        session.artifacts.add(requests.map((bytes) => decode('AddArtifactsRequest', bytes))),
      );
  }
}

export function serveCalls(port: MessagePort): void {
  const sessions = new Map<string, ClientSession>();
  const calls = new Map<number, Call>();
  const post = (event: EngineEvent): void => port.postMessage(event);

  async function run(request: EngineCall): Promise<void> {
    const { id, session: key } = request;
    const call = new Call(request, (bytes) => post({ kind: 'response', id, bytes }));
    calls.set(id, call);
    try {
      const session = sessions.get(key) ?? new ClientSession(SparkSession.active());
      sessions.set(key, session);
      if (request.method === 'ExecutePlan') {
        await executePlan(decode('ExecutePlanRequest', request.requests[0]), session, call);
      } else await call.send(call.blocking(() => answer(request, session)));
      post({ kind: 'end', id });
    } catch (error) {
      post({
        kind: 'end',
        id,
        failure: error instanceof Cancelled ? CANCELLED : failureOf(toThrowable(error)),
      });
    } finally {
      calls.delete(id);
    }
  }

  port.on('message', (request: EngineRequest) => {
    switch (request.kind) {
      case 'call':
        return void run(request);
      case 'cancel':
        return calls.get(request.id)?.cancel();
      case 'taken':
        return calls.get(request.id)?.onTaken();
      case 'closeSession':
        sessions.get(request.session)?.close();
        sessions.delete(request.session);
    }
  });
  warmHost();
}
