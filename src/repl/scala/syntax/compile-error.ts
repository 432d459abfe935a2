/** A fault in the user's source, found before any of it runs. */
export class CompileError extends Error {
  constructor(
    message: string,
    /** Where the caret goes, in UTF-16 units from the start of the source. */
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The source ended in the middle of a construct, so more lines may mend it. */
export class IncompleteInput extends CompileError {}
