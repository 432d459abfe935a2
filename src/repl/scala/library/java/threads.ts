/** Threads and thread pools, as tasks of the one queue. */
import { threadId, workerData } from 'node:worker_threads';
import {
  Exception,
  IllegalArgumentException,
  RuntimeException,
} from '../../../../engine/errors/java-exceptions.js';
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { javaListOf, type JavaList } from '../../../../engine/values/java-collections/index.js';
import type { Supplier } from '../../../../engine/values/java-collections/stream.js';
import { defaultText, toText } from '../../../../engine/values/to-text.js';
import { attempt, type Try } from '../../../../engine/values/try.js';
import { enqueue, runPendingTasks, runTasksUntil, sleepFor } from '../scala/task-queue.js';

const ExecutionException = exceptionClass('java.util.concurrent.ExecutionException', Exception);
const RejectedExecutionException = exceptionClass(
  'java.util.concurrent.RejectedExecutionException',
  RuntimeException,
);
const IllegalThreadStateException = exceptionClass(
  'java.lang.IllegalThreadStateException',
  IllegalArgumentException,
);

interface Runnable {
  run(): void;
}

interface Callable {
  call(): unknown;
}

function waitUntil(condition: () => boolean): void {
  if (!runTasksUntil(condition)) throw unsupported('two threads that wait for each other');
}

let unnamedCount = 0;

class Thread {
  private readonly target: Runnable | undefined;
  private threadName: string;
  private progress: 'new' | 'started' | 'ended' = 'new';
  private daemon = false;
  /** Its own value of each ThreadLocal. */
  readonly threadLocals = new WeakMap<object, unknown>();

  /** Takes a target, a name, both or neither. */
  constructor(...args: (Runnable | string)[]) {
    this.target = args.find((arg) => typeof arg !== 'string');
    this.threadName = args.find((arg) => typeof arg === 'string') ?? `Thread-${unnamedCount++}`;
  }

  run(): void {
    this.target?.run();
  }

  start(): void {
    if (this.progress !== 'new') throw new IllegalThreadStateException();
    if (this.daemon) throw unsupported('a thread that runs in the background');
    this.progress = 'started';
    enqueue(() => runAs(this, () => (this.progress = 'ended')));
  }

  join(): void {
    waitUntil(() => this.progress !== 'started');
  }

  isAlive(): boolean {
    runPendingTasks();
    return this.progress === 'started' || this === current;
  }

  getId(): bigint {
    return BigInt(threadId);
  }

  getName(): string {
    return this.threadName;
  }

  setName(name: string): void {
    this.threadName = name;
  }

  isDaemon(): boolean {
    return this.daemon;
  }

  setDaemon(daemon: boolean): void {
    this.daemon = daemon;
  }

  toString(): string {
    return `Thread[${this.threadName},5,main]`;
  }
}

const isExecutor = (workerData as { kind?: string } | null)?.kind === 'executor';
let current = new Thread(isExecutor ? `Executor task launch worker ${threadId}` : 'main');

function runAs(thread: Thread, onEnd: () => void): void {
  const previous = current;
  current = thread;
  try {
    thread.run();
  } finally {
    current = previous;
    onEnd();
  }
}

class ThreadLocal {
  constructor(private readonly supplier?: Supplier<unknown>) {}

  initialValue(): unknown {
    return this.supplier ? this.supplier.get() : null;
  }

  get(): unknown {
    if (!current.threadLocals.has(this)) this.set(this.initialValue());
    return current.threadLocals.get(this);
  }

  set(value: unknown): void {
    current.threadLocals.set(this, value);
  }

  remove(): void {
    current.threadLocals.delete(this);
  }
}

class JavaFuture {
  private outcome: Try | undefined;

  constructor(body: () => unknown) {
    enqueue(() => (this.outcome = attempt(body)));
  }

  isDone(): boolean {
    runPendingTasks();
    return this.outcome !== undefined;
  }

  get(): unknown {
    waitUntil(() => this.outcome !== undefined);
    return this.outcome!.getOrElse(() => {
      const cause = this.outcome!.failed().get();
      throw new ExecutionException(toText(cause), cause);
    });
  }
}

/** It serves as Scala's ExecutionContext too. */
export class ExecutorService {
  private isClosed = false;

  execute(task: Runnable): void {
    this.requireOpen();
    enqueue(() => task.run());
  }

  submit(task: Callable): JavaFuture {
    this.requireOpen();
    return new JavaFuture(() => task.call());
  }

  submitRunnable(task: Runnable): JavaFuture {
    return this.submit({ call: () => task.run() ?? null });
  }

  invokeAll(tasks: Iterable<Callable>): JavaList<JavaFuture> {
    const futures = Array.from(tasks, (task) => this.submit(task));
    runPendingTasks();
    return javaListOf(futures);
  }

  shutdown(): void {
    this.isClosed = true;
  }

  isShutdown(): boolean {
    return this.isClosed;
  }

  isTerminated(): boolean {
    runPendingTasks();
    return this.isClosed;
  }

  private requireOpen(): void {
    if (this.isClosed) throw new RejectedExecutionException('The pool has been shut down.');
  }
}

class CountDownLatch {
  constructor(private count: number) {}

  toString(): string {
    return `${defaultText(this)}[Count = ${this.count}]`;
  }

  countDown(): void {
    if (this.count > 0) this.count--;
  }

  getCount(): bigint {
    return BigInt(this.count);
  }

  await(): void {
    waitUntil(() => this.count === 0);
  }

  awaitFor(): boolean {
    return runTasksUntil(() => this.count === 0);
  }
}

const unsendable = { serializable: false };
registerClass('java.lang.Thread', Thread, unsendable);
registerClass('java.lang.ThreadLocal', ThreadLocal, unsendable);
registerClass('java.util.concurrent.Future', JavaFuture, unsendable);
registerClass('java.util.concurrent.ExecutorService', ExecutorService, unsendable);
registerClass('java.util.concurrent.CountDownLatch', CountDownLatch, unsendable);
registerObject('java.util.concurrent.Executors', { newPool: () => new ExecutorService() });
registerObject('java.lang.ThreadLocal', {
  withInitial: (supplier: Supplier<unknown>) => new ThreadLocal(supplier),
});
registerObject('java.lang.Thread', {
  currentThread: () => current,
  sleep(millis: bigint) {
    if (millis < 0n) throw new IllegalArgumentException('timeout value is negative');
    sleepFor(Number(millis));
  },
});
