/** The thread that owns the executors. */
import type { SupervisorPayload } from '../../engine/rdd/scheduler/executor-pool.js';
import type { SupervisorRequest } from '../../engine/rdd/scheduler/messages.js';
import { Supervisor } from '../../engine/rdd/scheduler/supervisor.js';
import { threadPayload } from '../../engine/runtime/threads.js';

const driver = threadPayload<SupervisorPayload>();
const supervisor = new Supervisor(driver);
driver.port.on('message', (request: SupervisorRequest) => supervisor.handle(request));
