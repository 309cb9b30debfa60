import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { LaunchDescription } from "@bogie/launch/description";
import {
  bogieCommand,
  installedPath,
  type PackageFinder,
  type Plan,
  planLaunch,
  requireStartable,
  type Step,
} from "@bogie/launch/plan";
import {
  answersOnLoopback,
  Launch,
  routerStep,
  type Stage,
  writePlanFiles,
  zenohPortFor,
} from "@bogie/launch/run";
import type { Demo, Simulation } from "./demo.ts";
import { stationLaunch } from "./station.launch.ts";

/** A demo starts only Bogie's own executables, whatever packages the user has. */
const OWN_PACKAGES: PackageFinder = {
  program: (packageName, executable) => ({
    origin: "bogie",
    command: bogieCommand("run", packageName, executable),
    path: installedPath("dist", "bin.js"),
  }),
  folders: () => ({ prefix: installedPath(), share: installedPath() }),
};

/** A demo's launch file, taken a stage at a time so that the demo can look at the robot in between. */
export class DemoLaunch {
  /** Resolves, with the reason, when any process ends unasked. */
  readonly failure: Promise<string>;
  readonly #demo: Demo;
  readonly #launch: Launch;
  readonly #folder = mkdtempSync(join(tmpdir(), "bogie-demo-"));
  readonly #services: Stage[] = [];
  #laterStages: readonly (readonly Step[])[] = [];
  #simulation: Simulation | undefined;

  constructor(demo: Demo, print: (line: string) => void) {
    this.#demo = demo;
    this.#launch = new Launch({ onOutput: print });
    this.failure = this.#launch.shutdownRequested;
  }

  /** Starts the simulator and, unless one answers, a router. */
  async startWorld(
    routerUrl: string,
    given: ReadonlyMap<string, string>,
    signal: AbortSignal,
  ): Promise<Simulation> {
    const plan = await this.#plan(this.#demo.launchFile, routerUrl, given);
    const router = (await answersOnLoopback(routerUrl))
      ? []
      : [routerStep(routerUrl, ["--port", String(await zenohPortFor(routerUrl))], "shutdown")];
    signal.throwIfAborted();
    const [simulator = [], ...later] = plan.stages;
    this.#laterStages = later;
    // A simulator needs no router, so the two start together.
    const details = await this.#launch.start([...simulator, ...router]).ready;
    signal.throwIfAborted();
    this.#simulation = this.#demo.connect(details);
    return this.#simulation;
  }

  async startServices(signal: AbortSignal): Promise<void> {
    for (const steps of this.#laterStages) {
      signal.throwIfAborted();
      const stage = this.#launch.start(steps);
      this.#services.push(stage);
      await stage.ready;
    }
  }

  /** Gives the address of its page. */
  async startStation(routerUrl: string, signal: AbortSignal): Promise<string> {
    const plan = await this.#plan(stationLaunch(routerUrl, this.#simulation?.companions ?? []), routerUrl);
    signal.throwIfAborted();
    const stage = this.#launch.start(plan.stages.flat());
    // The drive services brake first.
    this.#services.unshift(stage);
    return `${(await stage.ready).get("station")?.url}${this.#demo.view ?? ""}`;
  }

  /** Ends every process, and gives the simulation's last word. */
  async stop(): Promise<string | undefined> {
    try {
      for (const stage of this.#services.toReversed()) await stage.stop();
      return await this.#simulation?.close();
    } finally {
      await this.#launch.stop();
      rmSync(this.#folder, { recursive: true, force: true });
    }
  }

  async #plan(
    description: LaunchDescription,
    routerUrl: string,
    given: ReadonlyMap<string, string> = new Map(),
  ): Promise<Plan> {
    const plan = await planLaunch(
      { path: this.#demo.command, description },
      {
        packages: OWN_PACKAGES,
        arguments: given,
        folder: mkdtempSync(join(this.#folder, "plan-")),
        env: { BOGIE_ROUTER: routerUrl },
      },
    );
    requireStartable(plan);
    writePlanFiles(plan);
    return plan;
  }
}
