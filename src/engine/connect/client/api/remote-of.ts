import { Dataset } from '../../../api/dataset.js';
import type { SparkSession } from '../../../api/spark-session.js';
import type { Relation } from '../../protocol/messages.js';
import type { RemoteState } from '../remote-state.js';

export function remoteOf(session: SparkSession): RemoteState {
  return session.state as RemoteState;
}

export function relationOf({ session, plan }: Dataset): Relation {
  return remoteOf(session).relationOf(plan);
}

export function remoteFrame(session: SparkSession, relation: Relation): Dataset {
  return new Dataset(session, remoteOf(session).planOf(relation));
}

type Method<Self> = (self: Self, ...args: never[]) => unknown;
export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

/** A table of methods in which each of `remote` stands in for its namesake in a remote session. */
export function withRemoteMethods<Self, Table extends object>(
  local: Table,
  remote: Methods<Self>,
  sessionOf: (self: Self) => SparkSession,
): Table {
  const choosing = Object.entries(remote).map(([name, method]): [string, Method<Self>] => {
    const own = (local as Record<string, Method<Self>>)[name];
    return [
      name,
      (self, ...args) => (sessionOf(self)?.state?.remote ? method : own)(self, ...args),
    ];
  });
  return { ...local, ...Object.fromEntries(choosing) };
}
