import { setImmediate } from 'node:timers/promises';
import { afterEach } from 'vitest';

// Many tests block while a shell runs. Vitest fails the run if its own messages wait for a minute.
afterEach(() => setImmediate());
