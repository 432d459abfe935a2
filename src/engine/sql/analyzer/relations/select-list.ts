import { analysisError } from '../../../errors/spark-errors.js';
import { isGenerator, withoutName } from '../../plan/expression-traits.js';
import type { Attribute, ColumnId, Expression } from '../../plan/expression.js';
import { aliased, passedThrough, type Item } from '../../plan/operators.js';
import { nodesOfKind, referencesOf } from '../../plan/traversal.js';
import type {
  NameParts,
  UnresolvedAlias,
  UnresolvedExpression,
} from '../../plan/unresolved-expression.js';
import { quoteIdentifier } from '../../types/type-names.js';
import { rejectNestedGenerators } from '../checks/placement.js';
import type { ColumnSource, Context, Scope } from '../context.js';
import { at, quoteExpression } from '../errors.js';
import { columnNameOf, ownName } from '../expression-text.js';
import { resolveExpression, writtenName } from '../expressions/resolve-expression.js';
import { extractPath } from '../names/extract.js';
import { isBareFunction } from '../names/resolve-column.js';
import { expandStar } from '../names/stars.js';
import { generatedColumns, requireGenerator } from './generators.js';

export interface SelectItem extends Item {
  /** Set for a generator's columns, each of which has the generator as its expression. */
  readonly generated?: readonly Attribute[];
  readonly source?: UnresolvedExpression;
}

/** The aliases to the left of the item being resolved. */
class LateralAliases implements ColumnSource {
  readonly local = true;
  readonly used = new Set<ColumnId>();
  private readonly byName = new Map<string, SelectItem[]>();

  add(item: SelectItem, { conf }: Context): void {
    const key = conf.normalize(item.attribute.name);
    this.byName.set(key, [...(this.byName.get(key) ?? []), item]);
  }

  find([head, ...fields]: NameParts, context: Context): Expression | undefined {
    const found = this.byName.get(context.conf.normalize(head));
    if (!found || (fields.length === 0 && isBareFunction(head))) return undefined;
    if (found.length > 1) {
      const message = `${found.length} earlier columns of the SELECT list are named ${quoteIdentifier(head)}.`;
      throw analysisError('AMBIGUOUS_LATERAL_COLUMN_ALIAS', message);
    }
    const [{ attribute, generated }] = found;
    this.used.add(attribute.id);
    if (generated) return extractPath(attribute, fields, context);
    const child = extractPath(attribute, fields, context);
    const name = fields.at(-1) ?? head;
    return {
      kind: 'named',
      child,
      name,
      text: `lateralAliasReference(${name})`,
      type: child.type,
      nullable: child.nullable,
    };
  }
}

function rejectAliasesInside(expression: Expression, aliases: ReadonlySet<ColumnId>): void {
  for (const [kind, subCondition] of [
    ['window', 'WINDOW'],
    ['aggregate', 'AGGREGATE_FUNC'],
  ] as const) {
    const holder = nodesOfKind([expression], kind).find((node) =>
      referencesOf([node]).some(({ id }) => aliases.has(id)),
    );
    if (!holder) continue;
    const message = `${quoteExpression(holder)} cannot read an alias of its own SELECT list.`;
    throw analysisError(`UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_${subCondition}`, message);
  }
}

function generatorItems(expression: Expression, aliases?: readonly string[]): SelectItem[] {
  const generator = requireGenerator(expression);
  const generated = generatedColumns(generator, aliases);
  return generated.map((attribute) => ({ attribute, expression: generator, generated }));
}

/** A column keeps its id; anything else becomes a new column with Spark's name for it. */
export function itemOf(expression: Expression, name?: string): Item {
  if (expression.kind === 'attribute') return passedThrough(expression);
  const item = aliased(expression, name ?? columnNameOf(expression));
  return { ...item, expression: withoutName(expression) };
}

function resolveAliased(node: UnresolvedAlias, scope: Scope): SelectItem[] {
  const child = withoutName(resolveExpression(node.child, scope));
  if (isGenerator(child)) return generatorItems(child, node.names);
  if (node.names.length !== 1) resolveExpression(node, scope);
  return [{ ...aliased(child, node.names[0], node.metadata), source: node }];
}

/** In the DataFrame API, whose nodes have no position, a column keeps its name through any number of casts. */
function castChainName(node: UnresolvedExpression, expression: Expression): string | undefined {
  if (node.kind !== 'cast' || node.position || expression.kind !== 'cast') return undefined;
  return ownName(expression.child) ?? castChainName(node.child, expression.child);
}

function resolveItems(node: UnresolvedExpression, scope: Scope): SelectItem[] {
  if (node.kind === 'star' || node.kind === 'regex')
    return expandStar(node, scope).map((column) => itemOf(column));
  if (node.kind === 'alias') return resolveAliased(node, scope);
  const expression = resolveExpression(node, scope);
  if (isGenerator(expression)) return generatorItems(expression);
  const own = expression.kind === 'named' ? expression.name : undefined;
  const name =
    expression.type.kind === 'null'
      ? (writtenName(node) ?? own)
      : (own ?? writtenName(node) ?? castChainName(node, expression));
  return [{ ...itemOf(expression, name), source: node }];
}

export interface SelectList {
  readonly items: readonly SelectItem[];
  /** The ids of the items that later items read. */
  readonly lateralAliases: ReadonlySet<ColumnId>;
}

export function resolveSelectList(
  nodes: readonly UnresolvedExpression[],
  outside: Scope,
): SelectList {
  const { context } = outside;
  const aliases = new LateralAliases();
  const enabled = context.conf.getBoolean('spark.sql.lateralColumnAlias.enableImplicitResolution');
  const scope = enabled ? { ...outside, sources: [...outside.sources, aliases] } : outside;
  const items = nodes.flatMap((node) =>
    at(node.position, () => {
      const resolved = resolveItems(node, scope);
      for (const item of resolved) {
        if (item.expression === item.attribute) continue;
        rejectNestedGenerators(item.expression);
        if (aliases.used.size > 0 && !item.generated)
          rejectAliasesInside(item.expression, aliases.used);
        if (node.kind === 'alias' || item.generated) aliases.add(item, context);
      }
      return resolved;
    }),
  );
  return { items, lateralAliases: aliases.used };
}
