import type { DriverCalls, DriverEvent, DriverRequest } from '../session/protocol.js';
import type { TerminalHost } from './terminal-host.js';

export interface DriverListener {
  onExit(status: number): void;
  readLine(): Promise<string | null>;
}

/** Calls the driver thread without ever blocking this one. */
export class DriverClient {
  private readonly waiting: ((value: unknown) => void)[] = [];

  constructor(
    private readonly host: TerminalHost,
    private readonly listener: DriverListener,
  ) {
    host.driver.on('message', (event: DriverEvent) => void this.receive(event));
  }

  call<K extends keyof DriverCalls>(
    call: K,
    ...args: Parameters<DriverCalls[K]>
  ): Promise<ReturnType<DriverCalls[K]>> {
    this.host.driver.postMessage({ call, args } satisfies DriverRequest);
    return new Promise((resolve) => this.waiting.push(resolve as (value: unknown) => void));
  }

  private async receive(event: DriverEvent): Promise<void> {
    if (event.kind === 'answer') {
      this.waiting.shift()!(event.value);
    } else if (event.kind === 'exit') {
      this.listener.onExit(event.status);
    } else if (event.kind === 'readLine') {
      event.port.postMessage(await this.listener.readLine());
      Atomics.store(event.arrived, 0, 1);
      Atomics.notify(event.arrived, 0);
    }
  }
}
