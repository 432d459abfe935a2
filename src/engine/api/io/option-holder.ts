import { doubleToText } from '../../values/to-text.js';
import { entriesOf, type AnyMap } from '../scala-values.js';

/** What readers and writers share: options whose names ignore letter case. */
export class OptionHolder {
  /** By the name in lower case: the name as it was written, and the value. */
  private readonly entries = new Map<string, [string, string]>();

  option(name: string, value: string | boolean | number | bigint | null): this {
    const text = typeof value === 'number' ? doubleToText(value) : String(value);
    if (value === null) this.entries.delete(name.toLowerCase());
    else this.entries.set(name.toLowerCase(), [name, text]);
    return this;
  }

  options(options: AnyMap<string, string>): this {
    for (const [name, value] of entriesOf(options)) this.option(name, value);
    return this;
  }

  protected hasOption(name: string): boolean {
    return this.entries.has(name);
  }

  protected get properties(): Record<string, string> {
    return Object.fromEntries(this.entries.values());
  }
}
