import type * as Ast from '../ast.js';
import { CompileError } from '../compile-error.js';
import * as T from '../tokens.js';
import type { Rule } from './base-rules.js';
import { ExpressionRules } from './expression-rules.js';

type Modifiers = Omit<Ast.Modified, 'pos'>;

/** The name of a `val` whose pattern is no more than a name, in either letter case. */
function plainName(pattern: Ast.Pattern): string | undefined {
  if (pattern.kind === 'Bind' && pattern.pattern.kind === 'Wildcard') return pattern.name;
  if (pattern.kind === 'StablePattern' && pattern.path.kind === 'Ident') return pattern.path.name;
  return undefined;
}

function withEarlyValues(early: Ast.Template, template: Ast.Template): Ast.Template {
  const values = (early.body ?? []).map((statement): Ast.Statement => {
    if (statement.kind !== 'ValDef')
      throw new CompileError('only values can be defined early', statement.pos);
    return { ...statement, modifiers: [...statement.modifiers, 'early'] };
  });
  return { ...template, body: [...values, ...(template.body ?? [])] };
}

export abstract class DefinitionRules extends ExpressionRules {
  protected readonly definition = this.RULE('definition', (): Ast.Definition[] => {
    const ARGS: [Modifiers] = [this.SUBRULE(this.modifiers)];
    return this.OR<Ast.Definition[]>({
      ERR_MSG: 'a definition',
      DEF: [
        { ALT: () => this.SUBRULE(this.valueDefinition, { ARGS }) },
        { ALT: () => [this.SUBRULE(this.methodDefinition, { ARGS })] },
        { ALT: () => [this.SUBRULE(this.classDefinition, { ARGS })] },
        { ALT: () => [this.SUBRULE(this.typeDefinition, { ARGS })] },
      ],
    });
  });

  private readonly modifiers = this.RULE('modifiers', (): Modifiers => {
    const { doc } = this.peek();
    const annotations: Ast.Annotation[] = [];
    const modifiers: Ast.Modifier[] = [];
    let accessQualifier: string | undefined;
    this.MANY(() => annotations.push(this.SUBRULE(this.annotation)));
    this.MANY1(() => {
      modifiers.push(this.CONSUME(T.Modifier).image as Ast.Modifier);
      this.OPTION(() => (accessQualifier = this.SUBRULE(this.accessQualifier)));
    });
    return { modifiers, accessQualifier, annotations, doc };
  });

  private readonly accessQualifier = this.RULE('accessQualifier', (): string => {
    this.CONSUME(T.LeftBracket);
    const name = this.SUBRULE(this.nameOrThis);
    this.CONSUME(T.RightBracket);
    return name;
  });

  private readonly valueDefinition = this.RULE('valueDefinition', (modifiers: Modifiers) => {
    const mutable = this.CONSUME(T.Binding).image === 'var';
    const patterns = this.separated(T.Comma, this.boundPattern);
    const type = this.OPTION(() => this.SUBRULE(this.typeAnnotation));
    let value: Ast.Expr | undefined;
    let defaultInitial: true | undefined;
    this.OPTION1({
      GATE: () => this.seesDefaultInitial() && mutable && type !== undefined,
      DEF: () => {
        this.CONSUME(T.Equals);
        this.CONSUME(T.Underscore);
        defaultInitial = true;
      },
    });
    this.OPTION2(() => (value = this.SUBRULE(this.initializer)));
    if (!type && !value) this.ACTION(() => this.CONSUME(T.Equals));
    return this.ACTION(() =>
      patterns.map((pattern): Ast.Definition => {
        const common = { ...modifiers, pos: pattern.pos, mutable, type };
        const name = plainName(pattern);
        if (name !== undefined) return { kind: 'ValDef', ...common, name, value, defaultInitial };
        if (value) return { kind: 'PatternDef', ...common, pattern, value };
        throw new CompileError('a pattern needs a value to take apart', pattern.pos);
      }),
    );
  });

  private seesDefaultInitial(): boolean {
    if (!this.sees(T.Underscore, 2)) return false;
    const after = this.peek(3);
    const continues = [T.Identifier, T.Dot, T.LeftParen, T.Arrow, T.Match];
    return after.lineBreaks > 0 || !continues.includes(after.tokenType);
  }

  private readonly initializer = this.RULE('initializer', (): Ast.Expr => {
    this.CONSUME(T.Equals);
    return this.SUBRULE(this.expression);
  });

  private readonly methodDefinition = this.RULE(
    'methodDefinition',
    (modifiers: Modifiers): Ast.DefDef => {
      this.CONSUME(T.Def);
      const { pos } = this;
      const name = this.SUBRULE(this.nameOrThis);
      const typeParams = this.SUBRULE(this.typeParameters);
      const paramLists = this.SUBRULE(this.parameterLists);
      const declared = this.OPTION(() => this.SUBRULE(this.typeAnnotation));
      const value = this.OPTION1(() => this.SUBRULE(this.initializer));
      const procedure = this.OPTION2({
        GATE: () => !declared && !value && this.noBlankLine(),
        DEF: () => this.SUBRULE(this.braces),
      });
      const returnsUnit = !declared && !value && name !== 'this';
      const unit: Ast.TypeTree = { kind: 'TypeName', pos, path: ['scala', 'Unit'] };
      const resultType = returnsUnit ? unit : declared;
      const body = value ?? procedure;
      return { kind: 'DefDef', ...modifiers, pos, name, typeParams, paramLists, resultType, body };
    },
  );

  private readonly parameterLists = this.RULE('parameterLists', (): Ast.ParamList[] => {
    const lists: Ast.ParamList[] = [];
    this.MANY({
      GATE: this.noBlankLine,
      DEF: () => {
        const implicit = this.sees(T.Modifier, 2) && this.peek(2).image === 'implicit';
        lists.push({ implicit, params: this.parenthesized(this.parameter) });
      },
    });
    return lists;
  });

  private readonly parameter = this.RULE('parameter', (): Ast.Param => {
    const modifiers = this.SUBRULE(this.modifiers);
    const binding = this.OPTION(() => this.CONSUME(T.Binding).image as 'val' | 'var');
    const { image: name, startOffset: pos } = this.CONSUME(T.Identifier);
    this.CONSUME(T.Colon);
    const type = this.SUBRULE(this.parameterType);
    const value = this.OPTION1(() => this.SUBRULE(this.initializer));
    return { ...modifiers, pos, name, binding, type, default: value };
  });

  private readonly typeDefinition = this.RULE(
    'typeDefinition',
    (modifiers: Modifiers): Ast.TypeDef => {
      this.CONSUME(T.Type);
      const { image: name, startOffset: pos } = this.CONSUME(T.Identifier);
      const typeParams = this.SUBRULE(this.typeParameters);
      const bounds = this.SUBRULE(this.bounds);
      const alias = this.OPTION(() => {
        this.CONSUME(T.Equals);
        return this.SUBRULE(this.type);
      });
      return { kind: 'TypeDef', ...modifiers, pos, name, typeParams, ...bounds, alias };
    },
  );

  protected readonly classDefinition = this.RULE(
    'classDefinition',
    (modifiers: Modifiers): Ast.ClassDef => {
      const flavor = this.CONSUME(T.Template).image as Ast.ClassDef['flavor'];
      const { image: name, startOffset: pos } = this.CONSUME(T.Identifier);
      const typeParams = this.SUBRULE(this.typeParameters);
      const constructorModifiers: Ast.Modifier[] = [];
      this.OPTION({
        GATE: this.onSameLine,
        DEF: () => {
          const modifier = this.CONSUME(T.Modifier).image as Ast.Modifier;
          const qualifier = this.OPTION1(() => this.SUBRULE(this.accessQualifier));
          // As for members, `private[scope]` does not limit access.
          if (qualifier === undefined || qualifier === 'this') constructorModifiers.push(modifier);
        },
      });
      const paramLists = this.OPTION2({
        GATE: () => flavor === 'class' || this.onSameLine(),
        DEF: () => this.SUBRULE(this.parameterLists),
      });
      if (flavor !== 'class' && paramLists?.length) this.fail(`only a class takes parameters`, pos);
      const template = this.SUBRULE(this.classTemplate);
      const header = {
        flavor,
        name,
        typeParams,
        constructorModifiers,
        paramLists: paramLists ?? [],
      };
      return { kind: 'ClassDef', ...modifiers, pos, ...header, template };
    },
  );

  private readonly classTemplate = this.RULE('classTemplate', (): Ast.Template => {
    const extended = this.OPTION(() => {
      this.CONSUME(T.Extends);
      return this.SUBRULE(this.template);
    });
    const plain = this.OPTION1({
      GATE: () => !extended && this.noBlankLine(),
      DEF: () => this.SUBRULE(this.templateBody),
    });
    return extended ?? plain ?? { parents: [] };
  });

  protected readonly template: Rule<Ast.Template> = this.RULE('template', (): Ast.Template =>
    this.OR({
      ERR_MSG: 'a class or a trait',
      DEF: [
        {
          ALT: () => {
            const first = this.SUBRULE(this.templateBody);
            const rest = this.OPTION(() => {
              this.CONSUME(T.With);
              return this.SUBRULE(this.parentsAndBody);
            });
            return this.ACTION(() => (rest ? withEarlyValues(first, rest) : first));
          },
        },
        { ALT: () => this.SUBRULE1(this.parentsAndBody) },
      ],
    }),
  );

  private readonly parentsAndBody = this.RULE('parentsAndBody', (): Ast.Template => {
    const parents = this.separated(T.With, this.parent);
    const body = this.OPTION({
      GATE: this.noBlankLine,
      DEF: () => this.SUBRULE(this.templateBody),
    });
    return { ...body, parents };
  });

  private readonly parent = this.RULE('parent', (): Ast.Parent => {
    const { pos } = this;
    const type = this.SUBRULE(this.simpleType);
    const argLists: Ast.Expr[][] = [];
    this.MANY({ GATE: this.onSameLine, DEF: () => argLists.push(this.SUBRULE(this.argumentList)) });
    return { pos, type, argLists };
  });

  private readonly templateBody = this.RULE('templateBody', (): Ast.Template => {
    this.CONSUME(T.LeftBrace);
    const self = this.OPTION({
      GATE: () => this.sees(T.Arrow, 2) || this.seesTypeThenArrow(2),
      DEF: () => {
        const name = this.OR([
          { ALT: () => this.SUBRULE(this.nameOrUnderscore) },
          { ALT: () => this.CONSUME(T.This).image },
        ]);
        const type = this.OPTION1(() => {
          this.CONSUME(T.Colon);
          return this.SUBRULE(this.infixType);
        });
        this.CONSUME(T.Arrow);
        return { name, type };
      },
    });
    const body = this.SUBRULE(this.statements);
    this.CONSUME(T.RightBrace);
    return { parents: [], self, body };
  });
}
