import { registerClass } from '../../../engine/values/class-registry.js';

/** `scala.App`. The compiler moves the body of an object that extends it into `delayedBody`. */
export class App {
  private programArguments: string[] | null = null;

  args(): string[] | null {
    return this.programArguments;
  }

  main(args: string[]): void {
    this.programArguments = args;
    this.delayedBody();
  }

  delayedBody(): void {}
}
registerClass('scala.App', App);
