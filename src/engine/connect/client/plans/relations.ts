/** The relations of the unresolved plan, as Connect's. */
import { unsupported } from '../../../errors/spark-errors.js';
import { refuseRdds } from '../../../runtime/master.js';
import type { Plan } from '../../../sql/plan/plan.js';
import type { UnresolvedExpression } from '../../../sql/plan/unresolved-expression.js';
import type * as unresolved from '../../../sql/plan/unresolved-relation.js';
import { quoteName } from '../../../sql/types/type-names.js';
import { JOIN_TYPES } from '../../protocol/join-types.js';
import { pairsOf, type Expression, type Message, type Relation } from '../../protocol/messages.js';
import { typeToMessage } from '../../values/data-types.js';
import { refuseClosure } from './closures.js';
import {
  expressionsTo,
  expressionTo,
  newSeed,
  plainName,
  refuseSyntax,
  sortOrderTo,
  type ExpressionContext,
} from './expressions.js';
import { withPlanId } from './remote-plans.js';
import { withSidesApart } from './self-joins.js';

type Node = unresolved.UnresolvedRelation;
type Unary = Extract<Node, { input: unknown }>;

/** What the translation needs of its session. */
export interface Plans {
  relationOf(plan: Plan): Relation;
  /** The same rows under another plan id. */
  copyOf(plan: Plan): Plan;
  analyze(relation: Node): Plan;
  /** Gives an expression with a UDF in it the name that it has before the UDF is inlined. */
  named(expression: UnresolvedExpression, input: Node): UnresolvedExpression;
  isSet(flag: string): boolean;
}

type Context = ExpressionContext & { readonly plans: Plans };

const WIRE_JOIN_TYPES = new Map(
  Object.entries(JOIN_TYPES).map(([wire, own]) => [own, wire as keyof typeof JOIN_TYPES]),
);

function separated(node: unresolved.JoinRelation, { plans }: Context): unresolved.JoinRelation {
  if (!node.condition || node.left.kind !== 'analyzed' || node.right.kind !== 'analyzed') {
    return node;
  }
  const [left, right] = [node.left.plan, node.right.plan];
  const rightCopy = left === right ? plans.copyOf(right) : right;
  const refusesAmbiguity = plans.isSet('spark.sql.analyzer.failAmbiguousSelfJoin');
  const condition = withSidesApart(node.condition, { left, right, rightCopy }, refusesAmbiguity);
  return { ...node, right: { kind: 'analyzed', plan: rightCopy }, condition };
}

function join(
  { left, right, type, condition, using, lateral, pairs }: unresolved.JoinRelation,
  context: Context,
): Relation {
  const sides = {
    left: relationTo(left, context.plans),
    right: relationTo(right, context.plans),
    joinType: WIRE_JOIN_TYPES.get(type),
    joinCondition: condition && expressionTo(condition, context),
  };
  if (lateral) return { lateralJoin: sides };
  const joinDataType = pairs && {
    isLeftStruct: pairs.leftIsStruct,
    isRightStruct: pairs.rightIsStruct,
  };
  return { join: { ...sides, usingColumns: using, joinDataType } };
}

function columnsTo(
  expressions: readonly UnresolvedExpression[],
  input: Node,
  context: Context,
): Expression[] {
  return expressions.map((expression) =>
    expressionTo(context.plans.named(expression, input), context),
  );
}

/** Connect puts the keys before the aggregates by itself. Where they are not wanted, they are dropped. */
function aggregate(
  node: unresolved.AggregateRelation,
  input: Relation,
  context: Context,
): Relation {
  const [first] = node.grouping;
  const sets = first?.kind === 'groupingSets' ? first : undefined;
  const keys = sets ? (sets.columns ?? sets.sets.flat()) : node.grouping;
  const retainsKeys = keys.every((key, index) => node.expressions[index] === key);
  const keyNames = keys.map((_, index) => `__key_${index}`);
  const named = keys.map(
    (child, index) => ({ kind: 'alias', child, names: [keyNames[index]] }) as const,
  );
  const message: Message<'Aggregate'> = {
    input,
    groupType: sets?.form === 'sets' ? 'groupingSets' : (sets?.form ?? 'groupby'),
    groupingExpressions: columnsTo(retainsKeys ? keys : named, node.input, context),
    aggregateExpressions: columnsTo(
      node.expressions.slice(retainsKeys ? keys.length : 0),
      node.input,
      context,
    ),
    groupingSets:
      sets?.form === 'sets'
        ? sets.sets.map((set) => ({ groupingSet: expressionsTo(set, context) }))
        : undefined,
  };
  return retainsKeys
    ? { aggregate: message }
    : { drop: { input: withPlanId({ aggregate: message }), columnNames: keyNames } };
}

function pivot(
  { grouping = [], column, values, aggregates }: unresolved.PivotRelation,
  input: Relation,
  context: Context,
): Relation {
  const constants = expressionsTo(values, context).map(
    ({ literal }) => literal ?? refuseSyntax('a computed pivot value'),
  );
  return {
    aggregate: {
      input,
      groupType: 'pivot',
      groupingExpressions: expressionsTo(grouping, context),
      aggregateExpressions: expressionsTo(aggregates, context),
      pivot: { col: expressionTo(column, context), values: constants },
    },
  };
}

function counted({ kind, count }: unresolved.LimitRelation, input: Relation): Relation {
  const rows = count.kind === 'literal' ? Number(count.value) : refuseSyntax('a computed limit');
  return kind === 'offset'
    ? { offset: { input, offset: rows } }
    : { [kind]: { input, limit: rows } };
}

function unary(node: Unary, context: Context): Relation {
  const input = relationTo(node.input, context.plans);
  const to = (expression: UnresolvedExpression): Expression => expressionTo(expression, context);
  switch (node.kind) {
    case 'project':
      return { project: { input, expressions: columnsTo(node.expressions, node.input, context) } };
    case 'filter':
      return { filter: { input, condition: to(node.condition) } };
    case 'aggregate':
      return aggregate(node, input, context);
    case 'pivot':
      return pivot(node, input, context);
    case 'sort':
      return {
        sort: {
          input,
          order: node.order.map((key) => sortOrderTo(key, context)),
          isGlobal: node.global,
        },
      };
    case 'limit':
    case 'offset':
    case 'tail':
      return counted(node, input);
    case 'distinct':
      return {
        deduplicate: { input, columnNames: node.columns, allColumnsAsKeys: !node.columns?.length },
      };
    case 'alias':
      return {
        subqueryAlias: {
          input: node.columns ? withPlanId({ toDf: { input, columnNames: node.columns } }) : input,
          alias: node.name,
        },
      };
    case 'sample': {
      const { lowerBound, upperBound, withReplacement, seed = newSeed() } = node;
      return { sample: { input, lowerBound, upperBound, withReplacement, seed } };
    }
    case 'hint':
      return { hint: { input, name: node.name, parameters: node.parameters.map(to) } };
    case 'repartition':
      if (node.expressions.length === 0 && node.partitions !== undefined) {
        return { repartition: { input, numPartitions: node.partitions, shuffle: node.shuffle } };
      }
      return {
        repartitionByExpression: {
          input,
          partitionExprs: node.expressions.map(to),
          numPartitions: node.partitions,
        },
      };
    case 'withColumns': {
      const aliases = node.columns.map(
        ({ name, expression, metadata }) =>
          to({ kind: 'alias', child: expression, names: [name], metadata }).alias!,
      );
      return { withColumns: { input, aliases } };
    }
    case 'renameColumns':
      return {
        withColumnsRenamed: {
          input,
          renames: node.renames.map(({ from, to: name }) => ({ colName: from, newColName: name })),
        },
      };
    case 'nameColumns':
      return { toDf: { input, columnNames: node.names } };
    case 'drop': {
      const columnNames = node.columns.filter((column) => typeof column === 'string');
      return {
        drop: {
          input,
          columnNames,
          columns: node.columns.filter((column) => typeof column !== 'string').map(to),
        },
      };
    }
    case 'toSchema':
      return { toSchema: { input, schema: typeToMessage(node.schema) } };
    case 'unpivot': {
      const values = node.values && { values: node.values.map(({ columns }) => to(columns[0])) };
      const names = {
        variableColumnName: node.variableColumn,
        valueColumnName: node.valueColumns[0],
      };
      return { unpivot: { input, ids: node.ids?.map(to), values, ...names } };
    }
    case 'mapPartitions': {
      const query = node.mapper.asRemoteQuery?.(node.input);
      return relationTo(
        query ?? refuseClosure(`this Scala function (${node.mapper.description})`),
        context.plans,
      );
    }
    default:
      throw unsupported(
        `the SQL clause "${node.kind}" in a Column over Spark Connect`,
        'Write the query in spark.sql.',
      );
  }
}

function operator(node: Exclude<Node, { kind: 'analyzed' | 'local' }>, context: Context): Relation {
  switch (node.kind) {
    case 'table':
      return {
        read: {
          namedTable: {
            unparsedIdentifier: quoteName(plainName(node.name)),
            options: pairsOf(Object.entries(node.options ?? {})),
          },
        },
      };
    case 'oneRow':
      return { project: {} };
    case 'range':
      return {
        range: {
          start: node.start,
          end: node.end,
          step: node.step,
          numPartitions: node.partitions,
        },
      };
    case 'tableFunction':
      return {
        unresolvedTableValuedFunction: {
          functionName: plainName(node.name).join('.'),
          arguments: expressionsTo(node.args, context),
        },
      };
    case 'source':
      return refuseRdds();
    case 'values':
      return refuseSyntax('VALUES');
    case 'join':
      return join(separated(node, context), context);
    case 'setOperation': {
      const [leftInput, rightInput] = [node.left, node.right].map((side) =>
        relationTo(side, context.plans),
      );
      const { operator: setOpType, all: isAll, byName, allowMissingColumns } = node;
      return { setOp: { leftInput, rightInput, setOpType, isAll, byName, allowMissingColumns } };
    }
    default:
      return unary(node, context);
  }
}

/** Builds one operator, and puts the plans of the subqueries in its expressions beside it. */
export function withSubqueries(plans: Plans, build: (context: Context) => Relation): Relation {
  const references: Relation[] = [];
  const root = build({
    plans,
    planIdOf: (plan) => plans.relationOf(plan).common?.planId,
    addSubquery(query) {
      references.push(relationTo(query, plans));
      return references.at(-1)!.common?.planId;
    },
  });
  return withPlanId(
    references.length === 0 ? root : { withRelations: { root: withPlanId(root), references } },
  );
}

export function relationTo(node: Node, plans: Plans): Relation {
  if (node.kind === 'analyzed') return plans.relationOf(node.plan);
  if (node.kind === 'local') return plans.relationOf(plans.analyze(node));
  return withSubqueries(plans, (context) => operator(node, context));
}
