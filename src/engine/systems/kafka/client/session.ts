import * as net from 'node:net';
import * as tls from 'node:tls';
import { Kafka, logLevel, type Cluster, type ISocketFactory } from 'kafkajs';
import { Throwable } from '../../../errors/throwable.js';
import { unlessAborted } from '../../bridge/mailbox.js';
import { causeOf, KafkaException } from '../../errors.js';
import { tlsOptions } from '../../tls.js';
import type { Brokers } from '../brokers.js';

type CreateCluster = (settings: {
  allowAutoTopicCreation: boolean;
  isolationLevel: number;
}) => Cluster;

const CONNECT_TIMEOUT_MS = 10_000;
const RETRY = { retries: 3, initialRetryTime: 150 };

/** The connections of one operation. */
export class KafkaSession {
  readonly kafka: Kafka;
  readonly isolationLevel: number;
  private readonly sockets: net.Socket[] = [];
  private isClosed = false;

  constructor(
    private readonly brokers: Brokers,
    private readonly signal: AbortSignal,
  ) {
    this.isolationLevel = Number(brokers.readsCommitted);
    this.kafka = new Kafka({
      brokers: [...brokers.servers],
      clientId: brokers.clientId,
      ssl: brokers.tls && tlsOptions(brokers.tls),
      sasl: brokers.sasl as never,
      connectionTimeout: Math.min(CONNECT_TIMEOUT_MS, brokers.timeoutMs),
      requestTimeout: brokers.timeoutMs,
      retry: RETRY,
      logLevel: logLevel.NOTHING,
      socketFactory: this.openSocket,
    });
  }

  /** The library's consumer must join a group, which a read of fixed offsets should not. */
  async cluster(): Promise<Cluster> {
    const key = Object.getOwnPropertySymbols(this.kafka).find(({ description }) =>
      description?.endsWith('createCluster'),
    );
    const create = Reflect.get(this.kafka, key!) as CreateCluster;
    const cluster = create({ allowAutoTopicCreation: false, isolationLevel: this.isolationLevel });
    await this.run(cluster.connect());
    return cluster;
  }

  /** Waits for a call of the library, and words its failure. */
  async run<T>(work: Promise<T>, subject = ''): Promise<T> {
    try {
      return await unlessAborted(this.signal, work);
    } catch (error) {
      if (error instanceof Throwable || this.signal.aborted) throw error;
      const broker = (error as { broker?: string }).broker ?? this.brokers.servers.join(',');
      throw new KafkaException(
        `Kafka at ${broker}${subject && `, for ${subject}`}: ${causeOf(error)}.`,
      );
    }
  }

  close(): void {
    this.isClosed = true;
    for (const socket of this.sockets) socket.destroy(new Error('The operation has ended'));
  }

  private readonly openSocket: ISocketFactory = ({ host, port, ssl, onConnect }) => {
    if (this.isClosed) throw new Error('The operation has ended');
    const servername = net.isIP(host) ? undefined : host;
    const socket = ssl
      ? tls.connect({ ...ssl, host, port, servername }, onConnect)
      : net.connect({ host, port }, onConnect);
    this.sockets.push(socket.on('error', () => {}));
    return socket.setNoDelay();
  };
}
