import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type PackageFinder, type Plan, planLaunch, requireStartable, type Step } from "@bogie/launch/plan";
import {
  answersOnLoopback,
  DEFAULT_ROUTER,
  Launch,
  routerStep,
  type Stage,
  writePlanFiles,
  zenohPortFor,
} from "@bogie/launch/run";
import { bogieCommand, installedPath } from "@bogie/process/installation";
import { tryListening } from "@bogie/process/ports";
import type { Demo, LaunchFileLoader, LaunchFileName, Simulation } from "./demo.ts";

const STATION_LAUNCH_FILE: LaunchFileName = { package: "sim", name: "station.launch.ts" };
const USUAL_STATION_PORT = 8080;
const ANY_FREE_PORT = 0;

/** A demo starts only Bogie's own executables, whatever packages the user has. */
const OWN_PACKAGES: PackageFinder = {
  program: (packageName, executable) => ({
    origin: "bogie",
    command: bogieCommand("run", packageName, executable),
    path: installedPath("dist", "bin.js"),
  }),
  findPackage: () => ({ prefix: installedPath(), share: installedPath() }),
};

/** A demo on a router of its own leaves the usual port to the station of the usual router. */
async function stationPortFor(routerUrl: string): Promise<number> {
  if (routerUrl !== DEFAULT_ROUTER) return ANY_FREE_PORT;
  return tryListening("127.0.0.1", USUAL_STATION_PORT).catch(() => ANY_FREE_PORT);
}

export interface DemoLaunchOptions {
  readonly demo: Demo;
  readonly routerUrl: string;
  readonly loadLaunchFile: LaunchFileLoader;
  /** Takes each line that a process prints. */
  readonly print: (line: string) => void;
}

/** Runs a demo's launch file one stage at a time, so that the demo can check the graph in between. */
export class DemoLaunch {
  /** Resolves, with the reason, when a process exits without being asked to. */
  readonly unexpectedExit: Promise<string>;
  readonly #options: DemoLaunchOptions;
  readonly #launch: Launch;
  readonly #folder = mkdtempSync(join(tmpdir(), "bogie-demo-"));
  /** The launch file's stages after the first, which start the robot's nodes. */
  #robotSteps: readonly (readonly Step[])[] = [];
  readonly #robotStages: Stage[] = [];
  #stationStage: Stage | undefined;
  #simulation: Simulation | undefined;

  constructor(options: DemoLaunchOptions) {
    this.#options = options;
    this.#launch = new Launch({ onOutput: options.print });
    this.unexpectedExit = this.#launch.shutdownRequested;
  }

  /** Starts the launch file's first stage, and a router unless one answers. */
  async startSimulator(
    launchArguments: ReadonlyMap<string, string>,
    signal: AbortSignal,
  ): Promise<Simulation> {
    const { demo, routerUrl } = this.#options;
    const plan = await this.#plan(demo.launchFile, launchArguments);
    const [firstStage = [], ...laterStages] = plan.stages;
    this.#robotSteps = laterStages;
    // The first stage needs no router, so the two start together.
    const steps = [...firstStage];
    if (!(await answersOnLoopback(routerUrl))) {
      const zenohPort = await zenohPortFor(routerUrl);
      steps.push(routerStep(routerUrl, ["--port", String(zenohPort)], "shutdown"));
    }
    signal.throwIfAborted();
    const details = await this.#launch.start(steps).ready;
    signal.throwIfAborted();
    this.#simulation = demo.connect(details);
    return this.#simulation;
  }

  /** Starts the remaining stages, and resolves when the last is ready. */
  async startRobot(signal: AbortSignal): Promise<void> {
    for (const steps of this.#robotSteps) {
      signal.throwIfAborted();
      const stage = this.#launch.start(steps);
      this.#robotStages.push(stage);
      await stage.ready;
    }
  }

  /** Returns the address of the station's page. */
  async startStation(signal: AbortSignal): Promise<string> {
    const { demo, routerUrl } = this.#options;
    const port = await stationPortFor(routerUrl);
    const launchArguments = { port: String(port), ...this.#simulation?.stationArguments };
    const plan = await this.#plan(STATION_LAUNCH_FILE, new Map(Object.entries(launchArguments)));
    signal.throwIfAborted();
    this.#stationStage = this.#launch.start(plan.stages.flat());
    const details = await this.#stationStage.ready;
    return `${details.get("station")?.url}${demo.view ?? ""}`;
  }

  /**
   * Stops the robot's nodes first, so that they brake while the simulator still runs. Then it stops the station,
   * and last the simulator and the router. Returns the simulation's last line.
   */
  async stop(): Promise<string | undefined> {
    try {
      for (const stage of this.#robotStages.toReversed()) await stage.stop();
      await this.#stationStage?.stop();
      return await this.#simulation?.close();
    } finally {
      await this.#launch.stop();
      rmSync(this.#folder, { recursive: true, force: true });
    }
  }

  async #plan(file: LaunchFileName, launchArguments: ReadonlyMap<string, string>): Promise<Plan> {
    const { demo, routerUrl, loadLaunchFile } = this.#options;
    const description = await loadLaunchFile(file.package, file.name);
    const plan = await planLaunch(
      { path: demo.command, description },
      {
        packages: OWN_PACKAGES,
        arguments: launchArguments,
        folder: mkdtempSync(join(this.#folder, "plan-")),
        env: { BOGIE_ROUTER: routerUrl },
      },
    );
    requireStartable(plan);
    writePlanFiles(plan);
    return plan;
  }
}
