import { catalogString } from '../types/type-names.js';
import { isVolatileNode, operandsOf } from './expression-traits.js';
import type { Expression, SortOrder } from './expression.js';
import { childrenOf } from './traversal.js';

const ASSOCIATIVE = new Set(['+', '*', 'and', 'or', '&', '|', '^']);
const ORDERINGS = new Set(['<', '<=', '>', '>=']);
const COMMUTATIVE = new Set(['=', '<=>', 'greatest', 'least']);

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value)!;
}

function directions(order: readonly SortOrder[] = []): string {
  return order.map((key) => `${+key.ascending}${+key.nullsFirst}`).join('');
}

/** Text that is the same for two expressions just when Spark takes them to mean the same. */
export class SemanticKeys {
  private readonly known = new Map<Expression, string>();
  private readonly shortKeys = new Map<string, string>();
  private readonly variables = new Map<number, string>();
  private lambdaDepth = 0;

  of(expression: Expression): string {
    if (expression.kind === 'attribute') return `#${expression.id}`;
    if (expression.kind === 'named') return this.of(expression.child);
    let key = this.known.get(expression);
    if (key === undefined) {
      // Numbering the texts keeps a parent's key short however large its children are.
      const text = this.describe(expression);
      key = this.shortKeys.get(text) ?? String(this.shortKeys.size);
      this.shortKeys.set(text, key);
      this.known.set(expression, key);
    }
    return key;
  }

  private describe(node: Expression): string {
    if (isVolatileNode(node)) return `volatile ${identityOf(node)}`;
    if (node.kind === 'lambda') {
      this.lambdaDepth++;
      node.parameters.forEach(({ id }, index) =>
        this.variables.set(id, `${this.lambdaDepth}.${index}`),
      );
      const body = this.of(node.body);
      this.lambdaDepth--;
      return `lambda ${body}`;
    }
    const ordering = this.asLessThan(node);
    if (ordering) return ordering;
    const operator = node.kind === 'call' ? node.function.definition.name : '';
    const associative = ASSOCIATIVE.has(operator) && childrenOf(node).length > 1;
    const children = associative ? operandsOf(node, operator) : childrenOf(node);
    const keys = children.map((child) => this.of(child));
    if (associative || COMMUTATIVE.has(operator)) keys.sort();
    return `${node.kind} ${this.label(node)}(${keys.join()})`;
  }

  /** `a < b`, `b > a` and `NOT (a >= b)` are one condition. */
  private asLessThan(node: Expression): string | undefined {
    const isNegated = node.kind === 'call' && node.function.definition.name === 'not';
    const comparison = isNegated ? node.args[0] : node;
    if (comparison.kind !== 'call') return undefined;
    const { name } = comparison.function.definition;
    if (!ORDERINGS.has(name)) return undefined;
    const keys = comparison.args.map((argument) => this.of(argument));
    if (name.startsWith('>') !== isNegated) keys.reverse();
    return keys.join(name.endsWith('=') !== isNegated ? ' <= ' : ' < ');
  }

  /** What tells a node from others of its kind with the same children. */
  private label(node: Expression): unknown {
    switch (node.kind) {
      case 'literal': {
        const show = (_: string, value: unknown): unknown =>
          typeof value === 'bigint' || typeof value === 'number' ? String(value) : value;
        return `${catalogString(node.type)} ${JSON.stringify(node.value, show)}`;
      }
      case 'cast':
        return `${node.mode} ${catalogString(node.type)}`;
      case 'call': {
        const { definition } = node.function;
        return `${identityOf(definition)} ${catalogString(node.type)}`;
      }
      case 'userCall':
        return identityOf(node.function);
      case 'outer':
        return node.attribute.id;
      case 'lambdaVariable':
        return this.variables.get(node.id) ?? `free ${node.id}`;
      case 'field':
        return node.ordinal;
      case 'grouping':
        return node.name;
      case 'aggregate': {
        const clauses = [
          node.distinct,
          !!node.filter,
          node.ignoreNulls,
          directions(node.withinGroup),
        ];
        return `${this.of(node.function)} ${clauses.join()}`;
      }
      case 'window': {
        const { unit, lower, upper } = node.frame;
        const bounds = [lower, upper].map(
          (bound) => bound.kind + ('offset' in bound ? this.of(bound.offset) : ''),
        );
        return [this.of(node.function), directions(node.orderBy), unit, ...bounds].join();
      }
      case 'subquery': {
        const { position, origin } = node;
        if (origin !== undefined) return origin;
        // Two subqueries of one text may read different values through their `?` markers.
        const text = position?.text.slice(position.start, position.end);
        return text === undefined || text.includes('?')
          ? identityOf(node.plan)
          : `${node.form} ${text}`;
      }
      default:
        return '';
    }
  }
}
