import { STRING, structField, structType, type StructType } from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';
import type { DataCommand } from './nodes/data-nodes.js';
import type { DefinitionCommand } from './nodes/definition-nodes.js';
import type { ListingCommand } from './nodes/listing-nodes.js';
import type { SessionCommand } from './nodes/session-nodes.js';

export type * from './nodes/data-nodes.js';
export type * from './nodes/definition-nodes.js';
export type * from './nodes/listing-nodes.js';
export type * from './nodes/parts.js';
export type * from './nodes/session-nodes.js';

/** A statement that is not a query. */
export type Command = SessionCommand | DefinitionCommand | DataCommand | ListingCommand;

export interface CommandResult {
  readonly schema: StructType;
  readonly rows: readonly DatumRow[];
}

/** A result whose columns are strings that are never null. */
export function textResult(names: readonly string[], rows: readonly DatumRow[]): CommandResult {
  return { schema: structType(names.map((name) => structField(name, STRING, false))), rows };
}
