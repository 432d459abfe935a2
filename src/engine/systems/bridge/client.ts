/**
 * Network clients are asynchronous, while the driver, row readers and tasks block. So each thread
 * that needs one starts a network thread of its own, on first use, and waits for its replies.
 */
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { IOException } from '../../errors/java-exceptions.js';
import { unpackFailure } from '../../host/protocol.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import { flushOutput } from '../../runtime/output.js';
import { startThread } from '../../runtime/threads.js';
import '../errors.js';
import type { ClientName, NetworkPayload, Reply, Request, Task } from './protocol.js';

const POLL_MS = 50;
/** How long a cancelled operation may take to undo its work before it is left to itself. */
const WIND_DOWN_MS = 3000;
/** Rows live briefly there, and a small nursery keeps the process small. */
const YOUNG_MEGABYTES = 16;

let current: NetworkLink | undefined;
let lastId = 0;

class NetworkLink {
  readonly inboxes = new Map<number, Reply[]>();
  private readonly replies = new Int32Array(new SharedArrayBuffer(4));
  private readonly port: MessagePort;
  private lifeline: MessagePort;

  constructor() {
    const [calls, lifeline] = [new MessageChannel(), new MessageChannel()];
    this.port = calls.port1;
    this.lifeline = lifeline.port1;
    const { replies } = this;
    const payload: NetworkPayload = { port: calls.port2, lifeline: lifeline.port2, replies };
    const worker = startThread('network', payload, {
      transferList: [calls.port2, lifeline.port2],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    // The call that is waiting reports the death.
    worker.on('error', () => {});
    worker.unref();
  }

  send(request: Request): void {
    this.port.postMessage(request);
  }

  /** Waits a short while for an operation's next reply. */
  poll(id: number): Reply | undefined {
    const inbox = this.inboxes.get(id)!;
    while (inbox.length === 0) {
      const seen = Atomics.load(this.replies, 0);
      const reply = receiveMessageOnPort(this.port)?.message as Reply | undefined;
      if (reply) this.inboxes.get(reply.id)?.push(reply);
      else if (Atomics.wait(this.replies, 0, seen, POLL_MS) === 'timed-out') break;
    }
    return inbox.shift();
  }

  /** A blocked thread gets no `exit` event, but a port whose peer is gone cannot be moved. */
  requireAlive(): void {
    try {
      receiveMessageOnPort(this.lifeline);
      this.lifeline = structuredClone(this.lifeline, { transfer: [this.lifeline] });
    } catch {
      if (current === this) current = undefined;
      throw new IOException('The network client stopped, most likely for lack of memory.');
    }
  }
}

/** An operation that has started on the network thread. */
class Operation {
  private readonly link = (current ??= new NetworkLink());
  private readonly id = ++lastId;
  private hasEnded = false;

  constructor(client: ClientName, operation: string, args: unknown[]) {
    flushOutput();
    this.link.inboxes.set(this.id, []);
    this.link.send({ kind: 'start', id: this.id, client, operation, args });
  }

  /** The next item of a stream or, once done, the result. */
  next(input?: Iterator<unknown>): IteratorResult<unknown> {
    const { link, id } = this;
    for (;;) {
      const reply = link.poll(id);
      this.hasEnded = reply?.kind === 'result' || reply?.kind === 'failure';
      if (reply?.kind === 'failure') throw unpackFailure(reply.failure);
      if (reply?.kind === 'result') return { done: true, value: reply.value };
      checkCancelled();
      if (reply?.kind === 'item') {
        link.send({ kind: 'taken', id });
        return { done: false, value: reply.value };
      }
      if (reply) link.send({ kind: 'input', id, next: input!.next() });
      else link.requireAlive();
    }
  }

  close(patience = 0): void {
    const { link, id } = this;
    if (!this.hasEnded) link.send({ kind: 'cancel', id });
    const deadline = performance.now() + patience;
    while (!this.hasEnded && performance.now() < deadline) {
      const kind = link.poll(id)?.kind;
      this.hasEnded = kind === 'result' || kind === 'failure';
    }
    this.hasEnded = true;
    link.inboxes.delete(id);
  }
}

/** Items that the network thread is already fetching, a few ahead. Iterate it or close it. */
export interface Stream<T> extends Iterable<T> {
  close(): void;
}

type Arguments<F> = F extends (task: never, ...args: infer A) => unknown ? A : never;
type Result<F> = F extends (...args: never[]) => Promise<infer R> ? R : never;
type Item<F> = F extends (...args: never[]) => AsyncIterable<infer T> ? T : never;
type Input<F> = F extends (task: Task<infer I>, ...args: never[]) => unknown ? I : never;

/** Runs the operations that module `M` exports. All that crosses must survive `postMessage`. */
export class Client<M> {
  constructor(private readonly name: ClientName) {}

  call<K extends keyof M & string>(operation: K, ...args: Arguments<M[K]>): Result<M[K]> {
    return this.feed(operation, [], ...args);
  }

  /** Pulls from `input` as the operation asks. If that throws, the operation is cancelled. */
  feed<K extends keyof M & string>(
    operation: K,
    input: Iterable<Input<M[K]>>,
    ...args: Arguments<M[K]>
  ): Result<M[K]> {
    const items = input[Symbol.iterator]();
    const running = new Operation(this.name, operation, args);
    try {
      return running.next(items).value as Result<M[K]>;
    } finally {
      running.close(WIND_DOWN_MS);
      items.return?.();
    }
  }

  stream<K extends keyof M & string>(operation: K, ...args: Arguments<M[K]>): Stream<Item<M[K]>> {
    const running = new Operation(this.name, operation, args);
    return {
      *[Symbol.iterator]() {
        try {
          for (let next = running.next(); !next.done; next = running.next()) {
            yield next.value as Item<M[K]>;
          }
        } finally {
          running.close(WIND_DOWN_MS);
        }
      },
      close: () => running.close(),
    };
  }
}
