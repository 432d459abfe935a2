import { matchesPattern, storedName } from '../../catalog/names.js';
import { qualifiedName } from '../../catalog/records.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { AnalysisException } from '../../errors/spark-errors.js';
import { newContext } from '../analyzer/context.js';
import * as lookup from '../analyzer/expressions/function-lookup.js';
import { exampleText } from '../functions/help.js';
import { usageOf } from '../functions/parameters.js';
import { definitionsOf, functionNames } from '../functions/registry.js';
import type { NameParts } from '../plan/unresolved-expression.js';
import type { SessionState, SqlFunction } from '../session/session-state.js';
import type { DataType } from '../types/data-type.js';
import { quoteName, sqlTypeName } from '../types/type-names.js';
import { listedDatabase, partsOf, type CommandContext } from './command-context.js';
import {
  textResult,
  type CommandResult,
  type DescribeFunction,
  type Refresh,
  type ShowFunctions,
} from './command.js';
import { trialCall } from './sql-functions.js';

export function builtinFunctionNames(): string[] {
  return [...new Set([...functionNames(), ...lookup.ANALYZER_FUNCTIONS])];
}

/** `lpad(str, len[, pad]) - Pads…`, for each form of a built-in function. */
export function builtinUsage(name: string): string {
  const forms = definitionsOf(name).map((entry) => `${usageOf(entry, name)} - ${entry.help}`);
  return [...new Set(forms)].join('\n') || `${name}(…) - Built into the query language.`;
}

export function showFunctions(command: ShowFunctions, context: CommandContext): CommandResult {
  const { session } = context;
  const database = listedDatabase(command.database, context);
  const matching = (names: Iterable<string>): string[] =>
    [...names].filter((name) => matchesPattern(name, command.pattern));
  const stored = matching(warehouseOf(session).names(database, 'functions'));
  const own = [
    ...matching(session.functions.keys()),
    ...stored.map((name) => qualifiedName({ database, name }).join('.')),
  ];
  const names = [
    ...(command.scope === 'user' ? [] : matching(builtinFunctionNames())),
    ...(command.scope === 'system' ? [] : own),
  ];
  return textResult(
    ['function'],
    [...new Set(names)].sort().map((name) => [name]),
  );
}

function sqlFunctionLines(session: SessionState, definition: SqlFunction): string[] {
  const { output } = trialCall(session, definition);
  const isTable = 'query' in definition.body;
  const listed = (columns: readonly { name: string; type: DataType }[]): string[] => {
    const width = Math.max(...columns.map(({ name }) => name.length));
    return columns.map(({ name, type }) => `${name.padEnd(width)} ${sqlTypeName(type)}`);
  };
  const sections: [string, string[]][] = [
    ['Function:', [definition.name]],
    ['Type:', [isTable ? 'TABLE' : 'SCALAR']],
    ['Input:', definition.parameters.length > 0 ? listed(definition.parameters) : ['()']],
    ['Returns:', isTable ? listed(output) : [sqlTypeName(output[0].type)]],
  ];
  return sections.flatMap(([label, lines]) =>
    lines.map((line, index) => (index === 0 ? label : '').padEnd(10) + line),
  );
}

export function describeFunctionLines(session: SessionState, name: NameParts): string[] {
  const context = newContext(session);
  const own = lookup.findUserFunction(name, context);
  if (own?.kind === 'sql') return sqlFunctionLines(session, own);
  if (own) return [`Function: ${name.at(-1)}`, 'Usage: N/A.'];
  const builtin = lookup.builtinName(name);
  if (!lookup.isBuiltin(builtin)) throw lookup.unresolvedFunction(name, context);
  const example = exampleText(builtin);
  return [
    `Function: ${builtin}`,
    `Usage: ${builtinUsage(builtin)}`,
    ...(example ? [`Example: ${example}`] : []),
  ];
}

export function describeFunction(
  command: DescribeFunction,
  context: CommandContext,
): CommandResult {
  const lines = describeFunctionLines(context.session, partsOf(command.name, context));
  return textResult(
    ['function_desc'],
    lines.map((line) => [line]),
  );
}

/** Stored functions are read anew at each use, so it is enough that this one exists. */
export function refreshFunction(command: Refresh, context: CommandContext): void {
  const { session } = context;
  const name = partsOf(command.name, context);
  describeFunctionLines(session, name);
  if (warehouseOf(session).storedFunction(storedName(session, name))) return;
  throw new AnalysisException(
    `${quoteName(name)} is not a stored function, so there is nothing to refresh.`,
  );
}
