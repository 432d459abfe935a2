export const COMMAND_NAMES = ['shell', 'sql', 'submit', 'serve'] as const;
export type CommandName = (typeof COMMAND_NAMES)[number];

/** A file to run before the prompt: entry by entry, or as one entry like `:paste`. */
export interface StartupFile {
  readonly path: string;
  readonly whole: boolean;
}

/** What the command line asks for. */
export interface Invocation {
  readonly command: CommandName;
  readonly settings: Map<string, string>;
  readonly startupFiles: StartupFile[];
  readonly variables: Map<string, string>;
  request?: 'help' | 'version';
  propertiesFile?: string;
  statements?: string;
  scriptFile?: string;
  database?: string;
  silent?: boolean;
  mainClass?: string;
  sourceFiles: string[];
  programArguments: string[];
}

/** A mistake on the command line; its message is all that the user sees. */
export class UsageError extends Error {}
