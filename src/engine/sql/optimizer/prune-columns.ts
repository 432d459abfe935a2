/** Spells out, as projections, which columns lowering reads. */
import { isVolatile } from '../plan/expression-traits.js';
import type { Attribute, ColumnId, Expression } from '../plan/expression.js';
import { keepColumns, project } from '../plan/operators.js';
import { withInputs, type Plan, type Project } from '../plan/plan.js';
import { expressionsOf, referencesOf, replaceIn } from '../plan/traversal.js';

type Needed = ReadonlySet<ColumnId>;

function idsOf(columns: readonly Attribute[]): ColumnId[] {
  return columns.map(({ id }) => id);
}

function isIdentity({ input, output, expressions }: Project): boolean {
  const isSame = ({ id }: Attribute, index: number): boolean =>
    id === input.output[index].id && expressions[index].kind === 'attribute';
  return output.length === input.output.length && output.every(isSame);
}

/** Merges a projection into the one beneath it, unless that would compute something twice. */
function collapsed(plan: Project): Plan {
  const { input } = plan;
  if (isIdentity(plan)) return input;
  if (input.kind !== 'project' || input.expressions.some(isVolatile)) return plan;
  const sources = new Map(input.output.map(({ id }, index) => [id, input.expressions[index]]));
  const computed = idsOf(referencesOf(plan.expressions)).filter(
    (id) => sources.get(id)?.kind !== 'attribute',
  );
  if (new Set(computed).size < computed.length) return plan;
  const inline = (node: Expression): Expression | undefined =>
    node.kind === 'attribute' ? sources.get(node.id) : undefined;
  return collapsed({
    ...plan,
    input: input.input,
    expressions: plan.expressions.map((expression) => replaceIn(expression, inline)),
  });
}

class ColumnPruner {
  constructor(private readonly isBarrier: (plan: Plan) => boolean) {}

  /** The plan with exactly these columns. */
  exactly(plan: Plan, columns: readonly Attribute[]): Plan {
    return collapsed(keepColumns(this.prune(plan, new Set(idsOf(columns))), columns));
  }

  private only(plan: Plan, needed: Needed): Plan {
    return this.exactly(
      plan,
      plan.output.filter(({ id }) => needed.has(id)),
    );
  }

  /** The plan with at least the needed columns. */
  private prune(plan: Plan, needed: Needed): Plan {
    if (this.isBarrier(plan)) return plan;
    if (plan.kind === 'alias') return this.prune(plan.input, needed);
    if (plan.kind === 'project') {
      const items = plan.output.flatMap((attribute, index) =>
        needed.has(attribute.id) ? [{ attribute, expression: plan.expressions[index] }] : [],
      );
      const read = referencesOf(items.map(({ expression }) => expression));
      return collapsed(project(this.prune(plan.input, new Set(idsOf(read))), items));
    }
    const read = new Set([...needed, ...idsOf(referencesOf(expressionsOf(plan)))]);
    const isRead = ({ id }: Attribute): boolean => read.has(id);
    switch (plan.kind) {
      case 'aggregate':
      case 'expand':
        return {
          ...plan,
          input: this.only(plan.input, new Set(idsOf(referencesOf(expressionsOf(plan))))),
        };
      case 'filter': {
        const input = this.prune(plan.input, read);
        return { ...plan, input, output: input.output };
      }
      case 'join':
      case 'window':
      case 'generate':
      case 'sort':
      case 'limit':
      case 'offset':
      case 'tail':
      case 'sample':
      case 'repartition':
        return {
          ...withInputs(plan, (input) => this.only(input, read)),
          output: plan.output.filter(isRead),
        };
      default:
        return withInputs(plan, (input) => this.exactly(input, input.output));
    }
  }
}

export function pruneColumns(plan: Plan, isBarrier: (plan: Plan) => boolean): Plan {
  return new ColumnPruner(isBarrier).exactly(plan, plan.output);
}
