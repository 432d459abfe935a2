import type * as Ast from '../ast.js';
import * as T from '../tokens.js';
import type { Rule } from './base-rules.js';
import { blockOf, OperandRules } from './operand-rules.js';
import { lambdaParameter } from './placeholders.js';

const ASSIGNABLE: readonly Ast.Expr['kind'][] = ['Ident', 'Select', 'Apply'];

/** Lambdas, control structures, assignments and ascriptions. */
export abstract class ExpressionRules extends OperandRules {
  protected readonly expression: Rule<Ast.Expr, [inBlock?: boolean]> = this.RULE(
    'expression',
    (inBlock: boolean = false): Ast.Expr => {
      const { mark } = this.placeholders;
      const result = this.OR<Ast.Expr>({
        ERR_MSG: 'an expression',
        DEF: [
          {
            GATE: () => this.seesLambda(inBlock),
            ALT: () => this.SUBRULE(this.lambda, { ARGS: [inBlock] }),
          },
          { ALT: () => this.SUBRULE(this.operation) },
          { ALT: () => this.SUBRULE(this.conditional) },
          { ALT: () => this.SUBRULE(this.whileLoop) },
          { ALT: () => this.SUBRULE(this.doLoop) },
          { ALT: () => this.SUBRULE(this.comprehension) },
          { ALT: () => this.SUBRULE(this.tryExpression) },
          { ALT: () => this.SUBRULE(this.throwExpression) },
          { ALT: () => this.SUBRULE(this.returnExpression) },
        ],
      });
      return this.placeholders.bind(mark, result);
    },
  );

  protected seesLambda(inBlock: boolean): boolean {
    const start = this.sees(T.Modifier) && this.peek().image === 'implicit' ? 2 : 1;
    if (!this.sees(T.Identifier, start) && !this.sees(T.Underscore, start)) {
      return this.seesArrowAfterParentheses(start);
    }
    return this.sees(T.Arrow, start + 1) || (inBlock && this.seesTypeThenArrow(start + 1));
  }

  /** In a block, a lambda's body is the rest of that block. */
  private readonly lambda = this.RULE('lambda', (inBlock: boolean): Ast.Expr => {
    const { pos } = this;
    const modifiers: Ast.Modifier[] = this.OPTION(() => this.CONSUME(T.Modifier))
      ? ['implicit']
      : [];
    const params = this.OR<Ast.Param[]>([
      { ALT: () => this.parenthesized(this.lambdaParameter) },
      {
        ALT: () => {
          const name = this.SUBRULE(this.nameOrUnderscore);
          const type = this.OPTION1(() => {
            this.CONSUME(T.Colon);
            return this.SUBRULE(this.infixType);
          });
          return [{ ...lambdaParameter(name, pos, type), modifiers }];
        },
      },
    ]);
    const arrow = this.CONSUME(T.Arrow).startOffset;
    const body = this.OR1<Ast.Expr>({
      ERR_MSG: 'an expression',
      DEF: [
        { GATE: () => !inBlock, ALT: () => this.SUBRULE(this.expression) },
        {
          GATE: () => inBlock,
          ALT: () => blockOf(this.SUBRULE(this.statements, { ARGS: [true] }), arrow),
        },
      ],
    });
    return { kind: 'Lambda', pos, params, body };
  });

  private readonly lambdaParameter = this.RULE('lambdaParameter', (): Ast.Param => {
    const { pos } = this;
    if (this.sees(T.LeftParen)) this.fail('a lambda takes a tuple apart with { case (a, b) => … }');
    const name = this.SUBRULE(this.nameOrUnderscore);
    return lambdaParameter(
      name,
      pos,
      this.OPTION(() => this.SUBRULE(this.typeAnnotation)),
    );
  });

  private readonly operation = this.RULE('operation', (): Ast.Expr => {
    const left = this.SUBRULE(this.infixExpression);
    const whole = this.OPTION(() =>
      this.OR([
        { ALT: () => this.SUBRULE(this.assignment, { ARGS: [left] }) },
        { ALT: () => this.SUBRULE(this.ascription, { ARGS: [left] }) },
        { ALT: () => this.SUBRULE(this.match, { ARGS: [left] }) },
      ]),
    );
    return whole ?? left;
  });

  private readonly assignment = this.RULE('assignment', (target: Ast.Expr): Ast.Expr => {
    const pos = this.CONSUME(T.Equals).startOffset;
    if (!ASSIGNABLE.includes(target?.kind)) this.fail('this cannot be assigned to', pos);
    return { kind: 'Assign', pos, target, value: this.SUBRULE(this.expression) };
  });

  private readonly ascription = this.RULE('ascription', (value: Ast.Expr): Ast.Expr => {
    const pos = this.CONSUME(T.Colon).startOffset;
    return this.OR<Ast.Expr>({
      ERR_MSG: 'a type',
      DEF: [
        {
          GATE: () => this.seesOperator('*', 2),
          ALT: () => {
            this.CONSUME(T.Underscore);
            this.CONSUME(T.Identifier);
            return { kind: 'Splat', pos, value };
          },
        },
        {
          ALT: () => {
            this.AT_LEAST_ONE(() => this.SUBRULE(this.annotation));
            return value;
          },
        },
        {
          ALT: () => {
            const type = this.SUBRULE(this.type);
            return this.ACTION(() => this.placeholders.ascribe(value, type, pos));
          },
        },
      ],
    });
  });

  private readonly match = this.RULE('match', (selector: Ast.Expr): Ast.Expr => {
    const pos = this.CONSUME(T.Match).startOffset;
    this.CONSUME(T.LeftBrace);
    const cases = this.SUBRULE(this.caseClauses);
    this.CONSUME(T.RightBrace);
    return { kind: 'Match', pos, selector, cases };
  });

  private readonly condition = this.RULE('condition', (): Ast.Expr => {
    this.CONSUME(T.LeftParen);
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(T.RightParen);
    return condition;
  });

  private readonly conditional = this.RULE('conditional', (): Ast.Expr => {
    const pos = this.CONSUME(T.If).startOffset;
    const condition = this.SUBRULE(this.condition);
    const then = this.SUBRULE(this.expression);
    const otherwise = this.OPTION(() => {
      this.CONSUME(T.Else);
      return this.SUBRULE1(this.expression);
    });
    return { kind: 'If', pos, condition, then, else: otherwise };
  });

  private readonly whileLoop = this.RULE('whileLoop', (): Ast.Expr => {
    const pos = this.CONSUME(T.While).startOffset;
    const condition = this.SUBRULE(this.condition);
    return { kind: 'While', pos, condition, body: this.SUBRULE(this.expression) };
  });

  private readonly doLoop = this.RULE('doLoop', (): Ast.Expr => {
    const pos = this.CONSUME(T.Do).startOffset;
    const body = this.SUBRULE(this.expression);
    this.OPTION(() => this.CONSUME(T.Semicolon));
    this.CONSUME(T.While);
    return { kind: 'DoWhile', pos, body, condition: this.SUBRULE(this.condition) };
  });

  private readonly comprehension = this.RULE('comprehension', (): Ast.Expr => {
    const pos = this.CONSUME(T.For).startOffset;
    const enumerators = this.OR<Ast.Enumerator[]>({
      ERR_MSG: "'(' or '{'",
      DEF: [T.LeftParen, T.LeftBrace].map((opener, index) => ({
        ALT: () => {
          this.CONSUME(opener);
          const enclosed = this.subrule(index, this.enumerators);
          this.CONSUME(T.closerOf.get(opener)!);
          return enclosed;
        },
      })),
    });
    const yields = this.OPTION(() => this.CONSUME(T.Yield)) !== undefined;
    return { kind: 'For', pos, enumerators, yields, body: this.SUBRULE(this.expression) };
  });

  private readonly enumerators = this.RULE('enumerators', (): Ast.Enumerator[] => {
    const enumerators: Ast.Enumerator[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: 'a generator, such as x <- xs,',
      DEF: () => {
        const { pos } = this;
        enumerators.push(
          this.OR<Ast.Enumerator>([
            { ALT: () => ({ kind: 'Guard', pos, condition: this.SUBRULE(this.guard) }) },
            { ALT: () => this.SUBRULE(this.generator) },
          ]),
        );
        this.MANY(() => this.CONSUME(T.Semicolon));
      },
    });
    const [first] = enumerators;
    if (first.kind !== 'Generator') this.fail('a for starts with a generator: x <- xs', first.pos);
    return enumerators;
  });

  private readonly generator = this.RULE('generator', (): Ast.Enumerator => {
    this.OPTION(() => this.CONSUME(T.Binding));
    const pattern = this.SUBRULE(this.typedPattern);
    const { pos } = this;
    const arrow = this.OR({
      ERR_MSG: "'<-'",
      DEF: [{ ALT: () => this.CONSUME(T.LeftArrow) }, { ALT: () => this.CONSUME(T.Equals) }],
    });
    const kind = arrow.tokenType === T.Equals ? 'Value' : 'Generator';
    return { kind, pos, pattern, value: this.SUBRULE(this.expression) };
  });

  private readonly tryExpression = this.RULE('tryExpression', (): Ast.Expr => {
    const pos = this.CONSUME(T.Try).startOffset;
    const body = this.SUBRULE(this.expression);
    const handler = this.OPTION(() => {
      this.CONSUME(T.Catch);
      return this.SUBRULE1(this.expression);
    });
    const finalizer = this.OPTION1(() => {
      this.CONSUME(T.Finally);
      return this.SUBRULE2(this.expression);
    });
    return { kind: 'Try', pos, body, handler, finalizer };
  });

  private readonly throwExpression = this.RULE('throwExpression', (): Ast.Expr => {
    const pos = this.CONSUME(T.Throw).startOffset;
    return { kind: 'Throw', pos, value: this.SUBRULE(this.expression) };
  });

  private readonly returnExpression = this.RULE('returnExpression', (): Ast.Expr => {
    const pos = this.CONSUME(T.Return).startOffset;
    const value = this.OPTION({ GATE: this.onSameLine, DEF: () => this.SUBRULE(this.expression) });
    return { kind: 'Return', pos, value };
  });
}
