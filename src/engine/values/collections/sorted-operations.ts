import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { None, Some, type Option } from '../option.js';
import type { Ordering } from '../ordering.js';
import type { ScalaIterable } from './iterable.js';
import type { ScalaIterator } from './iterator.js';
import { Keyed } from './keyed.js';
import type { RankedTable } from './sorted-table.js';

/** Mixed into the sorted maps and sets, mutable or not. */
export abstract class SortedOperations extends Keyed {
  abstract override readonly table: RankedTable;

  ordering(): Ordering {
    return this.table.ordering;
  }

  override headOption(): Option {
    return this.elementAtRank(0);
  }

  override lastOption(): Option {
    return this.elementAtRank(this.table.size - 1);
  }

  firstKey(): unknown {
    return this.keyAtRank(0);
  }

  lastKey(): unknown {
    return this.keyAtRank(this.table.size - 1);
  }

  minAfter(key: unknown): Option {
    return this.elementAtRank(this.table.rank(key));
  }

  maxBefore(key: unknown): Option {
    return this.elementAtRank(this.table.rank(key) - 1);
  }

  range(from: unknown, until: unknown): ScalaIterable {
    return this.slice(this.table.rank(from), this.table.rank(until));
  }

  rangeFrom(from: unknown): ScalaIterable {
    return this.drop(this.table.rank(from));
  }

  rangeUntil(until: unknown): ScalaIterable {
    return this.take(this.table.rank(until));
  }

  rangeTo(to: unknown): ScalaIterable {
    return this.take(this.table.rank(to, true));
  }

  iteratorFrom(start: unknown): ScalaIterator {
    return this.iterator().drop(this.table.rank(start));
  }

  keysIteratorFrom(start: unknown): ScalaIterator {
    return this.iteratorFrom(start).map((element) => this.entryOf(element)._1);
  }

  valuesIteratorFrom(start: unknown): ScalaIterator {
    return this.iteratorFrom(start).map((element) => this.entryOf(element)._2);
  }

  self(): this {
    return this;
  }

  protected override emptyMessage(): string {
    return 'empty tree';
  }

  private elementAtRank(rank: number): Option {
    const entry = this.table.at(rank);
    return entry ? new Some(this.elementOf(entry)) : None;
  }

  private keyAtRank(rank: number): unknown {
    const entry = this.table.at(rank);
    if (!entry) throw new NoSuchElementException('empty tree');
    return entry._1;
  }
}
