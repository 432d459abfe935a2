import { setMaxListeners } from 'node:events';
import { packFailure } from '../../host/protocol.js';
import { Cancelled } from '../../runtime/cancellation.js';
import { flushOutput } from '../../runtime/output.js';
import { threadPayload } from '../../runtime/threads.js';
import { Mailbox } from './mailbox.js';
import type { ClientName, NetworkPayload, Reply, Request, Task } from './protocol.js';

type Handler = (
  task: Task<unknown>,
  ...args: unknown[]
) => Promise<unknown> | AsyncIterable<unknown>;
type Loaders = Readonly<Record<ClientName, () => Promise<object>>>;

/** How many items may be on their way, in either direction. */
const WINDOW = 2;

function reply(message: Reply): void {
  const { port, replies } = threadPayload<NetworkPayload>();
  flushOutput();
  port.postMessage(message);
  Atomics.add(replies, 0, 1);
  Atomics.notify(replies, 0);
}

class RunningTask implements Task<unknown> {
  readonly inputs = new Mailbox<IteratorResult<unknown>>();
  readonly receipts = new Mailbox<void>();
  readonly input = this.readInput();
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;

  constructor(private readonly id: number) {
    setMaxListeners(0, this.signal);
  }

  abort(reason: unknown): void {
    this.controller.abort(reason);
    this.inputs.fail(reason);
    this.receipts.fail(reason);
  }

  async run(handler: Handler, args: unknown[]): Promise<unknown> {
    this.signal.throwIfAborted();
    const outcome = handler(this, ...args);
    if (!(Symbol.asyncIterator in outcome)) return outcome;
    let sent = 0;
    for await (const value of outcome) {
      reply({ kind: 'item', id: this.id, value });
      if (++sent >= WINDOW) await this.receipts.take();
    }
    return undefined;
  }

  private async *readInput(): AsyncGenerator<unknown> {
    reply({ kind: 'hungry', id: this.id });
    for (let next = await this.inputs.take(); !next.done; next = await this.inputs.take()) {
      reply({ kind: 'hungry', id: this.id });
      yield next.value;
    }
  }
}

/** The network thread's life: it runs the operations of clients, each loaded on first use. */
export function serveClients(loaders: Loaders): void {
  const tasks = new Map<number, RunningTask>();

  async function start({
    id,
    client,
    operation,
    args,
  }: Request & { kind: 'start' }): Promise<void> {
    const task = new RunningTask(id);
    tasks.set(id, task);
    try {
      const handlers = (await loaders[client]()) as Record<string, Handler>;
      reply({ kind: 'result', id, value: await task.run(handlers[operation], args) });
    } catch (error) {
      const failure = packFailure(task.signal.aborted ? task.signal.reason : error);
      reply({ kind: 'failure', id, failure });
    } finally {
      tasks.delete(id);
    }
  }

  threadPayload<NetworkPayload>().port.on('message', (request: Request) => {
    const task = tasks.get(request.id);
    if (request.kind === 'start') void start(request);
    else if (request.kind === 'input') task?.inputs.put(request.next);
    else if (request.kind === 'taken') task?.receipts.put();
    else task?.abort(new Cancelled());
  });
  // A library may throw from a callback. Its operation would otherwise never end.
  process.on('uncaughtException', (error) => tasks.forEach((task) => task.abort(error)));
  // Libraries leave promises behind on the connections that they lose.
  process.on('unhandledRejection', () => {});
}
