import type * as Ast from '../ast.js';
import { groupInfix, type Operator } from '../precedence.js';
import * as T from '../tokens.js';
import type { Rule } from './base-rules.js';
import { TypeRules } from './type-rules.js';

function bind(name: string, pos: number, pattern: Ast.Pattern): Ast.Pattern {
  return name === '_' ? pattern : { kind: 'Bind', pos, name, pattern };
}

function isVariableName(name: string): boolean {
  const [first = ''] = name;
  return first === '_' || first !== first.toUpperCase();
}

export abstract class PatternRules extends TypeRules {
  protected readonly pattern: Rule<Ast.Pattern> = this.RULE('pattern', (): Ast.Pattern => {
    const { pos } = this;
    const alternatives = [this.SUBRULE(this.typedPattern)];
    this.MANY({
      GATE: () => this.seesOperator('|'),
      DEF: () => {
        this.CONSUME(T.Identifier);
        alternatives.push(this.SUBRULE1(this.typedPattern));
      },
    });
    return alternatives.length > 1 ? { kind: 'Alternatives', pos, alternatives } : alternatives[0];
  });

  protected readonly typedPattern = this.RULE('typedPattern', (): Ast.Pattern =>
    this.OR({
      ERR_MSG: 'a pattern',
      DEF: [
        {
          GATE: () => this.sees(T.Colon, 2),
          ALT: () => {
            const { pos } = this;
            const name = this.SUBRULE(this.nameOrUnderscore);
            this.CONSUME(T.Colon);
            const type = this.SUBRULE(this.compoundType);
            return bind(name, pos, { kind: 'TypedPattern', pos, type });
          },
        },
        { ALT: () => this.SUBRULE(this.boundPattern) },
      ],
    }),
  );

  protected readonly boundPattern = this.RULE('boundPattern', (): Ast.Pattern => {
    const { pos } = this;
    const name = this.OPTION({
      GATE: () => this.sees(T.At, 2),
      DEF: () => {
        const bound = this.SUBRULE(this.nameOrUnderscore);
        this.CONSUME(T.At);
        return bound;
      },
    });
    return bind(name ?? '_', pos, this.SUBRULE(this.infixPattern));
  });

  private readonly infixPattern = this.RULE('infixPattern', (): Ast.Pattern => {
    const first = this.SUBRULE(this.simplePattern);
    const rest: [Operator, Ast.Pattern][] = [];
    this.MANY({
      GATE: () => this.onSameLine() && !this.seesOperator('|'),
      DEF: () => {
        const operator = { pos: this.pos, name: this.CONSUME(T.Identifier).image };
        rest.push([operator, this.SUBRULE1(this.simplePattern)]);
      },
    });
    return groupInfix(first, rest, (left, { name, pos }, right): Ast.Pattern => {
      const path: Ast.Expr = { kind: 'Ident', pos, name };
      return { kind: 'ExtractorPattern', pos, path, args: [left, right] };
    });
  });

  private readonly simplePattern = this.RULE('simplePattern', (): Ast.Pattern =>
    this.OR({
      ERR_MSG: 'a pattern',
      DEF: [
        { GATE: () => this.seesLiteral(), ALT: () => this.SUBRULE(this.literal) },
        { ALT: () => this.SUBRULE(this.pathPattern) },
        { ALT: () => this.SUBRULE(this.wildcardPattern) },
        { ALT: () => this.SUBRULE(this.tuplePattern) },
        { ALT: () => this.interpolation(this.splicedPattern) },
      ],
    }),
  );

  private readonly wildcardPattern = this.RULE('wildcardPattern', (): Ast.Pattern => {
    const pos = this.CONSUME(T.Underscore).startOffset;
    const star = this.OPTION({
      GATE: () => this.seesOperator('*') && this.sees(T.RightParen, 2),
      DEF: () => this.CONSUME(T.Identifier),
    });
    return { kind: star ? 'SequenceRest' : 'Wildcard', pos };
  });

  private readonly tuplePattern = this.RULE('tuplePattern', (): Ast.Pattern => {
    const { pos } = this;
    const elements = this.parenthesized(this.pattern);
    if (elements.length === 0) return { kind: 'Literal', pos, type: 'Unit', value: null };
    return elements.length === 1 ? elements[0] : { kind: 'TuplePattern', pos, elements };
  });

  private readonly pathPattern = this.RULE('pathPattern', (): Ast.Pattern => {
    const { pos } = this;
    const { backquoted } = this.peek();
    const name = this.SUBRULE(this.nameOrThis);
    let path: Ast.Expr = name === 'this' ? { kind: 'This', pos } : { kind: 'Ident', pos, name };
    this.MANY(() => {
      this.CONSUME(T.Dot);
      path = {
        kind: 'Select',
        pos: this.pos,
        qualifier: path,
        name: this.CONSUME(T.Identifier).image,
      };
    });
    this.OPTION(() => this.SUBRULE(this.typeArguments));
    const args = this.OPTION1({
      GATE: this.onSameLine,
      DEF: () => this.parenthesized(this.pattern),
    });
    if (args) return { kind: 'ExtractorPattern', pos, path, args };
    const isVariable = path.kind === 'Ident' && !backquoted && isVariableName(name);
    if (isVariable) return bind(name, pos, { kind: 'Wildcard', pos });
    return { kind: 'StablePattern', pos, path };
  });

  private readonly splicedPattern = this.RULE('splicedPattern', (): Ast.Pattern => {
    const { pos } = this;
    return this.OR([
      { ALT: () => bind(this.SUBRULE(this.nameOrUnderscore), pos, { kind: 'Wildcard', pos }) },
      {
        ALT: () => {
          this.CONSUME(T.LeftBrace);
          const pattern = this.SUBRULE(this.pattern);
          this.CONSUME(T.RightBrace);
          return pattern;
        },
      },
    ]);
  });
}
