import { mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { accepts, createSupervisor, freePort, type ProcessSpec, type Supervisor } from "@bogie/launch";
import { ServiceError } from "@bogie/service";
import { ProbeClient, parseReadyLine, type SimAddresses } from "@bogie/sim";
import { atRest } from "./observation.ts";
import type { DemoOptions } from "./options.ts";

const DEFAULT_ROUTER = "ws://127.0.0.1:10080";
const ZENOH_PORT = 7447;
const LOG_FORMAT = "{severity}: {message}";

/** The scripted drive keeps to itself. Otherwise the demo is where a user's script looks for it. */
export async function routerUrlFor({ scripted }: DemoOptions): Promise<string> {
  return scripted ? `ws://127.0.0.1:${await freePort()}` : process.env.BOGIE_ROUTER?.trim() || DEFAULT_ROUTER;
}

/** Any other address is left for `bogie router` to refuse. */
async function answersOnLoopback(routerUrl: string): Promise<boolean> {
  if (!URL.canParse(routerUrl)) return false;
  const { hostname, port } = new URL(routerUrl);
  return /^(localhost|127(\.\d+){3})$/.test(hostname) && accepts(hostname, Number(port || 80));
}

/** The demo's processes. */
export class Stack {
  /** Resolves when any process ends unasked. */
  readonly failure: Promise<Error>;
  readonly #routerUrl: string;
  // Two groups, so that the wheels can be looked at after the services have stopped.
  readonly #world: Supervisor;
  readonly #services: Supervisor;
  /** A simulated emergency stop must not latch a real rover. */
  readonly #stateFolder = mkdtempSync(join(tmpdir(), "bogie-demo-"));
  #probe: ProbeClient | undefined;

  constructor(routerUrl: string, print: (line: string) => void) {
    this.#routerUrl = routerUrl;
    this.#world = createSupervisor({ print });
    this.#services = createSupervisor({ print });
    this.failure = Promise.race([this.#world.failure, this.#services.failure]);
  }

  /** Does nothing if a router already answers. */
  async startRouter(): Promise<void> {
    if (await answersOnLoopback(this.#routerUrl)) return;
    const standard = this.#routerUrl === DEFAULT_ROUTER && !(await accepts("127.0.0.1", ZENOH_PORT));
    const args = ["router", "--port", String(standard ? ZENOH_PORT : await freePort())];
    // It may have to be built first.
    await this.#world.start({ ...this.#bogie("router", args, /^Router ready/), readyTimeoutMs: Infinity });
  }

  async startSimulator(): Promise<{ addresses: SimAddresses; probe: ProbeClient }> {
    const { readyMatch } = await this.#world.start(this.#bogie("sim", ["run", "sim", "rover_sim"], /ready/));
    const addresses = parseReadyLine(readyMatch?.input ?? "");
    if (!addresses) throw new ServiceError("the simulator did not say where it listens.");
    const { hostname, port } = new URL(addresses.probe);
    this.#probe = new ProbeClient(connect({ host: hostname, port: Number(port), noDelay: true }));
    return { addresses, probe: this.#probe };
  }

  async startServices({ can, pantilt }: SimAddresses, { parameters }: DemoOptions): Promise<void> {
    const run = (executable: string, given: string[]) => [
      ...["run", "drive", executable, "--ros-args"],
      ...given.flatMap((text) => ["-p", text]),
    ];
    const firmwareArgs = run("drive_firmware_node", [...parameters.firmware, `can:=${can}`]);
    const controlArgs = run("drive_control_node", parameters.control);
    const pantiltArgs = run("pantilt_control_node", [...parameters.pantilt, `port:=${pantilt}`]);
    const specs = [
      this.#bogie("drive-firmware", firmwareArgs, /CAN bus is open/),
      this.#bogie("drive-control", controlArgs, /Waiting for|bad parameter/),
      this.#bogie("pantilt", pantiltArgs, /board is open/),
    ];
    await Promise.all(specs.map((spec) => this.#services.start(spec)));
  }

  /** Ends every process, and says whether the wheels had come to rest. Undefined if nothing ever drove them. */
  async stop(): Promise<boolean | undefined> {
    await this.#services.stop();
    // A frozen simulator must not keep the rest from being stopped.
    const giveUp = setTimeout(() => this.#probe?.close(), 2000);
    const state = await this.#probe?.state().catch(() => undefined);
    clearTimeout(giveUp);
    this.#probe?.close();
    await this.#world.stop();
    rmSync(this.#stateFolder, { recursive: true, force: true });
    return state?.frameCount ? atRest(state) : undefined;
  }

  /** Runs this same `bogie` command again. */
  #bogie(name: string, args: string[], ready: RegExp): ProcessSpec {
    return {
      name,
      command: process.execPath,
      args: [...process.argv.slice(1, 2), ...args],
      env: {
        BOGIE_ROUTER: this.#routerUrl,
        RCUTILS_CONSOLE_OUTPUT_FORMAT: LOG_FORMAT,
        XDG_STATE_HOME: this.#stateFolder,
      },
      ready,
    };
  }
}
