import {
  IllegalStateException,
  NoSuchElementException,
} from '../../../../engine/errors/java-exceptions.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { tabulate } from '../../../../engine/values/collections/builders.js';
import {
  iteratorOf,
  listOf,
  ScalaIterator,
  type List,
} from '../../../../engine/values/collections/index.js';
import { mixIn } from '../../../../engine/values/mix-in.js';
import { optionOf, Some, type Option } from '../../../../engine/values/option.js';
import {
  compileJavaRegex,
  quoteRegex,
  quoteReplacement,
  type JavaMatch,
  type JavaRegex,
} from '../../../../engine/values/text/java-regex.js';
import { Pattern } from '../java/regex.js';

type CharSequence = { toString(): string };

abstract class MatchData {
  protected abstract readonly groupNames: readonly string[];
  protected abstract current(): JavaMatch;

  source(): string {
    return this.current().input;
  }

  matched(): string {
    return this.group(0)!;
  }

  groupCount(): number {
    return this.current().regex.groupCount;
  }

  group(group: number | string): string | null {
    const named = this.groupNames.indexOf(group as string);
    return this.current().group(named < 0 ? group : named + 1);
  }

  subgroups(): List<string | null> {
    return groupsOf(this.current());
  }

  start(group = 0): number {
    return this.current().span(group)[0];
  }

  end(group = 0): number {
    return this.current().span(group)[1];
  }

  before(group = 0): string | null {
    return this.start(group) < 0 ? null : this.source().slice(0, this.start(group));
  }

  after(group = 0): string | null {
    return this.end(group) < 0 ? null : this.source().slice(this.end(group));
  }
}

function groupsOf(match: JavaMatch): List<string | null> {
  return listOf(tabulate(match.regex.groupCount, (index) => match.group(index + 1)));
}

class Match extends MatchData {
  constructor(
    private readonly match: JavaMatch,
    protected readonly groupNames: readonly string[],
  ) {
    super();
  }

  protected current(): JavaMatch {
    return this.match;
  }

  override toString(): string {
    return this.matched();
  }
}

/** Its match data describe the match that it last looked at. */
class MatchIterator extends ScalaIterator<string> {
  private match: JavaMatch | null | undefined;
  private isConsumed = false;

  constructor(
    private readonly regex: JavaRegex,
    private readonly text: string,
    protected readonly groupNames: readonly string[],
  ) {
    super();
  }

  hasNext(): boolean {
    if (this.match === undefined || this.isConsumed) {
      this.match = this.regex.find(this.text, this.match?.resumeAt ?? 0);
      this.isConsumed = false;
    }
    return this.match !== null;
  }

  next(): string {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.isConsumed = true;
    return this.match!.group(0)!;
  }

  matchData(): ScalaIterator<Match> {
    return this.map(() => new Match(this.current(), this.groupNames));
  }

  protected current(): JavaMatch {
    if (this.match === undefined) this.hasNext();
    if (!this.match) throw new IllegalStateException();
    return this.match;
  }
}
mixIn(MatchIterator, MatchData);

export class Regex {
  protected readonly compiled: JavaRegex;

  constructor(
    source: string,
    private readonly groupNames: readonly string[],
  ) {
    this.compiled = compileJavaRegex(source);
  }

  regex(): string {
    return this.compiled.pattern;
  }

  pattern(): Pattern {
    return new Pattern(this.compiled);
  }

  unapplySeq(text: CharSequence | null): Option {
    return optionOf(text === null ? null : this.run(String(text))).map(groupsOf);
  }

  unapplyMatch(match: Match): Option {
    return this.unapplySeq(match.matched());
  }

  matches(text: CharSequence): boolean {
    return this.run(text.toString()) !== null;
  }

  findAllIn(text: CharSequence): MatchIterator {
    return new MatchIterator(this.compiled, text.toString(), this.groupNames);
  }

  findAllMatchIn(text: CharSequence): ScalaIterator<Match> {
    return iteratorOf(this.compiled.findAll(text.toString())).map((match) => this.wrap(match));
  }

  findFirstMatchIn(text: CharSequence): Option<Match> {
    return optionOf(this.compiled.find(text.toString())).map((match) => this.wrap(match));
  }

  findFirstIn(text: CharSequence): Option<string> {
    return this.findFirstMatchIn(text).map(String);
  }

  findPrefixMatchOf(text: CharSequence): Option<Match> {
    return optionOf(this.compiled.matchPrefix(text.toString())).map((match) => this.wrap(match));
  }

  findPrefixOf(text: CharSequence): Option<string> {
    return this.findPrefixMatchOf(text).map(String);
  }

  replaceAllIn(text: CharSequence, by: string | ((match: Match) => string)): string {
    const replacement = typeof by === 'string' ? by : (match: JavaMatch) => by(this.wrap(match));
    return this.compiled.replaceAll(text.toString(), replacement);
  }

  replaceSomeIn(text: CharSequence, by: (match: Match) => Option<string>): string {
    return this.replaceAllIn(text, (match) => by(match).getOrElse(() => '$0'));
  }

  replaceFirstIn(text: CharSequence, replacement: string): string {
    return this.compiled.replaceFirst(text.toString(), replacement);
  }

  split(text: CharSequence): string[] {
    return this.compiled.split(text.toString());
  }

  unanchored(): Regex {
    return new UnanchoredRegex(this.regex(), this.groupNames);
  }

  anchored(): Regex {
    return new Regex(this.regex(), this.groupNames);
  }

  toString(): string {
    return this.regex();
  }

  protected run(text: string): JavaMatch | null {
    return this.compiled.matchWhole(text);
  }

  private wrap(match: JavaMatch): Match {
    return new Match(match, this.groupNames);
  }
}

class UnanchoredRegex extends Regex {
  protected override run(text: string): JavaMatch | null {
    return this.compiled.find(text);
  }
}

const PACKAGE = 'scala.util.matching';
registerClass(`${PACKAGE}.Regex`, Regex);
registerClass(`${PACKAGE}.UnanchoredRegex`, UnanchoredRegex);
registerClass(`${PACKAGE}.Regex.Match`, Match, { serializable: false });
registerClass(`${PACKAGE}.Regex.MatchIterator`, MatchIterator, { serializable: false });
registerObject(`${PACKAGE}.Regex`, { quote: quoteRegex, quoteReplacement });
registerObject(`${PACKAGE}.Regex.Match`, { unapply: (match: Match) => new Some(match.matched()) });
registerObject(`${PACKAGE}.Regex.Groups`, {
  unapplySeq: (match: Match) => new Some(match.subgroups()),
});
