import {
  quoteStored,
  requireDatabase,
  requireStorableName,
  storedName,
} from '../../catalog/names.js';
import { sqlFunctionOf } from '../../catalog/stored-functions.js';
import { temporaryName } from '../../catalog/temporary-views.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { analysisError } from '../../errors/spark-errors.js';
import { analyze } from '../analyzer/analyze.js';
import { builtinName, isBuiltin } from '../analyzer/expressions/function-lookup.js';
import type { Plan } from '../plan/plan.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { SessionState, SqlFunction } from '../session/session-state.js';
import { quoteName } from '../types/type-names.js';
import { partsOf, type CommandContext } from './command-context.js';
import type { CreateFunction, DropFunction } from './command.js';
import { checkBody, checkSignature } from './function-checks.js';
import { capturedSettings, requireNoTemporaryObjects } from './views.js';

/** The plan of a call with NULL arguments: it checks the body, and tells what it returns. */
export function trialCall(session: SessionState, definition: SqlFunction): Plan {
  const name = definition.name.split('.').at(-1)!;
  const args = definition.parameters.map(
    ({ type }) => ({ kind: 'literal', value: null, type }) as const,
  );
  const call = { name: [name], args };
  const query: UnresolvedRelation =
    'query' in definition.body
      ? { kind: 'tableFunction', ...call }
      : { kind: 'project', input: { kind: 'oneRow' }, expressions: [{ kind: 'call', ...call }] };
  const hidden = session.functions.get(name);
  session.functions.set(name, definition);
  try {
    return analyze(query, session);
  } finally {
    if (hidden) session.functions.set(name, hidden);
    else session.functions.delete(name);
  }
}

export function createFunction(command: CreateFunction, context: CommandContext): void {
  const { session } = context;
  const parts = partsOf(command.name, context);
  const definition = sqlFunctionOf(command, parts.at(-1)!, session.conf.snapshot());
  checkSignature(command);
  const { body } = definition;
  const untyped = 'query' in body ? { query: body.query } : { expression: body.expression };
  checkBody(command, trialCall(session, { ...definition, body: untyped }));
  trialCall(session, definition);
  const mayCreate = (exists: boolean): boolean => {
    if (!exists || command.replace || command.ifNotExists) return !exists || command.replace;
    throw analysisError(
      'ROUTINE_ALREADY_EXISTS',
      `The function ${quoteName(parts)} exists already.`,
    );
  };
  if (command.temporary) {
    const name = temporaryName(parts);
    if (mayCreate(session.functions.has(name))) session.functions.set(name, definition);
    return;
  }
  requireNoTemporaryObjects(body, session, (bare) => trialCall(bare, definition));
  const id = storedName(session, parts);
  requireStorableName(id.name);
  const warehouse = warehouseOf(session);
  warehouse.update(() => {
    requireDatabase(session, id.database);
    if (mayCreate(!!warehouse.storedFunction(id)))
      warehouse.putFunction({ ...id, text: command.text, settings: capturedSettings(session) });
  });
}

export function dropFunction(command: DropFunction, context: CommandContext): void {
  const { session } = context;
  const parts = partsOf(command.name, context);
  if (command.temporary && session.functions.delete(temporaryName(parts))) return;
  const warehouse = warehouseOf(session);
  const id = storedName(session, parts);
  if (!command.temporary && warehouse.storedFunction(id)) {
    return warehouse.update(() => warehouse.removeFunction(id));
  }
  if (parts.length === 1 && session.functions.has(parts[0])) {
    throw analysisError(
      'EXPECT_PERSISTENT_FUNCTION_NOT_TEMP',
      `${quoteName(parts)} is temporary. Use DROP TEMPORARY FUNCTION.`,
    );
  }
  if (isBuiltin(builtinName(parts))) {
    throw analysisError(
      'FORBIDDEN_OPERATION',
      `The built-in function ${quoteName(parts)} cannot be dropped.`,
    );
  }
  if (command.ifExists) return;
  const name = command.temporary ? quoteName(parts) : quoteStored(id);
  throw analysisError('ROUTINE_NOT_FOUND', `There is no function ${name}.`);
}
