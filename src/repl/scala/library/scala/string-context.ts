import { IllegalArgumentException } from '../../../../engine/errors/java-exceptions.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { elementsOf, seqOf, type Seq } from '../../../../engine/values/collections/index.js';
import { optionOf, type Option } from '../../../../engine/values/option.js';
import { makeProduct } from '../../../../engine/values/product.js';
import {
  compileJavaRegex,
  quoteRegex,
  RegexFlag,
} from '../../../../engine/values/text/java-regex.js';
import { replaceEscapes } from '../../../../engine/values/text/scala-escapes.js';
import { toText } from '../../../../engine/values/to-text.js';

function processEscapes(text: string): string {
  return replaceEscapes(text, (escape) => {
    throw new IllegalArgumentException(`invalid escape '${escape}' in "${text}"`);
  });
}

class StringContext {
  constructor(private readonly texts: string[]) {}

  parts(): Seq<string> {
    return seqOf(this.texts);
  }

  /** Without arguments it is the extractor of `case s"…"`. */
  s(args?: unknown[]): string | { unapplySeq(text: string): Option } {
    const texts = this.texts.map(processEscapes);
    return args
      ? new StringContext(texts).raw(args)
      : { unapplySeq: (text) => extract(texts, text) };
  }

  raw(args: unknown[]): string {
    this.checkLengths(args);
    return this.texts.reduce((result, text, index) => result + toText(args[index - 1]) + text);
  }

  checkLengths(args: Iterable<unknown>): void {
    const count = elementsOf(args).length;
    if (count === this.texts.length - 1) return;
    throw new IllegalArgumentException(
      `wrong number of arguments (${count}) for interpolated string with ${this.texts.length} parts`,
    );
  }

  toString(): string {
    return `StringContext(${this.parts().toString()})`;
  }
}

function extract(texts: readonly string[], text: string): Option {
  const regex = compileJavaRegex(texts.map(quoteRegex).join('(.*?)'), RegexFlag.DOTALL);
  return optionOf(regex.matchWhole(text)).map((match) =>
    seqOf(texts.slice(1).map((_, index) => match.group(index + 1))),
  );
}

makeProduct(StringContext, 'StringContext', ['parts']);
registerClass('scala.StringContext', StringContext);
registerObject('scala.StringContext', { processEscapes });
