import type * as Ast from '../ast.js';
import { groupInfix, type Operator } from '../precedence.js';
import * as T from '../tokens.js';
import { BaseRules, type Rule } from './base-rules.js';

interface Bounds {
  lower?: Ast.TypeTree;
  upper?: Ast.TypeTree;
}

export abstract class TypeRules extends BaseRules {
  protected boundCount = 0;

  protected readonly type: Rule<Ast.TypeTree> = this.RULE('type', (): Ast.TypeTree => {
    const { pos } = this;
    const params = this.OR<Ast.TypeTree[]>({
      ERR_MSG: 'a type',
      DEF: [
        {
          GATE: () => this.seesArrowAfterParentheses(),
          ALT: () => this.parenthesized(this.parameterType),
        },
        { ALT: () => [this.SUBRULE(this.infixType)] },
      ],
    });
    const result = this.OPTION(() => {
      this.CONSUME(T.Arrow);
      return this.SUBRULE(this.type);
    });
    if (this.sees(T.ForSome)) this.fail('Sparklet does not support forSome: write _ in its place');
    return result ? { kind: 'FunctionType', pos, params, result } : params[0];
  });

  protected readonly parameterType = this.RULE('parameterType', (): Ast.TypeTree => {
    const { pos } = this;
    const byName = this.OPTION(() => this.CONSUME(T.Arrow));
    const type = this.SUBRULE(this.type);
    const star = this.OPTION1({
      GATE: () => this.seesOperator('*'),
      DEF: () => this.CONSUME(T.Identifier),
    });
    if (byName) return { kind: 'ByNameType', pos, result: type };
    return star ? { kind: 'RepeatedType', pos, element: type } : type;
  });

  protected readonly infixType = this.RULE('infixType', (): Ast.TypeTree => {
    const first = this.SUBRULE(this.compoundType);
    const rest: [Operator, Ast.TypeTree][] = [];
    this.MANY({
      GATE: () => this.onSameLine() && (this.sees(T.Identifier, 2) || this.sees(T.LeftParen, 2)),
      DEF: () => {
        const operator = { pos: this.pos, name: this.CONSUME(T.Identifier).image };
        rest.push([operator, this.SUBRULE1(this.compoundType)]);
      },
    });
    return groupInfix(first, rest, (left, { name, pos }, right): Ast.TypeTree => {
      const base: Ast.TypeTree = { kind: 'TypeName', pos, path: [name] };
      return { kind: 'AppliedType', pos, base, args: [left, right] };
    });
  });

  protected readonly compoundType = this.RULE('compoundType', (): Ast.TypeTree => {
    const { pos } = this;
    let parts: Ast.TypeTree[] = [];
    const refinement = this.OR<Ast.Statement[] | undefined>({
      ERR_MSG: 'a type',
      DEF: [
        { ALT: () => this.SUBRULE(this.refinement) },
        {
          ALT: () => {
            parts = this.separated(T.With, this.simpleType);
            return this.OPTION({
              GATE: this.onSameLine,
              DEF: () => this.SUBRULE1(this.refinement),
            });
          },
        },
      ],
    });
    if (parts.length === 1 && !refinement) return parts[0];
    return { kind: 'CompoundType', pos, parts, refinement };
  });

  private readonly refinement = this.RULE('refinement', () => {
    this.CONSUME(T.LeftBrace);
    const members = this.SUBRULE(this.statements);
    this.CONSUME(T.RightBrace);
    return members;
  });

  /** Annotations on a type, such as `@unchecked`, change nothing at run time and are dropped. */
  protected readonly simpleType = this.RULE('simpleType', (): Ast.TypeTree => {
    const { pos } = this;
    let type = this.OR<Ast.TypeTree>({
      ERR_MSG: 'a type',
      DEF: [
        { ALT: () => this.SUBRULE(this.typePath) },
        {
          ALT: () => {
            this.CONSUME(T.LeftParen);
            const elements = this.separated(T.Comma, this.type);
            this.CONSUME(T.RightParen);
            return elements.length === 1 ? elements[0] : { kind: 'TupleType', pos, elements };
          },
        },
        {
          ALT: () => {
            this.CONSUME(T.Underscore);
            return { kind: 'WildcardType', pos, ...this.SUBRULE(this.bounds) };
          },
        },
      ],
    });
    this.MANY(() => {
      type = this.OR1<Ast.TypeTree>([
        {
          ALT: () => ({
            kind: 'AppliedType',
            pos,
            base: type,
            args: this.SUBRULE(this.typeArguments),
          }),
        },
        {
          ALT: () => {
            this.CONSUME(T.Hash);
            const name = this.CONSUME(T.Identifier).image;
            return { kind: 'ProjectionType', pos, qualifier: type, name };
          },
        },
      ]);
    });
    this.MANY1({ GATE: this.onSameLine, DEF: () => this.SUBRULE(this.annotation) });
    return type;
  });

  private readonly typePath = this.RULE('typePath', (): Ast.TypeTree => {
    const { pos } = this;
    const inherited = this.OPTION1(() => {
      this.CONSUME(T.Super);
      return this.CONSUME1(T.Dot);
    });
    const names = this.SUBRULE(this.dottedPath);
    const path = inherited ? ['super'].concat(names) : names;
    const singleton = this.OPTION(() => {
      this.CONSUME(T.Dot);
      return this.CONSUME(T.Type);
    });
    return { kind: singleton ? 'SingletonType' : 'TypeName', pos, path };
  });

  /** Stops before a dot that no name follows, as in `a.type` and `a._`. */
  protected readonly dottedPath = this.RULE('dottedPath', (): string[] => {
    const path = [this.SUBRULE(this.nameOrThis)];
    this.MANY({
      GATE: () => this.sees(T.Identifier, 2) || this.sees(T.This, 2),
      DEF: () => {
        this.CONSUME(T.Dot);
        path.push(this.SUBRULE1(this.nameOrThis));
      },
    });
    return path;
  });

  protected readonly nameOrThis = this.RULE('nameOrThis', (): string =>
    this.OR({
      ERR_MSG: 'a name',
      DEF: [
        { ALT: () => this.CONSUME(T.Identifier).image },
        { ALT: () => this.CONSUME(T.This).image },
      ],
    }),
  );

  protected readonly typeArguments = this.RULE('typeArguments', (): Ast.TypeTree[] => {
    this.CONSUME(T.LeftBracket);
    const args = this.separated(T.Comma, this.type);
    this.CONSUME(T.RightBracket);
    return args;
  });

  protected readonly typeAnnotation = this.RULE('typeAnnotation', (): Ast.TypeTree => {
    this.CONSUME(T.Colon);
    return this.SUBRULE(this.type);
  });

  protected readonly bounds = this.RULE('bounds', (): Bounds => {
    const bounds: Bounds = {};
    this.OPTION(() => {
      this.CONSUME(T.LowerBound);
      bounds.lower = this.SUBRULE(this.type);
    });
    this.OPTION1(() => {
      this.CONSUME(T.UpperBound);
      bounds.upper = this.SUBRULE1(this.type);
    });
    return bounds;
  });

  protected readonly annotation = this.RULE('annotation', (): Ast.Annotation => {
    const pos = this.CONSUME(T.At).startOffset;
    const path = this.OR<string[]>({
      ERR_MSG: 'the name of an annotation',
      DEF: [
        { ALT: () => this.SUBRULE(this.dottedPath) },
        // The declared library marks members `@abstract`.
        { ALT: () => [this.CONSUME(T.Modifier).image] },
      ],
    });
    this.OPTION(() => this.SUBRULE(this.typeArguments));
    const args = this.OPTION1({
      GATE: this.onSameLine,
      DEF: () => this.SUBRULE(this.argumentList),
    });
    return { pos, name: path[path.length - 1], args: args ?? [] };
  });

  protected readonly typeParameters = this.RULE('typeParameters', (): Ast.TypeParam[] => {
    let params: Ast.TypeParam[] = [];
    this.OPTION(() => {
      this.CONSUME(T.LeftBracket);
      params = this.separated(T.Comma, this.typeParameter);
      this.CONSUME(T.RightBracket);
    });
    return params;
  });

  private readonly typeParameter: Rule<Ast.TypeParam> = this.RULE('typeParameter', () => {
    this.MANY(() => this.SUBRULE(this.annotation));
    const variance = this.OPTION({
      GATE: () => this.seesOperator('+') || this.seesOperator('-'),
      DEF: () => this.CONSUME(T.Identifier).image as '+' | '-',
    });
    const { pos } = this;
    const name = this.SUBRULE(this.nameOrUnderscore);
    const typeParams = this.SUBRULE(this.typeParameters);
    const bounds = this.SUBRULE(this.bounds);
    const viewBounds: Ast.TypeTree[] = [];
    const contextBounds: Ast.TypeTree[] = [];
    this.MANY1(() => {
      this.CONSUME(T.ViewBound);
      viewBounds.push(this.SUBRULE(this.type));
    });
    this.MANY2(() => contextBounds.push(this.SUBRULE(this.typeAnnotation)));
    const earlierBounds = this.boundCount;
    this.boundCount += viewBounds.length + contextBounds.length;
    return { pos, name, variance, typeParams, ...bounds, viewBounds, contextBounds, earlierBounds };
  });

  protected readonly nameOrUnderscore = this.RULE('nameOrUnderscore', (): string =>
    this.OR({
      ERR_MSG: 'a name',
      DEF: [
        { ALT: () => this.CONSUME(T.Identifier).image },
        { ALT: () => this.CONSUME(T.Underscore).image },
      ],
    }),
  );
}
