import type { ReadyCondition, Respawn } from "@bogie/process/supervisor";
import type { Environment } from "../description.ts";

/** A `number` is a double, and a `bigint` an integer. */
export type ParameterScalar = boolean | bigint | number | string;
export type ParameterValue = ParameterScalar | readonly ParameterScalar[];

export type ParameterSource =
  | { readonly name: string; readonly value: ParameterValue }
  /** `text`, if set, is the file's content with its substitutions expanded, and is used in its place. */
  | { readonly file: string; readonly text?: string };

export type Remap = readonly [from: string, to: string];

/** Where a package comes from: Bogie itself, the user's folders, or a sourced ROS installation. */
export type Origin = "bogie" | "user" | "ros";

export interface NodeSummary {
  readonly package: string;
  readonly executable: string;
  /** Undefined when the executable was not found. */
  readonly origin: Origin | undefined;
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  /** The arguments that the launch file gave, its `--ros-args` included, without those that the launch adds. */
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
  /** Whether the launch shuts down when this process exits. */
  readonly required: boolean;
  readonly ready: ReadyCondition | undefined;
  /** Stands in for a ready signal that got lost. See `ProcessSpec`. */
  readonly isServing?: () => Promise<boolean>;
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

/** Each method throws a `NotFoundError` if it finds nothing. */
export interface PackageFinder {
  program(packageName: string, executable: string): Program;
  findPackage(packageName: string): { readonly prefix: string; readonly share: string };
}

/** The processes among `steps`, including those inside timers. */
export function processesOf(steps: readonly Step[]): (ProcessStep & Step)[] {
  return steps.flatMap((step) => {
    if (step.kind === "timer") return processesOf(step.steps);
    return step.kind === "process" ? [step] : [];
  });
}
