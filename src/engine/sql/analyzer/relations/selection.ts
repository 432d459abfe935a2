import type { CallNode } from '../../functions/nodes.js';
import {
  newAttribute,
  type Attribute,
  type ColumnId,
  type Expression,
  type WindowExpression,
} from '../../plan/expression.js';
import { addColumns, filter, passedThrough, project } from '../../plan/operators.js';
import type { Plan, Project } from '../../plan/plan.js';
import { SemanticKeys } from '../../plan/semantic-key.js';
import { childrenOf, containsKind, referencesOf, replaceIn } from '../../plan/traversal.js';
import { generate } from './generators.js';
import type { SelectItem } from './select-list.js';

function isComputed({ attribute, expression }: SelectItem): boolean {
  return expression !== attribute;
}

/**
 * Turns a SELECT list into operators: generators first, then windows, with a projection beneath
 * wherever one item reads another.
 */
export class Selection {
  constructor(
    private plan: Plan,
    private items: readonly SelectItem[],
    private readonly lateralAliases: ReadonlySet<ColumnId> = new Set(),
  ) {}

  /** HAVING: it runs before the list's generators and windows. */
  filterEarly(condition: Expression): void {
    this.computeItemsReadBy([condition]);
    this.plan = filter(this.plan, condition);
  }

  /** QUALIFY: it runs after them. */
  filterLate(condition: Expression): void {
    this.computeGenerators();
    this.computeItems(this.items.filter(({ expression }) => containsKind(expression, 'window')));
    this.computeItemsReadBy([condition]);
    const [withoutWindows] = this.extractWindows([condition]);
    this.plan = filter(this.plan, withoutWindows);
  }

  finish(hidden?: readonly Attribute[]): Project {
    this.computeGenerators();
    if (this.lateralAliases.size > 0) {
      this.computeItems(
        this.items.filter(({ attribute }) => this.lateralAliases.has(attribute.id)),
      );
    }
    const items = this.withoutWindows(this.items);
    return project(this.plan, items, hidden);
  }

  private computeGenerators(): void {
    for (let next; (next = this.items.find(({ generated }) => generated));) {
      const added = next.generated!;
      this.computeItemsReadBy([next.expression]);
      const [generator] = this.extractWindows([next.expression]);
      this.plan = generate(this.plan, generator as CallNode, added);
      this.items = this.items.map((item) =>
        item.generated === added ? passedThrough(item.attribute) : item,
      );
    }
  }

  private computeItemsReadBy(expressions: readonly Expression[]): void {
    const read = new Set(referencesOf(expressions).map(({ id }) => id));
    this.computeItems(this.items.filter(({ attribute }) => read.has(attribute.id)));
  }

  /** Makes these items columns of the plan, after the items that they read. */
  private computeItems(wanted: readonly SelectItem[]): void {
    const pending = new Map(this.items.filter(isComputed).map((item) => [item.attribute.id, item]));
    const layers: SelectItem[][] = [];
    const layerOf = new Map<ColumnId, number>();
    const place = (item: SelectItem): number => {
      const known = layerOf.get(item.attribute.id);
      if (known !== undefined) return known;
      const read = referencesOf([item.expression]).flatMap(({ id }) => pending.get(id) ?? []);
      const layer = read.reduce((highest, other) => Math.max(highest, place(other) + 1), 0);
      layerOf.set(item.attribute.id, layer);
      (layers[layer] ??= []).push(item);
      return layer;
    };
    wanted.filter(isComputed).forEach(place);
    for (const layer of layers) {
      const items = this.withoutWindows(layer);
      this.plan = addColumns(this.plan, items);
    }
    this.items = this.items.map((item) =>
      layerOf.has(item.attribute.id) ? passedThrough(item.attribute) : item,
    );
  }

  private withoutWindows(items: readonly SelectItem[]): SelectItem[] {
    const expressions = this.extractWindows(items.map(({ expression }) => expression));
    return items.map((item, index) =>
      expressions[index] === item.expression ? item : { ...item, expression: expressions[index] },
    );
  }

  /** Moves window expressions into Window operators, innermost first. */
  private extractWindows(expressions: readonly Expression[]): readonly Expression[] {
    if (!expressions.some((expression) => containsKind(expression, 'window'))) return expressions;
    const keys = new SemanticKeys();
    const windows = new Map<string, { window: WindowExpression; attribute: Attribute }>();
    const rewritten = expressions.map((expression) =>
      replaceIn(expression, (node) => {
        if (
          node.kind !== 'window' ||
          childrenOf(node).some((child) => containsKind(child, 'window'))
        )
          return undefined;
        const key = keys.of(node);
        if (!windows.has(key)) {
          windows.set(key, {
            window: node,
            attribute: newAttribute(`_we${windows.size}`, node.type, node.nullable),
          });
        }
        return windows.get(key)!.attribute;
      }),
    );
    const input = this.plan;
    const added = [...windows.values()].map(({ attribute }) => attribute);
    const computed = [...windows.values()].map(({ window }) => window);
    this.plan = {
      kind: 'window',
      input,
      expressions: computed,
      added,
      output: [...input.output, ...added],
      hidden: input.hidden,
    };
    return this.extractWindows(rewritten);
  }
}
