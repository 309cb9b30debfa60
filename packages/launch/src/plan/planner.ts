import { join } from "node:path";
import type { Environment } from "../description.ts";
import { at, LaunchError, NotFoundError } from "../errors.ts";
import type { Position } from "./scope.ts";
import type { PackageFinder, Plan, Problem, Step } from "./types.ts";
import { isUnknown, unknown, withoutMarks } from "./unknown.ts";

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

/** Files that include each other twice over would otherwise take for ever. */
const MAX_ACTIONS = 20_000;
const MAX_PROCESSES = 1000;

type Unplaced<S> = S extends Step ? Omit<S, "undecided"> : never;

/** Collects what the readers of launch files find. */
export class Planner {
  readonly options: PlanOptions;
  /** The variables that any file has declared or read. */
  readonly usedVariables: Set<string> = new Set();
  readonly nodeNames: Set<string> = new Set();
  /** Whether an included file could not be read. */
  hasSkippedFiles = false;
  readonly #stages: Step[][] = [[]];
  readonly #files = new Map<string, string>();
  readonly #problems = new Map<string, Problem>();
  readonly #timers: { atMs: number; read(): Promise<void> }[] = [];
  #processes = 0;
  #actions = 0;

  constructor(options: PlanOptions) {
    this.options = options;
  }

  /** Also false once the launch is sure not to start. */
  get mayRunCommands(): boolean {
    return !this.options.dryRun && this.isComplete;
  }

  get isComplete(): boolean {
    return [...this.#problems.values()].every(({ kind }) => kind === "warning");
  }

  countAction(): void {
    this.options.signal?.throwIfAborted();
    if (++this.#actions > MAX_ACTIONS) throw new LaunchError(`the launch has over ${MAX_ACTIONS} actions`);
  }

  /** Gives the next process's number. */
  countProcess(): number {
    if (this.#processes >= MAX_PROCESSES)
      throw new LaunchError(`the launch has over ${MAX_PROCESSES} processes`);
    return ++this.#processes;
  }

  add(step: Unplaced<Step>, { timer, undecided }: Position): void {
    (timer?.steps ?? this.#stages.at(-1))?.push({ ...step, undecided });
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
      read: () => at(position.place, () => read({ ...position, timer })),
    });
  }

  /** Gives the path at which `text` will be. */
  addFile(text: string): string {
    const path = join(this.options.folder, `parameters-${this.#files.size + 1}.yaml`);
    this.#files.set(path, text);
    return path;
  }

  /** The same thing is reported once, at its first place. */
  report(kind: Problem["kind"], text: string, place?: string): void {
    const message = withoutMarks(text);
    if (!this.#problems.has(message)) this.#problems.set(message, { kind, message, place });
  }

  /** Gives undefined, and notes what is missing, if `find` finds nothing. */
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
    const found = isUnknown(name) ? undefined : this.lookUp(place, (packages) => packages.folders(name));
    return found?.[which] ?? unknown(`$(find-pkg-${which} ${name})`);
  }

  async finish(): Promise<Plan> {
    const nextTimer = () => this.#timers.sort((a, b) => a.atMs - b.atMs).shift();
    for (let timer = nextTimer(); timer; timer = nextTimer()) await timer.read();
    return this.plan;
  }

  get plan(): Plan {
    return { stages: this.#stages, files: this.#files, problems: [...this.#problems.values()] };
  }
}
