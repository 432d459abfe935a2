import { compileFunction } from 'node:vm';
import type { CodeUnit } from '../../../engine/values/serialization/code-linker.js';
import { addNodes, type DependencyNode } from './dependency-graph.js';
import { addSourceMarks, unitFileName, type SourceMark } from './source-lines.js';
import { support, type Support } from './support.js';

export interface UnitPayload {
  /** The body of a `UnitFunction`. */
  readonly source: string;
  readonly nodes: readonly (readonly [string, DependencyNode])[];
  readonly marks: readonly SourceMark[];
}

export interface CompiledUnit extends CodeUnit {
  readonly payload: UnitPayload;
}

/** Runs an entry's statements, and gives the values that it was asked to report. */
export type EntryBody = () => unknown[];
type UnitFunction = ($: Support, definitions: Record<string, unknown>) => EntryBody;

export const UNIT_PARAMETERS = ['$', 'definitions'];

/** The methods, classes and objects of every unit, by their JavaScript names. */
const definitions = Object.create(null) as Record<string, unknown>;
const sharedUnits: CodeUnit[] = [];
const loaded = new Set<number>();

/** The units that other threads may need, oldest first. */
export function units(): readonly CodeUnit[] {
  return sharedUnits;
}

export function isLoaded(unit: CodeUnit): boolean {
  return loaded.has(unit.id);
}

/** Defines what the unit holds, and runs none of its statements. */
export function loadUnit(unit: CompiledUnit): EntryBody {
  const { source, nodes, marks } = unit.payload;
  const define = compileFunction(source, UNIT_PARAMETERS, { filename: unitFileName(unit.id) });
  const body = (define as UnitFunction)(support, definitions);
  loaded.add(unit.id);
  addSourceMarks(unit.id, marks);
  addNodes(nodes);
  if (nodes.length > 0) sharedUnits.push(unit);
  return body;
}
