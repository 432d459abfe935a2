/** HDFS by way of its REST interface. */
import { statSync } from 'node:fs';
import { unsupported } from '../../../errors/spark-errors.js';
import { Throwable } from '../../../errors/throwable.js';
import { causeOf, StorageException } from '../../errors.js';
import type { Cluster } from '../location.js';
import { HdfsCommit } from './hdfs-commit.js';
import { send, withRetries, type HttpRequest, type HttpResponse } from './http.js';
import type { ByteRange, Commit, Entry, Store } from './store.js';

interface HdfsStatus {
  readonly pathSuffix: string;
  readonly length: number;
  readonly modificationTime: number;
  readonly type: string;
  readonly fileId?: number;
}

/** The parts of the answers that are read. */
interface Answer {
  readonly RemoteException?: { readonly exception: string; readonly message: string };
  readonly FileStatus?: HdfsStatus;
  readonly FileStatuses?: { readonly FileStatus: HdfsStatus[] };
  readonly DirectoryListing?: {
    readonly partialListing: Answer;
    readonly remainingEntries: number;
  };
  readonly boolean?: boolean;
}

interface Call {
  readonly method: 'GET' | 'PUT' | 'DELETE';
  readonly op: string;
  readonly path: string;
  readonly parameters?: Readonly<Record<string, string>>;
  readonly body?: HttpRequest['body'];
}

/** A repeat of one of these, after its answer was lost, would report something else. */
const UNREPEATABLE = ['RENAME', 'DELETE'];
const PORT_ADVICE =
  "HDFS is reached by WebHDFS: set dfs.namenode.http-address to the NameNode's web address.";

/** Of a pair of NameNodes, the one that last answered. */
let activeOrigin: string | undefined;

function answerOf({ body }: HttpResponse): Answer {
  try {
    return JSON.parse(body.toString()) ?? {};
  } catch {
    return {};
  }
}

function entryOf({ pathSuffix, length, modificationTime, type, fileId }: HdfsStatus): Entry {
  const isFolder = type === 'DIRECTORY';
  return {
    name: pathSuffix,
    size: length,
    modified: modificationTime,
    isFolder,
    version: `${fileId}`,
  };
}

function isMissing(response: HttpResponse): boolean {
  return (
    response.status === 404 &&
    answerOf(response).RemoteException?.exception === 'FileNotFoundException'
  );
}

export class WebHdfs implements Store {
  constructor(
    private readonly cluster: Cluster,
    private readonly signal: AbortSignal,
  ) {}

  withSignal(signal: AbortSignal): WebHdfs {
    return new WebHdfs(this.cluster, signal);
  }

  async status(path: string): Promise<Entry | undefined> {
    const call = { method: 'GET', op: 'GETFILESTATUS', path } as const;
    const response = await this.exchange(call);
    if (isMissing(response)) return undefined;
    const { FileStatus, RemoteException } = answerOf(response);
    if (/is not a directory/.test(RemoteException?.message ?? '')) return undefined;
    if (!FileStatus) throw this.refusal(call, response);
    return entryOf(FileStatus);
  }

  async list(path: string): Promise<Entry[]> {
    const statuses: HdfsStatus[] = [];
    for (let op = 'LISTSTATUS_BATCH'; ;) {
      // Hadoop 3.5 takes this name only in lower case.
      const startafter = statuses.at(-1)?.pathSuffix;
      const call: Call = { method: 'GET', op, path, parameters: startafter ? { startafter } : {} };
      const response = await this.exchange(call);
      if (isMissing(response) && statuses.length === 0) return [];
      // Hadoop before 2.8 lists a folder only in one piece.
      if (response.status === 400 && op !== 'LISTSTATUS' && statuses.length === 0) {
        op = 'LISTSTATUS';
        continue;
      }
      const answer = answerOf(response);
      const page = (answer.DirectoryListing?.partialListing ?? answer).FileStatuses?.FileStatus;
      if (!page || (startafter && page[0]?.pathSuffix === statuses[0].pathSuffix)) {
        throw this.refusal(call, response);
      }
      for (const status of page) statuses.push(status);
      if (!answer.DirectoryListing?.remainingEntries) {
        return statuses.filter(({ pathSuffix }) => pathSuffix).map(entryOf);
      }
    }
  }

  async read(path: string, entry: Entry, { start, end }: ByteRange): Promise<Buffer | undefined> {
    const parameters = { offset: `${start}`, length: `${end - start}` };
    const call = { method: 'GET', op: 'OPEN', path, parameters } as const;
    const response = await this.exchange(call);
    if (isMissing(response)) return undefined;
    if (response.status !== 200) throw this.refusal(call, response);
    const isPart = end - start < entry.size;
    return isPart && (await this.status(path))?.version !== entry.version
      ? undefined
      : response.body;
  }

  createFolder(path: string): Promise<void> {
    return this.change({ method: 'PUT', op: 'MKDIRS', path });
  }

  remove(path: string): Promise<void> {
    return this.change({ method: 'DELETE', op: 'DELETE', path });
  }

  removeAll(path: string): Promise<void> {
    return this.change({ method: 'DELETE', op: 'DELETE', path, parameters: { recursive: 'true' } });
  }

  /** With an option, HDFS fails with a reason where it would say no, or move `path` into a folder. */
  rename(path: string, destination: string): Promise<void> {
    return this.change({
      method: 'PUT',
      op: 'RENAME',
      path,
      parameters: { destination, renameoptions: 'NONE' },
    });
  }

  upload(file: string, path: string): Promise<void> {
    const body = { file, size: statSync(file).size };
    return this.change({
      method: 'PUT',
      op: 'CREATE',
      path,
      parameters: { overwrite: 'true' },
      body,
    });
  }

  commit(target: string, commit: Commit): Promise<void> {
    return new HdfsCommit(this, this.signal).run(target, commit);
  }

  private async change(call: Call): Promise<void> {
    const response = await this.exchange(call);
    if (response.status >= 300 || answerOf(response).boolean === false) {
      throw this.refusal(call, response);
    }
  }

  private refusal({ path }: Call, response: HttpResponse): Error {
    const { host } = new URL(activeOrigin!);
    if (/^Negotiate/.test(response.headers['www-authenticate'] ?? '')) {
      return unsupported(`Kerberos, which HDFS at ${host} asks for`);
    }
    const failure = answerOf(response).RemoteException;
    const reason = failure
      ? `${failure.exception}: ${failure.message?.split('\n')[0]}`
      : `an unexpected answer, status ${response.status}. ${PORT_ADVICE}`;
    return new StorageException(`HDFS at ${host}, for ${path}: ${reason}`);
  }

  /** Asks each NameNode until one is up and active. */
  private async exchange(call: Call): Promise<HttpResponse> {
    const origins = this.cluster.origins.toSorted(
      (a, b) => Number(b === activeOrigin) - Number(a === activeOrigin),
    );
    for (const origin of origins.slice(0, -1)) {
      const response = await this.exchangeWith(origin, call).catch(() => undefined);
      const isStandby =
        response?.status === 403 &&
        answerOf(response).RemoteException?.exception === 'StandbyException';
      if (response && !isStandby) return response;
    }
    return this.exchangeWith(origins.at(-1)!, call);
  }

  private async exchangeWith(
    origin: string,
    { method, op, path, parameters, body }: Call,
  ): Promise<HttpResponse> {
    const { signal, cluster } = this;
    const pairs = Object.entries({ op, 'user.name': cluster.user, ...parameters });
    const query = pairs.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&');
    const nameNode = new URL(
      `${origin}/webhdfs/v1${path.split('/').map(encodeURIComponent).join('/')}?${query}`,
    );
    let url = nameNode;
    const attempt = async (): Promise<HttpResponse> => {
      const request = { method, signal, timeouts: cluster.timeouts };
      const response = await send({ ...request, url: (url = nameNode) });
      activeOrigin = origin;
      if (response.status !== 307) return response;
      const headers = { 'content-type': 'application/octet-stream' };
      return send({ ...request, url: (url = new URL(response.headers.location!)), headers, body });
    };
    try {
      return await (UNREPEATABLE.includes(op) ? attempt() : withRetries(signal, attempt));
    } catch (error) {
      if (error instanceof Throwable) throw error;
      const isUnreached = url === nameNode && origin !== activeOrigin;
      const node = url === nameNode ? 'HDFS' : 'The HDFS DataNode';
      throw new StorageException(
        `${node} at ${url.host}: ${causeOf(error)}.${isUnreached ? ` ${PORT_ADVICE}` : ''}`,
      );
    }
  }
}
