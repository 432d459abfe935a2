import {
  installCodeLinker,
  type CodeLinker,
  type CodeUnit,
} from '../../../engine/values/serialization/code-linker.js';
import '../library/link.js';
import { describeClosure, rebuildClosure } from './closures.js';
import { reachableGlobals } from './dependency-graph.js';
import { globalCell } from './globals.js';
import { locate } from './source-lines.js';
import { latestNamed, sourceNameOf } from './source-names.js';
import { isLoaded, loadUnit, units, type CompiledUnit } from './units.js';

const linker: CodeLinker = {
  sourceNameOf,
  latestNamed,
  units,
  describeClosure,
  rebuildClosure,
  locate,
  globalsUsedBy: reachableGlobals,
  load(unit: CodeUnit): void {
    if (!isLoaded(unit)) loadUnit(unit as CompiledUnit);
  },
  readGlobal: (id: string): unknown => globalCell(id).value,
  writeGlobal(id: string, value: unknown): void {
    globalCell(id).value = value;
  },
};

/** Lets this thread run compiled Scala. It loads neither the parser nor the typer. */
export function installScalaRuntime(): void {
  installCodeLinker(linker);
}
