import { isSparkThrowable, sparkError, SparkException } from '../../errors/spark-errors.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import type { CommandContext } from '../commands/command-context.js';
import { declareVariable } from '../commands/variables.js';
import { collectRows } from '../execution/execute.js';
import type {
  Choice,
  Handler,
  Jump,
  Loop,
  RowLoop,
  ScriptBlock,
  ScriptStep,
} from '../parser/script-nodes.js';
import type { Statement } from '../parser/statement.js';
import type { Local, Plan } from '../plan/plan.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import { NameMap, type Variable, type VariableScope } from '../session/session-state.js';
import { quotedTypeName } from '../types/type-names.js';
import { checkLabels } from './check-labels.js';

/** Why a step ended early: LEAVE, ITERATE, or an EXIT handler of that block. */
type Outcome = Jump | { readonly kind: 'exit'; readonly block: ScriptBlock } | undefined;

interface Frame {
  readonly scopes: readonly VariableScope[];
  /** The blocks whose handlers are on the watch, innermost first, each with its own frame. */
  readonly guards: readonly { readonly block: ScriptBlock; readonly frame: Frame }[];
}

function isFor(outcome: Outcome, kind: Jump['kind'], label?: string): boolean {
  return outcome?.kind === kind && outcome.label.toLowerCase() === label?.toLowerCase();
}

/** The handler of the whole condition, else that of its main part, else that of any error. */
function handlerFor({ handlers }: ScriptBlock, condition: string): Handler | undefined {
  return [condition, condition.split('.')[0], 'SQLEXCEPTION']
    .map((name) => handlers.find(({ conditions }) => conditions.includes(name)))
    .find(Boolean);
}

class ScriptRun {
  /** The rows of the last query. */
  result: Plan = { kind: 'local', rows: [], output: [] };
  /** The errors that have been offered to every handler that may take them. */
  private readonly unhandled = new Set<unknown>();

  constructor(
    private readonly context: CommandContext,
    private readonly planStatement: (statement: Statement) => Plan,
  ) {}

  step(step: ScriptStep, frame: Frame): Outcome {
    checkCancelled();
    try {
      return this.unguarded(step, frame);
    } catch (error) {
      return this.handle(error, frame);
    }
  }

  private handle(error: unknown, { guards }: Frame): Outcome {
    if (!isSparkThrowable(error) || this.unhandled.has(error)) throw error;
    const condition = error.condition ?? '';
    // What Sparklet lacks is no failure of the script's, and a handler must not hide it.
    for (const { block, frame } of condition.startsWith('SPARKLET_') ? [] : guards) {
      const handler = handlerFor(block, condition);
      if (!handler) continue;
      return (
        this.step(handler.body, frame) ?? (handler.continues ? undefined : { kind: 'exit', block })
      );
    }
    this.unhandled.add(error);
    throw error;
  }

  private unguarded(step: ScriptStep, frame: Frame): Outcome {
    switch (step.kind) {
      case 'statement':
        return void this.statement(step.statement, frame);
      case 'block':
        return this.block(step, frame);
      case 'choice':
        return this.choice(step, frame);
      case 'loop':
        return this.loop(step, frame);
      case 'for':
        return this.rowLoop(step, frame);
      default:
        return step;
    }
  }

  private steps(steps: readonly ScriptStep[], frame: Frame): Outcome {
    for (const step of steps) {
      const outcome = this.step(step, frame);
      if (outcome) return outcome;
    }
    return undefined;
  }

  private evaluated(statement: Statement, { scopes }: Frame): Local {
    const { session } = this.context;
    session.localVariables = scopes;
    const plan = this.planStatement(statement);
    return { kind: 'local', rows: collectRows(plan, session), output: plan.output };
  }

  private statement(statement: Statement, frame: Frame): void {
    const result = this.evaluated(statement, frame);
    if (statement.kind !== 'command' && result.output.length > 0) this.result = result;
  }

  private holds(condition: UnresolvedExpression, frame: Frame): boolean {
    const query = { kind: 'project', input: { kind: 'oneRow' }, expressions: [condition] } as const;
    const { rows, output } = this.evaluated({ kind: 'query', query }, frame);
    if (output[0].type.kind === 'boolean') return rows[0][0] === true;
    const message = `A condition must be a boolean, not ${quotedTypeName(output[0].type)}.`;
    throw sparkError(SparkException, 'INVALID_BOOLEAN_STATEMENT', message);
  }

  private block(block: ScriptBlock, outside: Frame): Outcome {
    const variables = new NameMap<Variable>();
    const frame = { ...outside, scopes: [{ label: block.label, variables }, ...outside.scopes] };
    this.context.session.localVariables = frame.scopes;
    for (const declaration of block.variables)
      declareVariable(declaration, this.context, variables);
    const outcome = this.steps(block.body, {
      ...frame,
      guards: [{ block, frame }, ...frame.guards],
    });
    const endsHere =
      outcome?.kind === 'exit' ? outcome.block === block : isFor(outcome, 'leave', block.label);
    return endsHere ? undefined : outcome;
  }

  private choice({ branches, otherwise = [] }: Choice, frame: Frame): Outcome {
    const taken = branches.find(({ condition }) => this.holds(condition, frame));
    return this.steps(taken?.body ?? otherwise, frame);
  }

  private rounds({ label, body }: Loop | RowLoop, frames: Iterable<Frame>): Outcome {
    for (const frame of frames) {
      checkCancelled();
      const outcome = this.steps(body, frame);
      if (isFor(outcome, 'leave', label)) break;
      if (outcome && !isFor(outcome, 'iterate', label)) return outcome;
    }
    return undefined;
  }

  private *framesOf({ before, until }: Loop, frame: Frame): Generator<Frame> {
    while (!before || this.holds(before, frame)) {
      yield frame;
      if (until && this.holds(until, frame)) return;
    }
  }

  private loop(loop: Loop, frame: Frame): Outcome {
    return this.rounds(loop, this.framesOf(loop, frame));
  }

  private rowLoop(loop: RowLoop, frame: Frame): Outcome {
    const { rows, output } = this.evaluated({ kind: 'query', query: loop.query }, frame);
    const frames = rows.map((row): Frame => {
      const variables = new NameMap<Variable>();
      output.forEach(({ name, type }, index) => variables.set(name, { type, value: row[index] }));
      return { ...frame, scopes: [{ label: loop.row, variables }, ...frame.scopes] };
    });
    return this.rounds(loop, frames);
  }
}

/** Runs a script to its end, and gives the rows of its last query. */
export function runScript(
  script: ScriptBlock,
  context: CommandContext,
  planStatement: (statement: Statement) => Plan,
): Plan {
  checkLabels(script);
  const run = new ScriptRun(context, planStatement);
  try {
    run.step(script, { scopes: [], guards: [] });
    return run.result;
  } finally {
    context.session.localVariables = [];
  }
}
