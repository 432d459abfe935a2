import { render, type Instance } from 'ink';
import { EventEmitter } from 'node:events';
import stringWidth from 'string-width';
import { LinesView, type Picture } from './lines-view.js';

export const CLEAR_SCREEN = '\x1b[2J\x1b[H';
const ERASE_BELOW = '\x1b[J';

/** The terminal as Ink sees it. It hears of no resize, which it would repair wrongly. */
class Screen extends EventEmitter {
  readonly isTTY = true;
  readonly columns = process.stdout.columns;
  readonly rows = process.stdout.rows;
  isMuted = false;

  write(text: string): boolean {
    return this.isMuted || process.stdout.write(text);
  }
}

/** The part of the screen that Ink redraws. It exists only while something is being edited. */
export class LiveArea {
  private live: { ink: Instance; screen: Screen; picture: Picture } | undefined;

  show(picture: Picture): void {
    const element = <LinesView {...picture} />;
    if (this.live) {
      this.live.picture = picture;
      return this.live.ink.rerender(element);
    }
    const screen = new Screen();
    const stdout = screen as unknown as NodeJS.WriteStream;
    const ink = render(element, { stdout, exitOnCtrlC: false, patchConsole: false, maxFps: 1000 });
    this.live = { ink, screen, picture };
  }

  /** Erases the area, and leaves the cursor where it began. */
  close(): void {
    this.erase(() => 1);
  }

  /** A narrower terminal has broken the lines anew, so the area starts higher than Ink thinks. */
  closeAfterResize(): void {
    if (!this.live) return;
    this.live.screen.isMuted = true;
    this.erase((line) => Math.ceil((stringWidth(line) || 1) / process.stdout.columns));
  }

  private erase(heightOf: (line: string) => number): void {
    if (!this.live) return;
    const { lines, cursor = { x: 0, y: lines.length } } = this.live.picture;
    // Ink draws a frame that it has held back as it unmounts, so erasing must come afterwards.
    this.live.ink.unmount();
    this.live = undefined;
    const rowsUp = lines
      .slice(0, cursor.y)
      .reduce((sum, line) => sum + heightOf(line), Math.floor(cursor.x / process.stdout.columns));
    process.stdout.write(`\r${'\x1b[A'.repeat(rowsUp)}${ERASE_BELOW}`);
  }
}
