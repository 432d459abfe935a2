import type { SparkSession } from '../../../api/spark-session.js';
import { remoteCatalog } from './catalog.js';
import { RemoteReader } from './reader.js';
import { remoteOf, type Methods } from './remote-of.js';
import { RemoteUdfRegistration } from './udf-registration.js';

export const REMOTE_SESSION_METHODS: Methods<SparkSession> = {
  version: (session: SparkSession) =>
    remoteOf(session).ask({ sparkVersion: {} }).sparkVersion?.version,
  read: (session: SparkSession) => new RemoteReader(session),
  udf: (session: SparkSession) => new RemoteUdfRegistration(session),
  catalog: remoteCatalog,
};
