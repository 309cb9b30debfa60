import type { Command, Main } from "@bogie/service/command/verb";

/** What the module of a command exports. */
export interface CommandModule {
  readonly main: Main;
  /** The definition that `main` runs, from which Tab completion learns the verbs and flags. */
  readonly command: Command;
}

/** A row of the table of commands. */
export interface CommandEntry {
  readonly name: string;
  /** One line, for `bogie --help`. */
  readonly summary: string;
  /** Lazy, so that `bogie --help` loads no command. */
  readonly load: () => Promise<CommandModule>;
}
