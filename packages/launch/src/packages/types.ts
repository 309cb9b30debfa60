import type { Origin, Program } from "../plan/types.ts";

export interface Package {
  readonly name: string;
  readonly origin: Origin;
  readonly prefix: string;
  /** Holds its launch files, parameters and interfaces. */
  readonly share: string;
  /** By name. */
  programs(): ReadonlyMap<string, Program>;
}

export type Environment = Readonly<Record<string, string | undefined>>;
