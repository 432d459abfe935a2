/** A thread that runs RDD tasks, one at a time. */
import { parentPort } from 'node:worker_threads';
import { SparkException } from '../../engine/errors/spark-errors.js';
import type {
  ExecutorRequest,
  StageSpec,
  TaskOutcome,
} from '../../engine/rdd/scheduler/messages.js';
import { failure, runTask } from '../../engine/rdd/scheduler/run-task.js';
import { Cancelled } from '../../engine/runtime/cancellation.js';
import { isControlFlow } from '../../engine/runtime/control-flow.js';
import { codeLinker } from '../../engine/values/serialization/code-linker.js';
import { installScalaRuntime } from '../scala/runtime/install.js';

const supervisor = parentPort!;
let currentStage: StageSpec;

function serve({ units, stage, task }: ExecutorRequest): TaskOutcome | null {
  for (const unit of units) codeLinker()!.load(unit);
  currentStage = stage ?? currentStage;
  try {
    return runTask(currentStage, task);
  } catch (error) {
    if (error instanceof Cancelled) return null;
    if (!isControlFlow(error)) throw error;
    return failure(
      task.position,
      1,
      new SparkException('The task exited, or its output was closed.'),
    );
  }
}

installScalaRuntime();
supervisor.on('message', (request: ExecutorRequest) => supervisor.postMessage(serve(request)));
supervisor.postMessage(null);
