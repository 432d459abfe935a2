import { analysisError } from '../../../errors/spark-errors.js';
import type { Attribute, ColumnId, Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import type { NameParts } from '../../plan/unresolved-expression.js';
import type { SqlConf } from '../../session/sql-conf.js';
import { quoteName } from '../../types/type-names.js';
import type { ColumnSource, Context } from '../context.js';
import { extractPath } from './extract.js';

const LONGEST_QUALIFIER = 3;

/** Marks a source's hidden columns, which a query may name without a qualifier. */
export const METADATA_COLUMN = '__metadata_col';

export function isMetadataColumn(attribute: Attribute): boolean {
  return attribute.metadata?.[METADATA_COLUMN] === true;
}

export function sameName(left: string, right: string, conf: SqlConf): boolean {
  return left === right || (left.toLowerCase() === right.toLowerCase() && !conf.caseSensitive);
}

export function hasQualifier({ qualifier }: Attribute, wanted: NameParts, conf: SqlConf): boolean {
  const skipped = qualifier.length - wanted.length;
  return (
    skipped >= 0 && wanted.every((part, index) => sameName(part, qualifier[skipped + index], conf))
  );
}

/** A column, and the rest of the name that led to it. */
export interface Match {
  readonly attribute: Attribute;
  readonly fields: NameParts;
}

/** An index costs more than a few searches, and `withColumn` makes a new set for one or two. */
const MOST_SEARCHES = 6;

class NameIndex {
  private byName?: Map<string, Attribute[]>;
  private searches = 0;

  constructor(private readonly attributes: readonly Attribute[]) {}

  private namesakesOf(name: string): readonly Attribute[] {
    const wanted = name.toLowerCase();
    if (++this.searches <= MOST_SEARCHES) {
      return this.attributes.filter((attribute) => attribute.name.toLowerCase() === wanted);
    }
    if (!this.byName) {
      this.byName = new Map();
      for (const attribute of this.attributes) {
        const key = attribute.name.toLowerCase();
        const namesakes = this.byName.get(key);
        if (namesakes) namesakes.push(attribute);
        else this.byName.set(key, [attribute]);
      }
    }
    return this.byName.get(wanted) ?? [];
  }

  /** Reads as much of the name as it can as a qualifier, as Spark does. */
  match(name: NameParts, conf: SqlConf): Match | undefined {
    for (let length = Math.min(LONGEST_QUALIFIER, name.length - 1); length >= 0; length--) {
      const own = name[length];
      const found = this.namesakesOf(own).filter(
        (candidate) =>
          sameName(candidate.name, own, conf) &&
          hasQualifier(candidate, name.slice(0, length), conf),
      );
      if (found.length === 0) continue;
      if (found.some(({ id }) => id !== found[0].id)) {
        const options = found.map(({ qualifier }) => quoteName([...qualifier, own])).sort();
        throw analysisError(
          'AMBIGUOUS_REFERENCE',
          `${quoteName(name)} could mean any of ${options.join(', ')}.`,
        );
      }
      // The column takes the spelling that the query gave it.
      const attribute = found[0].name === own ? found[0] : { ...found[0], name: own };
      return { attribute, fields: name.slice(length + 1) };
    }
    return undefined;
  }
}

/** Some columns, indexed on first use. */
export class ColumnSet implements ColumnSource {
  private visibleNames?: NameIndex;
  private hiddenNames?: NameIndex;
  private ids?: Map<ColumnId, Attribute>;

  constructor(
    readonly output: readonly Attribute[],
    readonly hidden: readonly Attribute[] = [],
  ) {}

  match(name: NameParts, conf: SqlConf): Match | undefined {
    const visible = (this.visibleNames ??= new NameIndex(this.output)).match(name, conf);
    if (visible || this.hidden.length === 0) return visible;
    const hidden = (this.hiddenNames ??= new NameIndex(this.hidden)).match(name, conf);
    if (!hidden) return undefined;
    const isQualified = hidden.fields.length < name.length - 1;
    return isQualified || isMetadataColumn(hidden.attribute) ? hidden : undefined;
  }

  find(name: NameParts, context: Context): Expression | undefined {
    const match = this.match(name, context.conf);
    return match && extractPath(match.attribute, match.fields, context);
  }

  byId(id: ColumnId): Attribute | undefined {
    this.ids ??= new Map(
      [...this.hidden, ...this.output].map((attribute) => [attribute.id, attribute]),
    );
    return this.ids.get(id);
  }
}

const columnSets = new WeakMap<readonly Attribute[], ColumnSet>();

export function columnsOf({ output, hidden }: Plan): ColumnSet {
  let columns = columnSets.get(output);
  if (!columns || (hidden ?? []).length !== columns.hidden.length) {
    columns = new ColumnSet(output, hidden);
    columnSets.set(output, columns);
  }
  return columns;
}
