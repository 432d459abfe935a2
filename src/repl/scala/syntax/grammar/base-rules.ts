import {
  EmbeddedActionsParser,
  EOF,
  type IParserErrorMessageProvider,
  type IToken,
  type ParserMethod,
  type TokenType,
} from 'chevrotain';
import type * as Ast from '../ast.js';
import { CompileError } from '../compile-error.js';
import { isNumeric, signed } from '../literals.js';
import * as T from '../tokens.js';
import type { Token } from '../tokens.js';
import { oneTokenLookahead } from './lookahead.js';

export type Rule<Result, Args extends unknown[] = []> = ParserMethod<Args, Result>;

export function describeToken(token: IToken): string {
  if (token.tokenType === EOF) return 'the input ended';
  return `found ${token.tokenType === T.Literal ? token.image : `'${token.image}'`}`;
}

function expected(what: string | undefined, actual: IToken): string {
  return `expected ${what ?? 'something else'} but ${describeToken(actual)}`;
}

const errorMessageProvider: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: (fault) => expected(fault.expected.LABEL, fault.actual),
  buildNotAllInputParsedMessage: (fault) => expected('a statement', fault.firstRedundant),
  buildNoViableAltMessage: (fault) => expected(fault.customUserDescription, fault.actual[0]),
  buildEarlyExitMessage: (fault) => expected(fault.customUserDescription, fault.actual[0]),
};

/**
 * The grammar is LL(1) with gates, and is built up through a chain of classes. Line breaks are not
 * tokens: a gate asks whether one comes before the next token.
 */
export abstract class BaseRules extends EmbeddedActionsParser {
  protected abstract readonly expression: Rule<Ast.Expr, [inBlock?: boolean]>;
  protected abstract readonly argumentList: Rule<Ast.Expr[]>;
  protected abstract readonly statements: Rule<Ast.Statement[], [inBlock?: boolean]>;
  protected abstract readonly template: Rule<Ast.Template>;

  constructor() {
    super(T.vocabulary, {
      maxLookahead: 1,
      lookaheadStrategy: oneTokenLookahead,
      skipValidations: !process.env.SPARKLET_VALIDATE_GRAMMARS,
      errorMessageProvider,
    });
  }

  protected peek(distance = 1): Token {
    return this.LA(distance) as Token;
  }

  protected get pos(): number {
    return this.peek().startOffset;
  }

  protected sees(type: TokenType, distance = 1): boolean {
    return this.peek(distance).tokenType === type;
  }

  protected seesOperator(name: string, distance = 1): boolean {
    const token = this.peek(distance);
    return token.tokenType === T.Identifier && token.image === name && !token.backquoted;
  }

  /** Whether an arrow follows the parenthesised group that starts `distance` tokens ahead. */
  protected seesArrowAfterParentheses(distance = 1): boolean {
    const { span } = this.peek(distance);
    if (!this.sees(T.LeftParen, distance) || span === undefined) return false;
    return this.sees(T.Arrow, distance + span + 1);
  }

  /** Whether `: Type =>` starts `distance` tokens ahead. */
  protected seesTypeThenArrow(distance: number): boolean {
    if (!this.sees(T.Colon, distance)) return false;
    for (let ahead = distance + 1; ; ahead += 1 + (this.peek(ahead).span ?? 0)) {
      const { tokenType, lineBreaks } = this.peek(ahead);
      if (tokenType === T.Arrow) return true;
      const ends = [EOF, T.Semicolon, T.Case, T.Equals].includes(tokenType);
      if (ends || lineBreaks > 0 || T.closers.has(tokenType)) return false;
    }
  }

  protected readonly onSameLine = (): boolean => !this.peek().lineBreaks;
  protected readonly noBlankLine = (): boolean => this.peek().lineBreaks !== 2;

  protected fail(message: string, pos = this.pos): void {
    this.ACTION(() => {
      throw new CompileError(message, pos);
    });
  }

  /** One or more of `rule`. A rule that uses this twice gives each use its own `index`. */
  protected separated<Item>(separator: TokenType, rule: Rule<Item>, index = 0): Item[] {
    const items = [this.subrule(20 + index, rule)];
    this.many(20 + index, () => {
      this.consume(20 + index, separator);
      items.push(this.subrule(30 + index, rule));
    });
    return items;
  }

  /** `(a, b, …)`, which may be empty. */
  protected parenthesized<Item>(rule: Rule<Item>): Item[] {
    let items: Item[] = [];
    this.consume(29, T.LeftParen);
    this.option(29, () => (items = this.separated(T.Comma, rule, 9)));
    this.consume(29, T.RightParen);
    return items;
  }

  protected seesLiteral(): boolean {
    return this.sees(T.Literal) || (this.seesOperator('-') && isNumeric(this.peek(2).constant));
  }

  protected readonly literal = this.RULE('literal', (): Ast.Literal => {
    const { pos } = this;
    const negative = this.OPTION(() => this.CONSUME(T.Identifier)) !== undefined;
    const token = this.CONSUME(T.Literal) as Token;
    return this.ACTION(() => ({ kind: 'Literal', pos, ...signed(token.constant!, negative, pos) }));
  });

  protected interpolation<Argument>(
    splice: Rule<Argument>,
  ): Ast.Interpolation<Argument> & { pos: number } {
    const start = this.CONSUME(T.InterpolationStart);
    const parts = [this.CONSUME(T.StringPart).image];
    const args: Argument[] = [];
    this.MANY(() => {
      args.push(this.SUBRULE(splice));
      parts.push(this.CONSUME1(T.StringPart).image);
    });
    this.CONSUME(T.InterpolationEnd);
    return {
      kind: 'Interpolation',
      pos: start.startOffset,
      interpolator: start.image,
      parts,
      args,
    };
  }
}
