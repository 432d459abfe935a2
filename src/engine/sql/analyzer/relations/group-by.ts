import { analysisError } from '../../../errors/spark-errors.js';
import { isCorrelatedScalar, withoutName } from '../../plan/expression-traits.js';
import type { Expression } from '../../plan/expression.js';
import { checkSetCount, expandSets } from '../../plan/grouping-sets.js';
import { SemanticKeys } from '../../plan/semantic-key.js';
import { containsKind, findIn, referencesOf, replaceIn } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { AggregateRelation } from '../../plan/unresolved-relation.js';
import { requireRowWise } from '../checks/placement.js';
import type { ColumnSource, Scope } from '../context.js';
import { at, quoteExpression, unsupportedSubquery } from '../errors.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { sameName } from '../names/column-set.js';
import type { GroupingKeys } from './aggregation.js';
import type { SelectItem, SelectList } from './select-list.js';

const MAX_GROUPING_KEYS = 64;

export function ordinalOf(node: UnresolvedExpression): number | undefined {
  return node.kind === 'literal' && node.type.kind === 'int' && node.value !== null
    ? (node.value as number)
    : undefined;
}

/** Whether a clause is the keyword ALL, which a column of that name overrides. */
export function isKeywordAll(nodes: readonly UnresolvedExpression[], scope: Scope): boolean {
  const [node] = nodes;
  if (nodes.length !== 1 || node.kind !== 'column' || 'identifier' in node.name) return false;
  const { name } = node;
  if (name.length !== 1 || name[0].toLowerCase() !== 'all') return false;
  return !scope.sources.some((source) => source.find(name, scope.context));
}

class GroupByClause {
  private readonly keys: Expression[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly semanticKeys = new SemanticKeys();
  private readonly scope: Scope;

  constructor(
    private readonly node: AggregateRelation,
    private readonly list: SelectList,
    outside: Scope,
  ) {
    const usesAliases = outside.context.conf.getBoolean('spark.sql.groupByAliases');
    const sources = usesAliases ? [...outside.sources, this.aliases()] : outside.sources;
    this.scope = { ...outside, sources, starless: 'GROUP BY' };
  }

  resolve(): GroupingKeys {
    const { grouping } = this.node;
    if (isKeywordAll(grouping, this.scope)) return this.groupByAll();
    const choices = grouping.map((node) => at(node.position, () => this.setsOf(node)));
    if (!grouping.some(({ kind }) => kind === 'groupingSets')) return { keys: this.keys };
    if (this.keys.length > MAX_GROUPING_KEYS) {
      throw analysisError(
        'GROUPING_SIZE_LIMIT_EXCEEDED',
        `Grouping sets take at most ${MAX_GROUPING_KEYS} columns.`,
      );
    }
    checkSetCount(choices.reduce((count, sets) => count * sets.length, 1));
    const product = choices.reduce((sets, more) =>
      sets.flatMap((set) => more.map((other) => [...set, ...other])),
    );
    return { keys: this.keys, groupingSets: product.map((set) => [...new Set(set)]) };
  }

  private aliases(): ColumnSource {
    return {
      local: true,
      find: (name, { conf }) => {
        const item = this.list.items.find(
          ({ attribute, generated }) =>
            !generated && name.length === 1 && sameName(attribute.name, name[0], conf),
        );
        return item && this.expressionOf(item);
      },
    };
  }

  private expressionOf({ expression }: SelectItem): Expression {
    if (!referencesOf([expression]).some(({ id }) => this.list.lateralAliases.has(id)))
      return expression;
    throw analysisError(
      'UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_GROUP_BY',
      `GROUP BY cannot use ${quoteExpression(expression)}, which reads another alias of the SELECT list.`,
    );
  }

  /** The keys of `|> AGGREGATE` may read the aliases of earlier keys. */
  private withoutAliases(expression: Expression): Expression {
    if (this.list.lateralAliases.size === 0) return expression;
    return replaceIn(expression, (node) => {
      if (node.kind !== 'attribute' || !this.list.lateralAliases.has(node.id)) return undefined;
      return this.withoutAliases(
        this.list.items.find(({ attribute }) => attribute.id === node.id)!.expression,
      );
    });
  }

  private groupByAll(): GroupingKeys {
    const plain = this.list.items.filter(
      ({ expression }) => !containsKind(expression, 'aggregate'),
    );
    for (const item of plain) this.addKey(this.expressionOf(item));
    const readsRows = ({ expression }: SelectItem): boolean => {
      const outside = replaceIn(expression, (node) =>
        node.kind === 'aggregate' ? { ...node.function, args: [] } : undefined,
      );
      return referencesOf([outside]).some(({ id }) => !this.list.lateralAliases.has(id));
    };
    if (plain.length > 0 || !this.list.items.some(readsRows)) return { keys: this.keys };
    throw analysisError(
      'UNRESOLVED_ALL_IN_GROUP_BY',
      'GROUP BY ALL cannot tell what to group by here. List the columns.',
    );
  }

  private setsOf(node: UnresolvedExpression): readonly (readonly number[])[] {
    if (node.kind !== 'groupingSets') return [this.indexesOf(node)];
    for (const column of node.columns ?? []) this.indexesOf(column);
    return expandSets(
      node.form,
      node.sets.map((set) => set.flatMap((element) => this.indexesOf(element))),
    );
  }

  private indexesOf(node: UnresolvedExpression): number[] {
    // The DataFrame API puts one object in both lists; a non-deterministic one must stay one.
    const twin = this.list.items.find(({ source }) => source === node);
    const ordinal = this.scope.context.conf.getBoolean('spark.sql.groupByOrdinal')
      ? ordinalOf(node)
      : undefined;
    if (twin) return [this.addKey(this.withoutAliases(twin.expression))];
    if (ordinal !== undefined)
      return [this.addKey(at(node.position, () => this.atPosition(ordinal)))];
    return [this.addKey(resolveExpression(node, this.scope))];
  }

  private atPosition(ordinal: number): Expression {
    if (this.node.expressions.some(({ kind }) => kind === 'star')) {
      throw analysisError(
        'STAR_GROUP_BY_POS',
        'GROUP BY cannot count positions in a SELECT list that has a star.',
      );
    }
    const { items } = this.list;
    if (ordinal < 1 || ordinal > items.length) {
      throw analysisError(
        'GROUP_BY_POS_OUT_OF_RANGE',
        `GROUP BY ${ordinal} is outside the SELECT list, which has ${items.length} column(s).`,
      );
    }
    const expression = this.expressionOf(items[ordinal - 1]);
    if (!containsKind(expression, 'aggregate')) return expression;
    throw analysisError(
      'GROUP_BY_POS_AGGREGATE',
      `GROUP BY ${ordinal} points at an aggregate, ${quoteExpression(expression)}.`,
    );
  }

  private addKey(expression: Expression): number {
    const key = withoutName(expression);
    if (containsKind(key, 'aggregate')) {
      throw analysisError(
        'GROUP_BY_AGGREGATE',
        `GROUP BY cannot hold an aggregate, as ${quoteExpression(key)} does.`,
      );
    }
    requireRowWise(key, 'GROUP BY');
    const semanticKey = this.semanticKeys.of(key);
    if (!this.indexes.has(semanticKey)) {
      this.requireSubqueriesSelected(key);
      this.indexes.set(semanticKey, this.keys.push(key) - 1);
    }
    return this.indexes.get(semanticKey)!;
  }

  private requireSubqueriesSelected(key: Expression): void {
    const subquery = findIn(key, (node) => isCorrelatedScalar(node) && !('origin' in node));
    if (!subquery) return;
    const isSame = (node: Expression): boolean =>
      this.semanticKeys.of(node) === this.semanticKeys.of(subquery);
    if (this.list.items.some(({ expression }) => findIn(expression, isSame))) return;
    const message = 'A correlated scalar subquery in GROUP BY must be in the SELECT list too.';
    throw unsupportedSubquery('MUST_AGGREGATE_CORRELATED_SCALAR_SUBQUERY', message);
  }
}

export function resolveGroupBy(
  node: AggregateRelation,
  list: SelectList,
  scope: Scope,
): GroupingKeys {
  return new GroupByClause(node, list, scope).resolve();
}
