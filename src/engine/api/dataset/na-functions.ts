import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { analyzeExpression } from '../../sql/analyzer/analyze.js';
import { balanced } from '../../sql/parser/expressions/nodes.js';
import type { Attribute } from '../../sql/plan/expression.js';
import type { DataType } from '../../sql/types/data-type.js';
import { isFloating, isNumeric } from '../../sql/types/type-relations.js';
import { boxDouble, unboxDouble } from '../../values/boxes.js';
import { registerClass } from '../../values/class-registry.js';
import { classNameOf } from '../../values/to-text.js';
import { aliased, attributeColumn, call, callWith, Column, expressionsOf, lit } from '../column.js';
import type { Dataset } from '../dataset.js';
import { entriesOf, flatten, type AnyMap } from '../scala-values.js';
import { col, select } from './columns.js';
import { filter } from './rows.js';

type Family = 'number' | 'string' | 'boolean';

function familyOf(value: unknown): Family {
  const className = classNameOf(value);
  if (className === 'java.lang.String') return 'string';
  if (className === 'java.lang.Boolean') return 'boolean';
  if (/^java\.lang\.(Integer|Long|Float|Double)$/.test(className)) return 'number';
  throw new IllegalArgumentException(
    `Only numbers, strings and booleans can stand in, not a ${className}.`,
  );
}

function belongs(type: DataType, family: Family): boolean {
  return family === 'number' ? isNumeric(type) : type.kind === family;
}

function castTo(type: DataType, value: unknown): Column {
  return new Column({ kind: 'cast', child: lit(value).expression, type });
}

function withoutNaN(column: Column, type: DataType): Column {
  return isFloating(type) ? call('nanvl', column, null) : column;
}

function filled(attribute: Attribute, value: unknown): Column {
  const { type } = attribute;
  return call('coalesce', withoutNaN(attributeColumn(attribute), type), castTo(type, value));
}

/** `Dataset.na`. */
export class NaFunctions {
  constructor(private readonly dataset: Dataset) {}

  /** Takes a rule ("any", "all" or the least number of values) and column names, each optional. */
  drop(...args: unknown[]): Dataset {
    const [rule, names] =
      typeof args[0] === 'object' ? ['any', args[0]] : [args[0] ?? 'any', args[1]];
    const { dataset } = this;
    const columns = names
      ? flatten<string>([names]).map((name) => col(dataset, name))
      : dataset.plan.output.map(attributeColumn);
    const tests = columns.map((column) =>
      call('isnotnull', withoutNaN(column, this.resolve(column).type)),
    );
    return filter(dataset.as(undefined), this.enoughOf(tests, rule as string | number));
  }

  fill(value: unknown, names?: Iterable<string>): Dataset {
    const family = familyOf(value);
    const ids = names && this.idsOf([...names]);
    return this.rewrite((attribute) =>
      belongs(attribute.type, family) && (!ids || ids.includes(attribute.id))
        ? filled(attribute, value)
        : undefined,
    );
  }

  fillDouble(value: number, names?: Iterable<string>): Dataset {
    return this.fill(boxDouble(value), names);
  }

  fillEach(values: AnyMap<string>): Dataset {
    const entries = entriesOf(values);
    entries.forEach(([, value]) => familyOf(value));
    const ids = this.idsOf(entries.map(([name]) => name));
    return this.rewrite((attribute) =>
      ids.includes(attribute.id)
        ? filled(attribute, entries[ids.indexOf(attribute.id)][1])
        : undefined,
    );
  }

  replace(names: string | Iterable<string>, replacements: AnyMap): Dataset {
    const pairs = entriesOf(replacements);
    if (pairs.length === 0) return this.dataset.as(undefined);
    const family = familyOf(pairs[0][0]);
    const ids = names === '*' ? undefined : this.idsOf(flatten([names]));
    if (ids?.includes(undefined)) throw unsupported('na.replace on a nested field');
    const widen = (value: unknown): unknown =>
      value !== null && familyOf(value) === 'number'
        ? boxDouble(typeof value === 'bigint' ? Number(value) : unboxDouble(value))
        : value;
    return this.rewrite((attribute) => {
      if (!belongs(attribute.type, family) || (ids && !ids.includes(attribute.id)))
        return undefined;
      const column = attributeColumn(attribute);
      const branches = pairs.flatMap(([from, to]) => [
        call('=', column, widen(from)),
        castTo(attribute.type, widen(to)),
      ]);
      return callWith('when', [...branches, column]);
    });
  }

  private enoughOf(tests: Column[], rule: string | number): Column {
    const word = typeof rule === 'string' ? rule.toLowerCase() : undefined;
    if (word !== undefined && word !== 'any' && word !== 'all') {
      throw new IllegalArgumentException(`how (${rule}) must be 'any' or 'all'`);
    }
    if (tests.length === 0) return lit(word === 'any' || Number(rule) <= 0);
    if (word) return new Column(balanced(word === 'any' ? 'and' : 'or', expressionsOf(tests)));
    const present = call('array_remove', callWith('array', tests), false);
    return call('>=', call('size', present), rule);
  }

  private resolve({ expression }: Column): ReturnType<typeof analyzeExpression> {
    return analyzeExpression(expression, this.dataset.session.state, this.dataset.plan);
  }

  /** A nested field has no id. */
  private idsOf(names: readonly string[]): (number | undefined)[] {
    if (names.includes('*')) return this.dataset.plan.output.map(({ id }) => id);
    return names.map((name) => (this.resolve(col(this.dataset, name)) as Partial<Attribute>).id);
  }

  private rewrite(replacement: (attribute: Attribute) => Column | undefined): Dataset {
    const columns = this.dataset.plan.output.map((attribute) => {
      const column = replacement(attribute);
      return column ? aliased(column, attribute.name) : attributeColumn(attribute);
    });
    return select(this.dataset, columns);
  }
}
registerClass('org.apache.spark.sql.DataFrameNaFunctions', NaFunctions);
