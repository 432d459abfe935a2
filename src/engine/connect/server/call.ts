import { Cancelled, clearCancel, isCancelled } from '../../runtime/cancellation.js';
import { NOT_BLOCKED, type EngineCall } from './engine-messages.js';

/** How many responses may wait for a slow client. */
const WINDOW = 2;

/** One request, on the driver thread. */
export class Call {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private waitingResponses = 0;
  private onRoom: (() => void) | undefined;

  constructor(
    private readonly request: EngineCall,
    private readonly post: (bytes: Uint8Array) => void,
  ) {}

  /** Runs work that holds up the whole thread. Only this call's cancellation can interrupt it. */
  blocking<T>(work: () => T): T {
    const { id, blockedOn } = this.request;
    this.checkCancelled();
    Atomics.store(blockedOn, 0, id);
    try {
      return work();
    } finally {
      if (Atomics.exchange(blockedOn, 0, NOT_BLOCKED) !== id) {
        // The gRPC thread claims the call first and raises the flag just after.
        while (!isCancelled());
        clearCancel();
      }
    }
  }

  async send(bytes: Uint8Array): Promise<void> {
    while (this.waitingResponses >= WINDOW && !this.signal.aborted) {
      await new Promise<void>((resolve) => (this.onRoom = resolve));
    }
    this.checkCancelled();
    this.waitingResponses++;
    this.post(bytes);
  }

  onTaken(): void {
    this.waitingResponses--;
    this.onRoom?.();
  }

  cancel(): void {
    this.controller.abort();
    this.onRoom?.();
  }

  private checkCancelled(): void {
    if (this.signal.aborted) throw new Cancelled();
  }
}
