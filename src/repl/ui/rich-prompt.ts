import { printable } from '../../render/printable.js';
import { applyCompletions } from './editor/completion-menu.js';
import {
  EMPTY_EDITOR,
  suggestion,
  type EditorContext,
  type EditorState,
} from './editor/editor-state.js';
import { reduce, reduceOverlay, withoutOverlay } from './editor/reduce.js';
import { characters, characterWidth, lineStart } from './editor/text-motion.js';
import { Keyboard } from './input/keyboard.js';
import type { Key } from './input/keys.js';
import {
  promptLabels,
  terminatedPaste,
  type Prompt,
  type PromptRequest,
  type PromptServices,
} from './prompt.js';
import { buildFrame, finishedEntry, textWidth } from './view/frame.js';
import { CLEAR_SCREEN, LiveArea } from './view/live-area.js';
import { runViewer, type TableToView } from './viewer/run-viewer.js';

const INDENT: Key = { command: 'insert', text: '  ' };
const NEWLINE: Key = { command: 'newline' };

/** The end of editing: the entry to run, or null at the end of input. */
interface Finished {
  readonly entry: string | null;
}

/** The multi-line editor, with highlighting, history and completion. */
export class RichPrompt implements Prompt {
  static readonly movesCursor = true;
  private readonly area = new LiveArea();
  private readonly keyboard = new Keyboard(() => this.redraw());
  private state: EditorState = EMPTY_EDITOR;
  private request: PromptRequest | undefined;
  private isViewing = false;
  private programInput: ((key: Key) => void) | undefined;

  constructor(private readonly services: PromptServices) {
    process.stdout.on('resize', () => {
      this.area.closeAfterResize();
      this.draw();
    });
    this.keyboard.intercept = (key) => this.interceptWhileRunning(key);
  }

  async readEntry(request: PromptRequest): Promise<string | null> {
    this.programInput = undefined;
    this.request = request;
    this.state = { ...EMPTY_EDITOR, killed: this.state.killed };
    let finished: Finished | undefined;
    while (!finished) {
      if (!this.keyboard.hasQueuedKeys) this.draw();
      finished = await this.handle(await this.keyboard.next(), request);
    }
    this.request = undefined;
    this.area.close();
    process.stdout.write(
      finishedEntry(this.state.text.trimEnd(), request.language, promptLabels(request)),
    );
    return finished.entry;
  }

  readLine(): Promise<string | null> {
    const { pump } = this.services;
    const typed: string[] = [];
    return new Promise((resolve) => {
      this.programInput = (key) => {
        pump.copyOutput();
        if (key.command === 'insert') {
          typed.push(...characters(key.text));
          pump.write(printable(key.text));
        } else if (key.command === 'backspace' && typed.length > 0) {
          pump.write('\b \b'.repeat(characterWidth(typed.pop()!)));
        } else if (key.command === 'enter' || key.command === 'endOfInput') {
          pump.write('\n');
          this.programInput = undefined;
          resolve(key.command === 'enter' ? typed.join('') : null);
        }
      };
      this.keyboard.replayQueuedKeys();
    });
  }

  async view(table: TableToView): Promise<void> {
    this.isViewing = true;
    await runViewer(table, this.keyboard);
    this.isViewing = false;
  }

  suspend(body: () => void): void {
    this.keyboard.suspend(body);
  }

  private interceptWhileRunning(key: Key): boolean {
    if (this.request) return false;
    if (key.command === 'interrupt') {
      this.keyboard.discardQueuedKeys();
      this.services.interrupt();
      return !this.isViewing;
    }
    const { programInput } = this;
    programInput?.(key);
    return programInput !== undefined;
  }

  private async handle(key: Key, request: PromptRequest): Promise<Finished | undefined> {
    const handled = reduceOverlay(this.state, key, this.context(request));
    if (handled) {
      this.state = handled;
      return undefined;
    }
    switch (key.command) {
      case 'interrupt':
        return { entry: '' };
      case 'endOfInput':
        if (request.paste) return { entry: this.state.text };
        return this.state.text === '' ? { entry: null } : this.apply(key, request);
      case 'enter':
        return this.enter(request);
      case 'tab':
        return this.tab(request);
      case 'clearScreen':
        this.area.close();
        process.stdout.write(CLEAR_SCREEN);
        return undefined;
      default:
        return this.apply(key, request);
    }
  }

  private apply(key: Key, request: PromptRequest): undefined {
    this.state = reduce(this.state, key, this.context(request));
  }

  private async enter(request: PromptRequest): Promise<Finished | undefined> {
    this.state = withoutOverlay(this.state);
    const { text } = this.state;
    if (request.paste) {
      const entry = terminatedPaste(text, request.paste.terminator);
      return entry === undefined ? this.apply(NEWLINE, request) : { entry };
    }
    // As in Scala's own shell, two blank lines give up on an entry that never ends.
    const givesUp = text.trim() === '' || /\n *\n *$/.test(text);
    if (givesUp || (await this.services.driver.call('isComplete', text))) return { entry: text };
    return this.apply(NEWLINE, request);
  }

  private async tab(request: PromptRequest): Promise<undefined> {
    const { text, cursor } = (this.state = withoutOverlay(this.state));
    const isIndenting = text.slice(lineStart(text, cursor), cursor).trim() === '';
    if (isIndenting) return this.apply(INDENT, request);
    const completions = await this.services.driver.call('complete', text, cursor);
    this.state = applyCompletions(this.state, completions);
    return undefined;
  }

  private context(request: PromptRequest): EditorContext {
    const width = textWidth(process.stdout.columns || 80, promptLabels(request));
    return { history: request.history.entries, width };
  }

  private draw(): void {
    if (!this.request) return;
    const frame = buildFrame(this.state, {
      language: this.request.language,
      labels: promptLabels(this.request),
      columns: process.stdout.columns || 80,
      height: process.stdout.rows || 24,
      suggestion: suggestion(this.state, this.request.history.entries),
    });
    this.area.show(frame);
  }

  private redraw(): void {
    this.area.close();
    this.draw();
  }
}
