import { IllegalStateException } from '../../../../engine/errors/java-exceptions.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import {
  compileJavaRegex,
  quoteRegex,
  quoteReplacement,
  RegexFlag,
  type JavaMatch,
  type JavaRegex,
} from '../../../../engine/values/text/java-regex.js';
import type { TextBuilder } from './string-builders.js';

type CharSequence = { toString(): string };

export class Pattern {
  constructor(readonly compiled: JavaRegex) {}

  pattern(): string {
    return this.compiled.pattern;
  }

  flags(): number {
    return this.compiled.flags;
  }

  matcher(text: CharSequence): Matcher {
    return new Matcher(this, text.toString());
  }

  split(text: CharSequence, limit?: number): string[] {
    return this.compiled.split(text.toString(), limit);
  }

  toString(): string {
    return this.pattern();
  }
}

class Matcher {
  private match: JavaMatch | null = null;
  private searchFrom = 0;
  private appendedUntil = 0;

  constructor(
    private readonly source: Pattern,
    private text: string,
  ) {}

  pattern(): Pattern {
    return this.source;
  }

  reset(text: CharSequence = this.text): this {
    this.text = text.toString();
    this.match = null;
    this.searchFrom = this.appendedUntil = 0;
    return this;
  }

  find(from = this.searchFrom): boolean {
    return this.record(this.source.compiled.find(this.text, from));
  }

  matches(): boolean {
    return this.record(this.source.compiled.matchWhole(this.text));
  }

  lookingAt(): boolean {
    return this.record(this.source.compiled.matchPrefix(this.text));
  }

  groupCount(): number {
    return this.source.compiled.groupCount;
  }

  group(group: number | string = 0): string | null {
    return this.current().group(group);
  }

  start(group: number | string = 0): number {
    return this.current().span(group)[0];
  }

  end(group: number | string = 0): number {
    return this.current().span(group)[1];
  }

  replaceAll(replacement: string): string {
    return this.source.compiled.replaceAll(this.reset().text, replacement);
  }

  replaceFirst(replacement: string): string {
    return this.source.compiled.replaceFirst(this.reset().text, replacement);
  }

  appendReplacement(target: TextBuilder, replacement: string): this {
    const match = this.current();
    target.append(this.text.slice(this.appendedUntil, match.start) + match.expand(replacement));
    this.appendedUntil = match.end;
    return this;
  }

  appendTail(target: TextBuilder): TextBuilder {
    return target.append(this.text.slice(this.appendedUntil));
  }

  toString(): string {
    const state = `region=0,${this.text.length} lastmatch=${this.match?.group(0) ?? ''}`;
    return `java.util.regex.Matcher[pattern=${this.source.pattern()} ${state}]`;
  }

  private record(match: JavaMatch | null): boolean {
    this.match = match;
    if (match) this.searchFrom = match.resumeAt;
    return match !== null;
  }

  private current(): JavaMatch {
    if (!this.match) throw new IllegalStateException('No match found');
    return this.match;
  }
}

registerClass('java.util.regex.Pattern', Pattern);
registerClass('java.util.regex.Matcher', Matcher, { serializable: false });
registerObject('java.util.regex.Matcher', { quoteReplacement });
registerObject('java.util.regex.Pattern', {
  ...Object.fromEntries(Object.entries(RegexFlag).map(([name, value]) => [name, () => value])),
  compile: (pattern: string, flags?: number) => new Pattern(compileJavaRegex(pattern, flags)),
  matches: (pattern: string, text: CharSequence) =>
    compileJavaRegex(pattern).matches(text.toString()),
  quote: quoteRegex,
});
