/** The definitions of one compiled entry. Loading it runs none of the entry's statements. */
export interface CodeUnit {
  readonly id: number;
  /** Whatever the compiler needs to load it; must survive `postMessage`. */
  readonly payload: unknown;
}

export interface ClosureParts {
  /** Names the lambda's code, alike on every thread. */
  readonly site: string;
  readonly captured: readonly unknown[];
  /** The Scala name of each captured value, for `Task not serializable`. */
  readonly capturedNames: readonly string[];
}

/** A top-level `val`, `var` or `object` of an entry. */
export interface GlobalSlot {
  readonly id: string;
  readonly name: string;
  /** A field of a top-level object, which the JVM would share rather than serialize. */
  readonly lenient?: boolean;
}

/** How the engine moves compiled code between threads without knowing the compiler. */
export interface CodeLinker {
  /** Every unit that this thread has loaded, oldest first. The list only grows. */
  units(): readonly CodeUnit[];
  /** Defines the unit's lambdas and registers its classes. Does nothing for a known unit. */
  load(unit: CodeUnit): void;
  /** Undefined for a function that the compiler did not make. */
  describeClosure(closure: object): ClosureParts | undefined;
  rebuildClosure(site: string, captured: unknown[]): object;
  /** The globals that a site, or a registered class, reads or writes, however indirectly. */
  globalsUsedBy(siteOrClassName: string): readonly GlobalSlot[];
  /** For files that outlive the shell: a user's class or object by the name in its source. */
  sourceNameOf(registeredName: string): string | undefined;
  /** The registered name of the latest class, or object, with that name in its source. */
  latestNamed(sourceName: string): string | undefined;
  /** The line of the user's code at which the error's stack was taken. */
  locate?(error: Error): string | undefined;
  readGlobal(id: string): unknown;
  writeGlobal(id: string, value: unknown): void;
}

let installed: CodeLinker | undefined;

export function installCodeLinker(linker: CodeLinker): void {
  installed = linker;
}

export function codeLinker(): CodeLinker | undefined {
  return installed;
}
