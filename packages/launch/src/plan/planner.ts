import { join } from "node:path";
import type { Environment } from "../description.ts";
import { LaunchError, NotFoundError, withPlace } from "../errors.ts";
import { hasPlaceholder, placeholder, withoutMarkers } from "./placeholder.ts";
import type { Position } from "./scope.ts";
import type { PackageFinder, Plan, Problem, Step } from "./types.ts";

export interface PlanOptions {
  readonly packages: PackageFinder;
  /** From the command line. */
  readonly arguments: ReadonlyMap<string, string>;
  /** Where the log and the generated parameter files will be. Planning writes nothing there. */
  readonly folder: string;
  /** Laid over this process's environment. */
  readonly env?: Environment | undefined;
  /** Runs no command, and leaves a placeholder for what each would print. */
  readonly dryRun?: boolean | undefined;
  /** Words to put before each command whose executable's name matches. */
  readonly prefix?: { readonly words: readonly string[]; readonly filter: RegExp } | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Plans an included file. It is passed in because the code for each format in turn uses the planner. */
export type FilePlanner = (planner: Planner, path: string, position: Position) => Promise<void>;

/** Bounds the work. A file that includes itself twice would otherwise double it at each level. */
const MAX_ACTIONS = 20_000;
const MAX_PROCESSES = 1000;

/** A step as it is given to `add`, which fills in `undecided`. */
type NewStep<S> = S extends Step ? Omit<S, "undecided"> : never;

/** Builds a plan: it collects the steps, parameter files and problems that are found in the launch files. */
export class Planner {
  readonly options: PlanOptions;
  /** The variables that any file has declared or read. */
  readonly usedVariables: Set<string> = new Set();
  /** The full names of the nodes so far, to warn of duplicates. */
  readonly nodeNames: Set<string> = new Set();
  /** Whether an included file could not be read. */
  hasSkippedFiles = false;
  readonly #planFile: FilePlanner;
  readonly #stages: Step[][] = [[]];
  readonly #files = new Map<string, string>();
  readonly #problems = new Map<string, Problem>();
  readonly #timers: { atMs: number; read(): Promise<void> }[] = [];
  #processCount = 0;
  #actionCount = 0;

  constructor(options: PlanOptions, planFile: FilePlanner) {
    this.#planFile = planFile;
    this.options = options;
  }

  /** False in a dry run, and once a problem has been found that will keep the launch from starting. */
  get mayRunCommands(): boolean {
    return !this.options.dryRun && this.isStartable;
  }

  /** Whether nothing worse than a warning has been reported. */
  get isStartable(): boolean {
    return [...this.#problems.values()].every(({ kind }) => kind === "warning");
  }

  countAction(): void {
    this.options.signal?.throwIfAborted();
    this.#actionCount++;
    if (this.#actionCount > MAX_ACTIONS) throw new LaunchError(`the launch has over ${MAX_ACTIONS} actions`);
  }

  /** Returns the next process's number. */
  countProcess(): number {
    if (this.#processCount >= MAX_PROCESSES)
      throw new LaunchError(`the launch has over ${MAX_PROCESSES} processes`);
    this.#processCount++;
    return this.#processCount;
  }

  add(step: NewStep<Step>, { timer, undecided }: Position): void {
    const steps = timer ? timer.steps : this.#stages.at(-1);
    steps?.push({ ...step, undecided });
  }

  include(path: string, position: Position): Promise<void> {
    return this.#planFile(this, path, position);
  }

  nextStage({ timer }: Position): void {
    if (timer) throw new LaunchError("waitUntilReady cannot stand in a timer");
    this.#stages.push([]);
  }

  /** As in ROS, a timer's actions see what the rest of the file sets, so they are read after it. */
  addTimer(delayMs: number, position: Position, read: (inside: Position) => Promise<void>): void {
    const timer = { steps: [], atMs: (position.timer?.atMs ?? 0) + delayMs };
    this.add({ kind: "timer", delayMs, steps: timer.steps }, position);
    this.#timers.push({
      atMs: timer.atMs,
      read: () => withPlace(position.place, () => read({ ...position, timer })),
    });
  }

  /** Adds a parameter file to be written when the launch starts, and gives its path. */
  addFile(text: string): string {
    const path = join(this.options.folder, `parameters-${this.#files.size + 1}.yaml`);
    this.#files.set(path, text);
    return path;
  }

  /** A message that comes more than once is kept only with its first place. */
  report(kind: Problem["kind"], text: string, place?: string): void {
    const message = withoutMarkers(text);
    if (!this.#problems.has(message)) this.#problems.set(message, { kind, message, place });
  }

  /** Returns undefined, and reports what is missing, if `find` finds nothing. */
  lookUp<T>(place: string, find: (packages: PackageFinder) => T): T | undefined {
    try {
      return find(this.options.packages);
    } catch (error) {
      if (!(error instanceof NotFoundError)) throw error;
      this.report("missing", error.message, place);
      return undefined;
    }
  }

  packageFolder(which: "share" | "prefix", name: string, place: string): string {
    const found = hasPlaceholder(name)
      ? undefined
      : this.lookUp(place, (packages) => packages.findPackage(name));
    return found?.[which] ?? placeholder(`$(find-pkg-${which} ${name})`);
  }

  /** Plans the timers' actions, in the order in which they will fire. Each may add further timers. */
  async planTimers(): Promise<void> {
    while (this.#timers.length > 0) {
      this.#timers.sort((a, b) => a.atMs - b.atMs);
      await this.#timers.shift()?.read();
    }
  }

  get plan(): Plan {
    return { stages: this.#stages, files: this.#files, problems: [...this.#problems.values()] };
  }
}
