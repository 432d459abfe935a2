import { CompileError } from './compile-error.js';

export interface Operator {
  readonly name: string;
  readonly pos: number;
}

const LEVELS = ['|', '^', '&', '=!', '<>', ':', '+-', '*/%'];

export function isSymbolic(name: string): boolean {
  return !/^[\w$]/.test(name) && (name < '\u0080' || !/^\p{L}/u.test(name));
}

/** `+=` and its kin, which may stand for an assignment. */
export function isAssignmentOperator(name: string): boolean {
  if (!isSymbolic(name) || !name.endsWith('=') || name.startsWith('=')) return false;
  return name !== '<=' && name !== '>=' && name !== '!=';
}

function precedence(name: string): number {
  if (isAssignmentOperator(name)) return 0;
  if (!isSymbolic(name)) return 1;
  const level = LEVELS.findIndex((characters) => characters.includes(name[0]));
  return 2 + (level < 0 ? LEVELS.length : level);
}

function appliesBefore(left: Operator, right: Operator): boolean {
  const difference = precedence(left.name) - precedence(right.name);
  if (difference !== 0) return difference > 0;
  if (left.name.endsWith(':') !== right.name.endsWith(':')) {
    const message = `${left.name} and ${right.name} group in opposite directions: add parentheses`;
    throw new CompileError(message, right.pos);
  }
  return !left.name.endsWith(':');
}

/** Groups `first op operand op operand…` by Scala's precedence and associativity. */
export function groupInfix<Tree, Op extends Operator>(
  first: Tree,
  rest: readonly (readonly [Op, Tree])[],
  combine: (left: Tree, operator: Op, right: Tree) => Tree,
): Tree {
  const waiting: [Tree, Op][] = [];
  let current = first;
  for (const [operator, operand] of rest) {
    while (waiting.length > 0 && appliesBefore(waiting.at(-1)![1], operator)) {
      current = combine(...waiting.pop()!, current);
    }
    waiting.push([current, operator]);
    current = operand;
  }
  return waiting.reduceRight((right, [left, operator]) => combine(left, operator, right), current);
}
