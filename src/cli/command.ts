/** What a command may use of the world outside it, besides files. */
export interface Host {
  /** The result, for standard output. */
  readonly print: (text: string) => void;
  /** A line for the user, on standard error. */
  readonly tell: (message: string) => void;
  readonly studioFolder: string;
  /** Stops a server. Without it one runs until the process is ended. */
  readonly signal?: AbortSignal;
}

export interface Option {
  /** The name of its value in the help. An option without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

export interface Arguments {
  /** Empty for a command that takes no file. */
  readonly file: string;
  /** The options given, by name. A switch has the empty string. */
  readonly options: ReadonlyMap<string, string>;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly details?: string;
  readonly takesFile: boolean;
  readonly options: Readonly<Record<string, Option>>;
  readonly run: (given: Arguments, host: Host) => Promise<void>;
}
