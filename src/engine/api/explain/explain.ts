import { planTree, type TreeNode } from '../../../render/trees.js';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { analyze, type Parameters } from '../../sql/analyzer/analyze.js';
import { isCached } from '../../sql/execution/cache.js';
import { optimize } from '../../sql/optimizer/optimize.js';
import type { ExplainMode, Statement } from '../../sql/parser/statement.js';
import type { Plan } from '../../sql/plan/plan.js';
import type { UnresolvedRelation } from '../../sql/plan/unresolved-relation.js';
import type { SessionState } from '../../sql/session/session-state.js';
import { simpleString } from '../../sql/types/type-names.js';
import { registerClass } from '../../values/class-registry.js';
import { listOf } from '../../values/collections/index.js';
import type { Dataset } from '../dataset.js';
import { StructType } from '../types/struct-type.js';
import { parsedTree } from './parsed-tree.js';
import { capitalized, treeOf } from './plan-tree.js';

const MODES = ['simple', 'extended', 'codegen', 'cost', 'formatted'];

function optimizedTree(plan: Plan): TreeNode {
  return treeOf(optimize(plan, isCached), 'optimized');
}

/** The database picks its own algorithms, so the physical plan names only the operators. */
function withPhysicalNames({ label, children, inner }: TreeNode): TreeNode {
  const renamed = label
    .replace(/^Relation (\[.*\]) (.*)$/, 'FileScan $2 $1')
    .replace(/^LocalRelation/, 'LocalTableScan')
    .replace(/^LogicalRDD/, 'Scan ExistingRDD');
  return {
    label: renamed,
    children: children.map(withPhysicalNames),
    inner: inner?.map(withPhysicalNames),
  };
}

function physicalTree(plan: Plan): TreeNode {
  return withPhysicalNames(treeOf(optimize(plan, isCached), 'physical'));
}

export function planText(plan: Plan): string {
  return planTree(optimizedTree(plan));
}

function explain(parsed: UnresolvedRelation, plan: Plan, mode: ExplainMode): string {
  if (mode === 'codegen') throw unsupported('EXPLAIN CODEGEN', 'No Java code is generated.');
  const optimized = optimizedTree(plan);
  const schema = plan.output.map(({ name, type }) => `${name}: ${simpleString(type)}`).join(', ');
  const isLeaf = ['local', 'source', 'range'].includes(parsed.kind);
  const sections = [
    `== Parsed Logical Plan ==\n${planTree(isLeaf ? treeOf(plan) : parsedTree(parsed))}`,
    `== Analyzed Logical Plan ==\n${schema}\n${planTree(treeOf(plan))}`,
    `== Optimized Logical Plan ==\n${planTree(optimized)}`,
    `== Physical Plan ==\n${planTree(physicalTree(plan))}`,
  ];
  if (mode === 'extended') return sections.join('\n');
  return `${sections.slice(mode === 'cost' ? 2 : 3).join('\n')}\n`;
}

export function explainDataset({ parsed, plan }: Dataset, given: string | boolean = false): string {
  const mode = typeof given === 'string' ? given.toLowerCase() : given ? 'extended' : 'simple';
  if (!MODES.includes(mode))
    throw new IllegalArgumentException(`The modes of explain are ${MODES.join(', ')}.`);
  return explain(parsed, plan, mode as ExplainMode);
}

export function explainStatement(
  { statement, mode }: Extract<Statement, { kind: 'explain' }>,
  state: SessionState,
  parameters?: Parameters,
): string {
  if (statement.kind === 'query') {
    return explain(statement.query, analyze(statement.query, state, parameters), mode);
  }
  const { kind } = statement.kind === 'command' ? statement.command : statement;
  return `== Physical Plan ==\nExecute ${capitalized(kind)}Command\n\n`;
}

/** A plan, which Scala code can only print, or ask for its columns. */
class PrintedPlan {
  constructor(
    private readonly tree: TreeNode,
    private readonly dataset: Dataset,
  ) {}

  output(): unknown {
    return listOf([...StructType.of(this.dataset.schema)]);
  }

  numberedTreeString(): string {
    const lines = this.toString().trimEnd().split('\n');
    return lines.map((line, index) => `${String(index).padStart(2, '0')} ${line}`).join('\n');
  }

  toString(): string {
    return planTree(this.tree);
  }
}

export class QueryExecution {
  constructor(private readonly dataset: Dataset) {}

  logical(): PrintedPlan {
    return new PrintedPlan(parsedTree(this.dataset.parsed), this.dataset);
  }

  analyzed(): PrintedPlan {
    return new PrintedPlan(treeOf(this.dataset.plan), this.dataset);
  }

  optimizedPlan(): PrintedPlan {
    return new PrintedPlan(optimizedTree(this.dataset.plan), this.dataset);
  }

  executedPlan(): PrintedPlan {
    return new PrintedPlan(physicalTree(this.dataset.plan), this.dataset);
  }

  simpleString(): string {
    return explainDataset(this.dataset);
  }

  toString(): string {
    return explainDataset(this.dataset, true);
  }
}

registerClass('org.apache.spark.sql.execution.QueryExecution', QueryExecution);
registerClass('org.apache.spark.sql.catalyst.plans.logical.LogicalPlan', PrintedPlan);
