import type { Origin, Program } from "../plan/types.ts";

export interface Package {
  readonly name: string;
  readonly origin: Origin;
  /** The folder in which it is installed. */
  readonly prefix: string;
  /** Holds its launch files, parameters and interfaces. */
  readonly share: string;
  /** Its executables, by name. */
  programs(): ReadonlyMap<string, Program>;
}
