import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';

/** A blocked thread gets no `exit` event, but a port whose peer is gone cannot be moved. */
export class Lifeline {
  private near: MessagePort;
  /** For the other thread to hold. It closes when that thread dies, however that happens. */
  readonly far: MessagePort;

  constructor() {
    ({ port1: this.near, port2: this.far } = new MessageChannel());
  }

  isAlive(): boolean {
    try {
      receiveMessageOnPort(this.near);
      this.near = structuredClone(this.near, { transfer: [this.near] });
      return true;
    } catch {
      return false;
    }
  }
}
