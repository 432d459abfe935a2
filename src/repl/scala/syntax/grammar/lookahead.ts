import {
  Alternation,
  LLkLookaheadStrategy,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  Terminal,
  type BaseParser,
  type ILookaheadStrategy,
  type IOrAlt,
  type IProduction,
  type IToken,
  type Rule,
  type TokenType,
} from 'chevrotain';

/** The tokens that a stretch of grammar can start with. */
interface Start {
  readonly tokens: Set<TokenType>;
  readonly mayBeEmpty: boolean;
}

type Group = IProduction & { readonly idx: number; readonly definition: IProduction[] };

const GROUP_CLASSES = { Alternation, Option, Repetition, RepetitionMandatory };
const ruleStarts = new WeakMap<Rule, Start>();

function startOfSequence(productions: readonly IProduction[]): Start {
  const tokens = new Set<TokenType>();
  for (const production of productions) {
    const start = startOf(production);
    for (const token of start.tokens) tokens.add(token);
    if (!start.mayBeEmpty) return { tokens, mayBeEmpty: false };
  }
  return { tokens, mayBeEmpty: true };
}

function startOf(production: IProduction): Start {
  if (production instanceof Terminal) {
    return { tokens: new Set([production.terminalType]), mayBeEmpty: false };
  }
  if (production instanceof NonTerminal) {
    const rule = production.referencedRule;
    if (!ruleStarts.has(rule)) ruleStarts.set(rule, startOfSequence(rule.definition));
    return ruleStarts.get(rule)!;
  }
  if (production instanceof Alternation) {
    const starts = production.definition.map(startOf);
    const tokens = new Set(starts.flatMap((start) => [...start.tokens]));
    return { tokens, mayBeEmpty: starts.some((start) => start.mayBeEmpty) };
  }
  const start = startOfSequence((production as Group).definition);
  const isOptional = production instanceof Option || production instanceof Repetition;
  return isOptional ? { tokens: start.tokens, mayBeEmpty: true } : start;
}

function findGroup(within: IProduction, kind: string, index: number): Group | undefined {
  if (within instanceof Terminal || within instanceof NonTerminal) return undefined;
  const group = within as Group;
  const groupClass = GROUP_CLASSES[kind as keyof typeof GROUP_CLASSES];
  if (group.idx === index && within instanceof groupClass) return group;
  for (const part of group.definition) {
    const found = findGroup(part, kind, index);
    if (found) return found;
  }
  return undefined;
}

function admits(start: Start, parser: BaseParser): boolean {
  const next = (parser as unknown as { LA(distance: number): IToken }).LA(1);
  return start.mayBeEmpty || start.tokens.has(next.tokenType);
}

/**
 * Decides by one token and the gates. Chevrotain's own strategy does the same for any depth, but
 * costs tens of milliseconds at start-up; this one works a decision out when it is first met.
 */
export const oneTokenLookahead: ILookaheadStrategy = {
  validate: (grammar) => new LLkLookaheadStrategy({ maxLookahead: 1 }).validate(grammar),

  buildLookaheadForAlternation({ rule, prodOccurrence }) {
    let starts: Start[] | undefined;
    return function (this: BaseParser, alternatives?: IOrAlt<unknown>[]) {
      starts ??= findGroup(rule, 'Alternation', prodOccurrence)!.definition.map(startOf);
      for (let index = 0; index < starts.length; index++) {
        if (admits(starts[index], this) && alternatives![index].GATE?.() !== false) return index;
      }
      return undefined;
    };
  },

  buildLookaheadForOptional({ rule, prodType, prodOccurrence }) {
    let start: Start | undefined;
    return function (this: BaseParser) {
      start ??= startOfSequence(findGroup(rule, prodType, prodOccurrence)!.definition);
      return admits(start, this);
    };
  },
};
