import { boxChar, boxChars, type BoxedChar } from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import {
  arrayBufferOf,
  elementsOf,
  iteratorOf,
  type ScalaIterable,
  type ScalaIterator,
} from '../../../../engine/values/collections/index.js';
import { IndexedSeq } from '../../../../engine/values/collections/seq.js';
import { mixIn } from '../../../../engine/values/mix-in.js';
import { TextBuilder } from '../java/string-builders.js';

/** Java's builder, which is a mutable sequence of characters too. */
class StringBuilder extends IndexedSeq<BoxedChar> {
  declare append: (value: unknown) => this;
  declare setCharAt: (index: number, code: number) => this;
  protected text: string;

  constructor(...args: (string | number)[]) {
    super();
    this.text = args.find((arg) => typeof arg === 'string') ?? '';
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return arrayBufferOf(elements);
  }

  override buildSame(chars: BoxedChar[]): StringBuilder {
    return new StringBuilder(chars.join(''));
  }

  length(): number {
    return this.text.length;
  }

  protected elementAt(index: number): BoxedChar {
    return boxChar(this.text.charCodeAt(index));
  }

  iterator(): ScalaIterator<BoxedChar> {
    return iteratorOf(boxChars(this.text));
  }

  addOne(char: BoxedChar): this {
    return this.append(char);
  }

  addAll(chars: Iterable<BoxedChar>): this {
    return this.append(elementsOf(chars).join(''));
  }

  addSeveral(first: BoxedChar, second: BoxedChar, rest: BoxedChar[]): this {
    return this.addAll([first, second, ...rest]);
  }

  update(index: number, char: BoxedChar): void {
    this.setCharAt(index, char.value);
  }

  clear(): void {
    this.text = '';
  }

  clone(): StringBuilder {
    return new StringBuilder(this.text);
  }

  mapInPlace(transform: (char: BoxedChar) => BoxedChar): this {
    this.text = this.mapped(transform).join('');
    return this;
  }

  sortInPlace(...args: Parameters<StringBuilder['sorted']>): this {
    return this.become(this.sorted(...args));
  }

  sortInPlaceBy(...args: Parameters<StringBuilder['sortBy']>): this {
    return this.become(this.sortBy(...args));
  }

  sortInPlaceWith(...args: Parameters<StringBuilder['sortWith']>): this {
    return this.become(this.sortWith(...args));
  }

  private become(chars: ScalaIterable<BoxedChar>): this {
    this.text = chars.mkString();
    return this;
  }
}
mixIn(StringBuilder, TextBuilder);

registerClass('scala.collection.mutable.StringBuilder', StringBuilder);
registerObject('scala.collection.mutable.StringBuilder', { newBuilder: () => new StringBuilder() });
