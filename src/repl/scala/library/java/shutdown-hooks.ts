import { atExit } from '../../../../engine/runtime/control-flow.js';
import { registerClass } from '../../../../engine/values/class-registry.js';
import { reportingFailure, runPendingTasks } from '../scala/task-queue.js';

let hookCount = 0;

/** A hook that fails is reported, and the others still run. */
export function addShutdownHook(body: () => unknown): ShutdownHook {
  const hook = new ShutdownHook();
  atExit(() => {
    if (hook.remove()) reportingFailure(body);
    runPendingTasks();
  });
  return hook;
}

export class ShutdownHook {
  private readonly number = ++hookCount;
  private isRegistered = true;

  remove(): boolean {
    const { isRegistered } = this;
    this.isRegistered = false;
    return isRegistered;
  }

  toString(): string {
    return `Thread[shutdownHook${this.number},5,main]`;
  }
}
registerClass('scala.sys.ShutdownHookThread', ShutdownHook, { serializable: false });
