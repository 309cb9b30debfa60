import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
  DEFAULT_ROUTER,
  Launch,
  routerStep,
  type Stage,
  writePlanFiles,
  zenohPortFor,
} from "@bogie/launch/run";
import { tryListening } from "@bogie/process/ports";
import type { Demo, LaunchFileLoader, Simulation } from "./demo.ts";

const USUAL_STATION_PORT = 8080;
const ANY_FREE_PORT = 0;

/** A demo on a router of its own leaves the usual port to whatever runs on the usual router. */
async function stationPortFor(routerUrl: string): Promise<number> {
  if (routerUrl !== DEFAULT_ROUTER) return ANY_FREE_PORT;
  return tryListening("127.0.0.1", USUAL_STATION_PORT).catch(() => ANY_FREE_PORT);
}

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
  readonly #loadLaunchFile: LaunchFileLoader;
  readonly #launch: Launch;
  readonly #folder = mkdtempSync(join(tmpdir(), "bogie-demo-"));
  readonly #services: Stage[] = [];
  #laterStages: readonly (readonly Step[])[] = [];
  #simulation: Simulation | undefined;

  constructor(demo: Demo, loadLaunchFile: LaunchFileLoader, print: (line: string) => void) {
    this.#demo = demo;
    this.#loadLaunchFile = loadLaunchFile;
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
    const given = { port: String(await stationPortFor(routerUrl)), ...this.#simulation?.stationArguments };
    const plan = await this.#plan(
      { package: "sim", name: "station.launch.ts" },
      routerUrl,
      new Map(Object.entries(given)),
    );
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
    file: Demo["launchFile"],
    routerUrl: string,
    given: ReadonlyMap<string, string>,
  ): Promise<Plan> {
    const description = await this.#loadLaunchFile(file.package, file.name);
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
