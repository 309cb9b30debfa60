import type { Respawn } from "@bogie/process/supervisor";
import type { Environment } from "../description.ts";

/** A `number` is a double, and a `bigint` an integer. */
export type ParameterScalar = boolean | bigint | number | string;
export type ParameterValue = ParameterScalar | readonly ParameterScalar[];

export type ParameterSource =
  | { readonly name: string; readonly value: ParameterValue }
  /** `text` stands in for the file's own, after substitutions. */
  | { readonly file: string; readonly text?: string };

export type Remap = readonly [from: string, to: string];

export type Origin = "bogie" | "user" | "ros";

export interface NodeSummary {
  readonly package: string;
  readonly executable: string;
  /** Undefined when the executable was not found. */
  readonly origin: Origin | undefined;
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  /** Its own, with `--ros-args` and what the file put after that. */
  readonly args: readonly string[];
  readonly parameters: readonly ParameterSource[];
  readonly remaps: readonly Remap[];
}

export interface ProcessStep {
  readonly kind: "process";
  readonly name: string;
  /** The program and its arguments, with any prefix. */
  readonly command: readonly string[];
  readonly prefix: readonly string[];
  /** What differs from the launch's own environment. */
  readonly env: Environment;
  readonly cwd: string | undefined;
  /** The streams that reach the screen. */
  readonly shown: readonly ("stdout" | "stderr")[];
  readonly respawn: Respawn | undefined;
  /** Whether its end ends the launch. */
  readonly required: boolean;
  readonly ready: "signal" | RegExp | undefined;
  readonly readyTimeoutMs: number | undefined;
  readonly sigtermTimeoutMs: number;
  readonly sigkillTimeoutMs: number;
  readonly node: NodeSummary | undefined;
}

export type Step = (
  | ProcessStep
  | { readonly kind: "timer"; readonly delayMs: number; readonly steps: readonly Step[] }
  | { readonly kind: "log" | "shutdown"; readonly text: string }
) & {
  /** Conditions that could not be decided, as when a command was not run. */
  readonly undecided: readonly string[];
};

export interface Problem {
  /** All but a warning keep the launch from starting. */
  readonly kind: "missing" | "unsupported" | "warning";
  readonly message: string;
  readonly place: string | undefined;
}

/** Everything that a launch would do, worked out before anything starts. */
export interface Plan {
  /** Each starts when the one before it is ready, and stops before it. */
  readonly stages: readonly (readonly Step[])[];
  /** Parameter files to write first, by path. */
  readonly files: ReadonlyMap<string, string>;
  readonly problems: readonly Problem[];
}

export interface Program {
  readonly origin: Origin;
  readonly command: readonly string[];
  /** The file that runs. */
  readonly path: string;
}

/** Each throws a `NotFoundError`. */
export interface PackageFinder {
  program(packageName: string, executable: string): Program;
  folders(packageName: string): { readonly prefix: string; readonly share: string };
}

export function processesOf(steps: readonly Step[]): (ProcessStep & Step)[] {
  return steps.flatMap((step) =>
    step.kind === "process" ? [step] : step.kind === "timer" ? processesOf(step.steps) : [],
  );
}
