import { render, type Instance } from 'ink';
import type { ReactElement } from 'react';

/** The part of the screen that Ink redraws. It exists only while something is being edited. */
export class LiveArea {
  private instance: Instance | undefined;

  show(element: ReactElement): void {
    if (this.instance) return this.instance.rerender(element);
    this.instance = render(element, { exitOnCtrlC: false, patchConsole: false, maxFps: 1000 });
  }

  /** Erases the area, and leaves the cursor where it began. */
  close(): void {
    this.instance?.clear();
    this.instance?.unmount();
    this.instance = undefined;
  }
}
