import { NoSuchElementException } from '../errors/java-exceptions.js';
import { ScalaIterator } from '../values/collections/index.js';
import { END, type Cursor, type End } from './cursor.js';

/** A partition as the Scala `Iterator` that `mapPartitions` and its kin hand to the user. */
export class CursorIterator<T> extends ScalaIterator<T> {
  private ahead: T | End = END;

  constructor(private readonly cursor: Cursor<T>) {
    super();
  }

  hasNext(): boolean {
    if (this.ahead === END) this.ahead = this.cursor();
    return this.ahead !== END;
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException('next on empty iterator');
    const value = this.ahead as T;
    this.ahead = END;
    return value;
  }
}
