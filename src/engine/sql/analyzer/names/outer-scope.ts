import {
  newAttribute,
  newColumnId,
  type Attribute,
  type ColumnId,
  type Correlation,
  type Expression,
  type OuterReference,
} from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { expressionsOf, nodesOfKind, operatorsOf, replaceIn } from '../../plan/traversal.js';
import type { NameParts } from '../../plan/unresolved-expression.js';
import type { ColumnSource, Scope } from '../context.js';
import { expressionText } from '../expression-text.js';

function referenceTo(attribute: Attribute): OuterReference {
  return { kind: 'outer', attribute, type: attribute.type, nullable: attribute.nullable };
}

/** The enclosing query, as one subquery sees it. Each reference gets an id of this subquery's own. */
export class OuterScope {
  private readonly values = new Map<ColumnId, Expression>();
  private readonly referenceIds = new Map<ColumnId, ColumnId>();

  constructor(readonly scope: Scope) {}

  find(name: NameParts): Expression | undefined {
    for (const source of this.sources()) {
      const found = source.find(name, this.scope.context);
      if (found) return this.referTo(found);
    }
    return undefined;
  }

  /** An expression of the enclosing query, as the subquery writes it. */
  referTo(expression: Expression): Expression {
    return replaceIn(expression, (node) =>
      node.kind === 'attribute' ? this.refer(node) : undefined,
    );
  }

  byId(id: ColumnId): Expression | undefined {
    const attribute = this.sources()
      .map((source) => source.byId?.(id))
      .find(Boolean);
    return attribute && this.refer(attribute);
  }

  /** An aggregate of outer columns alone is computed by the enclosing query. */
  hoist(aggregate: Expression): Expression {
    const value = replaceIn(aggregate, (node) =>
      node.kind === 'outer' ? this.values.get(node.attribute.id) : undefined,
    );
    const attribute = newAttribute(expressionText(value), value.type, value.nullable);
    this.values.set(attribute.id, value);
    return referenceTo(attribute);
  }

  /** One entry for each reference that the finished subquery holds. */
  correlationsIn(plan: Plan): Correlation[] {
    if (this.values.size === 0) return [];
    return [...operatorsOf(plan)]
      .flatMap((operator) => nodesOfKind(expressionsOf(operator), 'outer'))
      .flatMap(({ attribute: { id } }) =>
        this.values.has(id) ? [{ id, value: this.values.get(id)! }] : [],
      );
  }

  private sources(): ColumnSource[] {
    const { sources, aggregateSources = [] } = this.scope;
    return [...sources, ...aggregateSources].filter((source) => !source.local);
  }

  private refer(attribute: Attribute): OuterReference {
    const id = this.referenceIds.get(attribute.id) ?? newColumnId();
    this.referenceIds.set(attribute.id, id);
    this.values.set(id, attribute);
    return referenceTo({ ...attribute, id });
  }
}
