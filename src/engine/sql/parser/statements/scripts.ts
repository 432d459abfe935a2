/** SQL scripting: BEGIN … END, and the control statements inside it. */
import type { DeclareVariable } from '../../commands/nodes/session-nodes.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { builtinCall } from '../expressions/nodes.js';
import { expression } from '../expressions/operators.js';
import { atName } from '../lookahead.js';
import { identifier, multipartName } from '../names.js';
import { query } from '../queries/query.js';
import { rule, SqlParser, type Rule } from '../sql-parser.js';
import { statement } from './statement-rule.js';
import { declare, variables } from './settings.js';
import type { Branch, Handler, ScriptBlock, ScriptStep } from '../script-nodes.js';

const CONTINUE_HANDLERS = 'spark.sql.scripting.continueHandlerEnabled';
const BODY_ENDS = 'END|ELSE|ELSEIF|WHEN|UNTIL';

function terminated<T>(p: SqlParser, body: Rule<T>): T {
  const result = body(p);
  p.expect(';');
  return result;
}

function steps(p: SqlParser): ScriptStep[] {
  return p.repeat(
    () => !p.at(BODY_ENDS) && !p.atEnd(),
    () => terminated(p, step),
  );
}

function handlerCondition(p: SqlParser): string {
  p.action(
    () =>
      p.at('SQLSTATE|NOT') &&
      p.refuse('handlers for SQLSTATE and NOT FOUND', 'Name the error condition.'),
  );
  return multipartName(p).join('.').toUpperCase();
}

function handler(p: SqlParser): Handler {
  const continues = p.expect('DECLARE EXIT|CONTINUE') === 'CONTINUE';
  if (continues && !p.conf.getBoolean(CONTINUE_HANDLERS)) {
    const message = `CONTINUE handlers are off. Set ${CONTINUE_HANDLERS} to true.`;
    p.reject('UNSUPPORTED_FEATURE.CONTINUE_EXCEPTION_HANDLER', message, p.peek(0));
  }
  p.expect('HANDLER FOR');
  return { continues, conditions: p.list(handlerCondition), body: step(p) };
}

function atHandler(p: SqlParser): boolean {
  return p.at('DECLARE EXIT|CONTINUE HANDLER');
}

function localVariable(p: SqlParser): DeclareVariable {
  const start = p.peek();
  p.expect('DECLARE');
  p.action(() => p.at('CONDITION', 2) && p.refuse('DECLARE CONDITION'));
  const command = declare(p) as DeclareVariable;
  if (command.replace) {
    p.reject(
      'INVALID_VARIABLE_DECLARATION.REPLACE_LOCAL_VARIABLE',
      'A script cannot DECLARE OR REPLACE.',
      start,
    );
  }
  if (p.action(() => command.names.some((name) => 'length' in name && name.length > 1)) === true) {
    p.reject(
      'INVALID_VARIABLE_DECLARATION.QUALIFIED_LOCAL_VARIABLE',
      'A local variable has a name of one part.',
      start,
    );
  }
  return command;
}

function block(p: SqlParser, label?: string): ScriptBlock {
  const start = p.peek(0);
  p.accept('NOT ATOMIC');
  const declared = p.repeat(
    () => p.at('DECLARE') && !atHandler(p),
    () => terminated(p, localVariable),
  );
  const handlers = p.repeat(atHandler, () => terminated(p, handler));
  const conditions = p.action(() => handlers.flatMap((each) => each.conditions));
  if (new Set(conditions).size < conditions.length) {
    p.reject('DUPLICATE_EXCEPTION_HANDLER.CONDITION', 'Two handlers take one condition.', start);
  }
  const body = steps(p);
  p.expect('END');
  return { kind: 'block', label, variables: declared, handlers, body };
}

function branch(p: SqlParser, subject?: UnresolvedExpression): Branch {
  const test = expression(p);
  p.expect('THEN');
  return { condition: subject ? builtinCall('=', [subject, test]) : test, body: steps(p) };
}

function branches(p: SqlParser, opening: string, subject?: UnresolvedExpression): Branch[] {
  return p.repeat(
    () => p.at(opening),
    () => {
      p.expect(opening);
      return branch(p, subject);
    },
  );
}

function choice(p: SqlParser, all: Branch[], keyword: string): ScriptStep {
  const otherwise = p.after('ELSE', steps);
  p.expect(`END ${keyword}`);
  return { kind: 'choice', branches: all, otherwise };
}

function caseStatement(p: SqlParser): ScriptStep {
  const subject = p.optional(() => !p.at('WHEN'), expression);
  return choice(p, branches(p, 'WHEN', subject), 'CASE');
}

function loopBody(p: SqlParser, keyword: string): ScriptStep[] {
  p.expect('DO');
  const body = steps(p);
  p.expect(`END ${keyword}`);
  return body;
}

function rowLoop(p: SqlParser, label?: string): ScriptStep {
  const row = p.optional(() => p.at('AS', 2) && !p.at('SELECT'), identifier);
  p.accept('AS');
  p.endsAtDo = true;
  const rows = query(p);
  p.endsAtDo = false;
  return { kind: 'for', label, row, query: rows, body: loopBody(p, 'FOR') };
}

function repeatLoop(p: SqlParser, label?: string): ScriptStep {
  const body = steps(p);
  p.expect('UNTIL');
  const until = expression(p);
  p.expect('END REPEAT');
  return { kind: 'loop', label, until, body };
}

function endlessLoop(p: SqlParser, label?: string): ScriptStep {
  const body = steps(p);
  p.expect('END LOOP');
  return { kind: 'loop', label, body };
}

function labelled(p: SqlParser): ScriptStep {
  const start = p.peek();
  const label = p.optional(() => p.at(':', 2), identifier);
  p.accept(':');
  const result = p.choose<ScriptStep>({
    BEGIN: () => block(p, label),
    WHILE: () => ({ kind: 'loop', label, before: expression(p), body: loopBody(p, 'WHILE') }),
    REPEAT: () => repeatLoop(p, label),
    LOOP: () => endlessLoop(p, label),
    FOR: () => rowLoop(p, label),
  });
  const closing = p.optional(atName, identifier);
  p.action(() => {
    if (closing === undefined || closing.toLowerCase() === label?.toLowerCase()) return;
    const condition = label ? 'LABELS_MISMATCH' : 'END_LABEL_WITHOUT_BEGIN_LABEL';
    p.reject(condition, `The label ${closing} does not close the one that is open.`, start);
  });
  return result;
}

function assignment(p: SqlParser): ScriptStep {
  p.acceptWord('VAR|VARIABLE');
  return { kind: 'statement', statement: { kind: 'command', command: variables(p) } };
}

function misplacedDeclaration(p: SqlParser): never {
  const message = 'A block declares its variables first, then its handlers.';
  return p.reject('INVALID_VARIABLE_DECLARATION.ONLY_AT_BEGINNING', message, p.peek(0));
}

const step: Rule<ScriptStep> = rule('scriptStep', (p) =>
  p.nested(() =>
    p.first([[() => p.at(':', 2) || p.at('BEGIN|WHILE|REPEAT|LOOP|FOR'), labelled]], () =>
      p.choose<ScriptStep>(
        {
          IF: () => choice(p, [branch(p), ...branches(p, 'ELSEIF')], 'IF'),
          CASE: caseStatement,
          LEAVE: () => ({ kind: 'leave', label: identifier(p) }),
          ITERATE: () => ({ kind: 'iterate', label: identifier(p) }),
          SET: assignment,
          DECLARE: misplacedDeclaration,
          'DROP TEMP|TEMPORARY VAR|VARIABLE': () =>
            p.reject(
              'UNSUPPORTED_FEATURE.SQL_SCRIPTING_DROP_TEMPORARY_VARIABLE',
              'A script cannot drop a variable.',
              p.peek(0),
            ),
        },
        () => ({ kind: 'statement', statement: statement(p) }),
      ),
    ),
  ),
);

/** What follows the first BEGIN. */
export const script: Rule<ScriptBlock> = rule('script', (p) => {
  p.isInScript = true;
  return block(p);
});
