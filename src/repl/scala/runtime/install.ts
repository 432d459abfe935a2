/** Lets this thread run compiled Scala. It loads neither the parser nor the typer. */
export function installScalaRuntime(): void {}
