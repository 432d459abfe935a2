import { EOF } from 'chevrotain';
import type * as Ast from '../ast.js';
import * as T from '../tokens.js';
import type { Token } from '../tokens.js';
import { describeToken, type Rule } from './base-rules.js';
import { DefinitionRules } from './definition-rules.js';
import { Placeholders } from './placeholders.js';

function importText(path: string[], selectors: Ast.ImportSelector[]): string {
  const names = selectors.map(({ name, rename }) => (rename ? `${name}=>${rename}` : name));
  const needsBraces = names.length > 1 || selectors[0].rename !== undefined;
  return [...path, needsBraces ? `{${names.join(', ')}}` : names[0]].join('.');
}

/** Statements, imports and packages: the top of the grammar. */
export class ScalaParser extends DefinitionRules {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** The result counts only if `errors` is empty afterwards. */
  parse(tokens: Token[]): Ast.Statement[] {
    this.input = tokens;
    this.placeholders = new Placeholders();
    this.boundCount = 0;
    return this.statements();
  }

  protected readonly statements: Rule<Ast.Statement[], [inBlock?: boolean]> = this.RULE(
    'statements',
    (inBlock: boolean = false): Ast.Statement[] => {
      const statements: Ast.Statement[] = [];
      const { mark } = this.placeholders;
      this.MANY(() => this.CONSUME(T.Semicolon));
      this.MANY1(() => {
        const parsed = this.SUBRULE(this.statement, { ARGS: [inBlock] });
        this.ACTION(() => {
          statements.push(...parsed);
          this.placeholders.rejectUnbound(mark);
          this.expectStatementEnd();
        });
        this.MANY2(() => this.CONSUME1(T.Semicolon));
      });
      return statements;
    },
  );

  private expectStatementEnd(): void {
    const next = this.peek();
    if (next.lineBreaks > 0 || T.closers.has(next.tokenType)) return;
    if ([T.Semicolon, T.Case, EOF].includes(next.tokenType)) return;
    this.fail(`expected the end of the statement but ${describeToken(next)}`);
  }

  private readonly statement = this.RULE('statement', (inBlock: boolean): Ast.Statement[] =>
    this.OR<Ast.Statement[]>([
      {
        GATE: () => !this.sees(T.Modifier) || this.seesLambda(inBlock),
        ALT: () => [this.SUBRULE(this.expression, { ARGS: [inBlock] })],
      },
      { ALT: () => this.SUBRULE(this.definition) },
      { ALT: () => [this.SUBRULE(this.packaging)] },
      {
        ALT: () => {
          this.CONSUME(T.Import);
          return this.separated(T.Comma, this.importExpression);
        },
      },
    ]),
  );

  private readonly importExpression = this.RULE('importExpression', (): Ast.Import => {
    const { pos } = this;
    const path = this.SUBRULE(this.dottedPath);
    const lastNamePos = this.peek(0).startOffset;
    const listed = this.OPTION(() => {
      this.CONSUME(T.Dot);
      return this.SUBRULE(this.importSelectors);
    });
    if (!listed && path.length < 2) this.fail(`an import needs a dot, as in ${path[0]}._`, pos);
    return this.ACTION(() => {
      const selectors = listed ?? [{ pos: lastNamePos, name: path.pop()! }];
      return { kind: 'Import', pos, path, selectors, text: importText(path, selectors) };
    });
  });

  private readonly importSelectors = this.RULE('importSelectors', (): Ast.ImportSelector[] =>
    this.OR({
      ERR_MSG: "a name, '_' or '{'",
      DEF: [
        { ALT: () => [{ pos: this.pos, name: this.CONSUME(T.Underscore).image }] },
        {
          ALT: () => {
            this.CONSUME(T.LeftBrace);
            const selectors = this.separated(T.Comma, this.importSelector);
            this.CONSUME(T.RightBrace);
            return selectors;
          },
        },
      ],
    }),
  );

  private readonly importSelector = this.RULE('importSelector', (): Ast.ImportSelector => {
    const { pos } = this;
    const name = this.SUBRULE(this.nameOrUnderscore);
    const rename = this.OPTION(() => {
      this.CONSUME(T.Arrow);
      return this.SUBRULE1(this.nameOrUnderscore);
    });
    return { pos, name, rename };
  });

  private readonly packaging = this.RULE('packaging', (): Ast.PackageDef => {
    const { doc } = this.peek();
    const pos = this.CONSUME(T.Package).startOffset;
    return this.OR<Ast.PackageDef>({
      ERR_MSG: 'the name of a package',
      DEF: [
        {
          GATE: () => this.peek().image === 'object',
          ALT: () => {
            const modifiers = { modifiers: [], annotations: [], doc };
            const object = this.SUBRULE(this.classDefinition, { ARGS: [modifiers] });
            const statements = [{ ...object, name: 'package' }];
            return { kind: 'PackageDef', pos, path: [object.name], braces: true, statements };
          },
        },
        {
          ALT: () => {
            const path = this.SUBRULE(this.dottedPath);
            const braces = this.OPTION(() => this.CONSUME(T.LeftBrace)) !== undefined;
            const statements = this.SUBRULE(this.statements);
            if (braces) this.CONSUME(T.RightBrace);
            return { kind: 'PackageDef', pos, path, braces, statements };
          },
        },
      ],
    });
  });
}
