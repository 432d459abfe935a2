import { EOF } from 'chevrotain';
import type * as Ast from '../ast.js';
import { IncompleteInput } from '../compile-error.js';
import { groupInfix, isSymbolic, type Operator } from '../precedence.js';
import * as T from '../tokens.js';
import type { Rule } from './base-rules.js';
import { PatternRules } from './pattern-rules.js';
import { Placeholders } from './placeholders.js';

const STARTS_OPERAND = new Set([
  ...[T.Identifier, T.Literal, T.InterpolationStart, T.This, T.Super],
  ...[T.Underscore, T.LeftParen, T.LeftBrace, T.New],
]);

interface InfixOperator extends Operator {
  readonly typeArgs?: Ast.TypeTree[];
}

export function blockOf(statements: Ast.Statement[], pos: number): Ast.Expr {
  return { kind: 'Block', pos, statements };
}

/** Operators, selections, calls, and the expressions that they apply to. */
export abstract class OperandRules extends PatternRules {
  protected placeholders = new Placeholders();

  private seesOperand(): boolean {
    return STARTS_OPERAND.has(this.peek().tokenType) && this.noBlankLine();
  }

  protected readonly infixExpression = this.RULE('infixExpression', (): Ast.Expr => {
    const first = this.SUBRULE(this.prefixExpression);
    const rest: [InfixOperator, Ast.Expr][] = [];
    let postfix: Operator | undefined;
    this.MANY({
      GATE: this.onSameLine,
      DEF: () => {
        const operator = { pos: this.pos, name: this.CONSUME(T.Identifier).image };
        const typeArgs = this.OPTION(() => this.SUBRULE(this.typeArguments));
        const operand = this.OPTION1({
          GATE: () => this.seesOperand(),
          DEF: () => this.SUBRULE1(this.prefixExpression),
        });
        if (operand) rest.push([{ ...operator, typeArgs }, operand]);
        else postfix = this.checkedPostfix(operator);
      },
    });
    const qualifier = groupInfix(first, rest, (left, operator, right): Ast.Expr => {
      const { pos, name: op, typeArgs } = operator;
      return { kind: 'Infix', pos, left, op, typeArgs, right };
    });
    return postfix ? { kind: 'Select', qualifier, ...postfix } : qualifier;
  });

  private checkedPostfix(operator: Operator): Operator {
    const needsOperand = isSymbolic(operator.name) && !/^!!?$/.test(operator.name);
    if (needsOperand && this.sees(EOF)) {
      throw new IncompleteInput(`expected an operand after ${operator.name}`, operator.pos);
    }
    return operator;
  }

  private seesPrefixOperator(): boolean {
    if (!['-', '+', '!', '~'].some((name) => this.seesOperator(name))) return false;
    return !this.seesLiteral() && STARTS_OPERAND.has(this.peek(2).tokenType);
  }

  private readonly prefixExpression = this.RULE('prefixExpression', (): Ast.Expr => {
    const { pos } = this;
    const op = this.OPTION({
      GATE: () => this.seesPrefixOperator(),
      DEF: () => this.CONSUME(T.Identifier).image,
    });
    const operand = this.SUBRULE(this.simpleExpression);
    return op ? { kind: 'Prefix', pos, op, operand } : operand;
  });

  private readonly simpleExpression = this.RULE('simpleExpression', (): Ast.Expr => {
    let callable = !this.sees(T.LeftBrace) && !this.sees(T.New);
    let result = this.SUBRULE(this.primary);
    const seesSuffix = (): boolean => {
      if (this.sees(T.LeftBrace)) return callable && this.noBlankLine();
      return this.onSameLine() && (callable || !this.sees(T.LeftParen));
    };
    this.MANY({
      GATE: seesSuffix,
      DEF: () => {
        result = this.SUBRULE(this.suffix, { ARGS: [result] });
        callable = true;
      },
    });
    return result;
  });

  private readonly suffix = this.RULE('suffix', (fun: Ast.Expr): Ast.Expr => {
    const { pos } = this;
    return this.OR<Ast.Expr>([
      {
        ALT: () => {
          this.CONSUME(T.Dot);
          const name = this.CONSUME(T.Identifier);
          return { kind: 'Select', pos: name.startOffset, qualifier: fun, name: name.image };
        },
      },
      { ALT: () => ({ kind: 'Apply', pos, fun, args: this.SUBRULE(this.argumentList) }) },
      { ALT: () => ({ kind: 'Apply', pos, fun, args: [this.SUBRULE(this.braces)] }) },
      { ALT: () => ({ kind: 'TypeApply', pos, fun, args: this.SUBRULE(this.typeArguments) }) },
      { ALT: () => ({ kind: 'Eta', pos: this.CONSUME(T.Underscore).startOffset, method: fun }) },
    ]);
  });

  protected readonly argumentList = this.RULE('argumentList', (): Ast.Expr[] =>
    this.parenthesized(this.expression),
  );

  private readonly primary: Rule<Ast.Expr> = this.RULE('primary', (): Ast.Expr => {
    const { pos } = this;
    return this.OR<Ast.Expr>({
      ERR_MSG: 'an expression',
      DEF: [
        { GATE: () => this.seesLiteral(), ALT: () => this.SUBRULE(this.literal) },
        { ALT: () => this.SUBRULE(this.reference) },
        { ALT: () => this.SUBRULE(this.parentheses) },
        { ALT: () => this.SUBRULE(this.braces) },
        { ALT: () => this.interpolation(this.splicedExpression) },
        { ALT: () => this.placeholders.add(this.CONSUME(T.Underscore).startOffset) },
        {
          ALT: () => {
            this.CONSUME(T.New);
            return { kind: 'New', pos, template: this.SUBRULE(this.template) };
          },
        },
      ],
    });
  });

  private readonly reference = this.RULE('reference', (): Ast.Expr => {
    const { pos } = this;
    if (this.seesOperator('<') && this.peek(2).startOffset === pos + 1) {
      this.fail('Sparklet does not support XML literals');
    }
    const qualifier = this.OPTION({
      GATE: () => this.sees(T.Dot, 2) && (this.sees(T.This, 3) || this.sees(T.Super, 3)),
      DEF: () => {
        const name = this.CONSUME(T.Identifier).image;
        this.CONSUME(T.Dot);
        return name;
      },
    });
    return this.OR<Ast.Expr>([
      { ALT: () => ({ kind: 'Ident', pos, name: this.CONSUME1(T.Identifier).image }) },
      { ALT: () => ({ kind: 'This', pos: this.CONSUME(T.This).startOffset, qualifier }) },
      {
        ALT: () => {
          this.CONSUME(T.Super);
          const mixin = this.OPTION1(() => {
            this.CONSUME(T.LeftBracket);
            const name = this.CONSUME2(T.Identifier).image;
            this.CONSUME(T.RightBracket);
            return name;
          });
          if (!this.sees(T.Dot)) this.fail("expected '.' after super", pos);
          return { kind: 'Super', pos, qualifier, mixin };
        },
      },
    ]);
  });

  private readonly parentheses = this.RULE('parentheses', (): Ast.Expr => {
    const { pos } = this;
    const elements = this.parenthesized(this.expression);
    if (elements.length === 0) return { kind: 'Literal', pos, type: 'Unit', value: null };
    return elements.length === 1 ? elements[0] : { kind: 'Tuple', pos, elements };
  });

  private readonly splicedExpression = this.RULE('splicedExpression', (): Ast.Expr =>
    this.OR([
      { ALT: () => this.SUBRULE(this.reference) },
      { ALT: () => this.SUBRULE(this.braces) },
    ]),
  );

  protected readonly braces = this.RULE('braces', (): Ast.Expr => {
    const pos = this.CONSUME(T.LeftBrace).startOffset;
    const cases = this.OPTION(() => this.SUBRULE(this.caseClauses));
    const statements = this.SUBRULE(this.statements, { ARGS: [true] });
    this.CONSUME(T.RightBrace);
    return cases ? { kind: 'Cases', pos, cases } : blockOf(statements, pos);
  });

  protected readonly caseClauses = this.RULE('caseClauses', (): Ast.CaseClause[] => {
    const cases: Ast.CaseClause[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: "'case'",
      DEF: () => {
        const pos = this.CONSUME(T.Case).startOffset;
        const pattern = this.SUBRULE(this.pattern);
        const guard = this.OPTION(() => this.SUBRULE(this.guard));
        const arrow = this.CONSUME(T.Arrow).startOffset;
        const body = blockOf(this.SUBRULE(this.statements, { ARGS: [true] }), arrow);
        cases.push({ pos, pattern, guard, body });
      },
    });
    return cases;
  });

  protected readonly guard = this.RULE('guard', (): Ast.Expr => {
    this.CONSUME(T.If);
    return this.SUBRULE(this.infixExpression);
  });
}
