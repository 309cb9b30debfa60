// A simulated computer: a network namespace with a container engine in it, and a copy of deploy/.
// Its containers see that namespace as the host network, so the real compose files run with their real ports.
import { cpSync, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  cleanUpLater,
  REPOSITORY,
  startProcess,
  type TestProcess,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { ENGINE_ENV, podman, run } from "./engine.ts";

/** A container may take this long to start on a busy machine. */
export const PATIENCE = { timeoutMs: 60_000, intervalMs: 300 };

/** The .env and key files that a user may have added to the checkout. They are not copied. */
const isLocal = (path: string) => basename(path) === ".env" || /\/keys\/(?!\.gitignore$)/.test(path);

export class Machine {
  readonly name: string;
  /** Its folder with compose.yaml. */
  readonly folder: string;
  readonly #engine: TestProcess;
  readonly #socket: string;

  private constructor(name: string) {
    const home = temporaryFolder();
    cpSync(join(REPOSITORY, "deploy"), join(home, "deploy"), {
      recursive: true,
      filter: (path) => !isLocal(path),
    });
    this.name = name;
    this.folder = join(home, "deploy", name);
    this.#socket = join(home, "engine.sock");
    const service = ["podman", "system", "service", "--time=0", `unix://${this.#socket}`];
    this.#engine = startProcess("unshare", ["--net", ...service], { env: ENGINE_ENV });
  }

  static async start(name: "rover" | "base"): Promise<Machine> {
    const machine = new Machine(name);
    await waitFor(() => existsSync(machine.#socket), { what: () => `an engine: ${machine.#engine.output}` });
    await machine.run("ip", "link", "set", "lo", "up");
    cleanUpLater(() => machine.compose("down", "--volumes", "--remove-orphans", "--timeout=0"));
    return machine;
  }

  #inside(...command: string[]): [string, string[]] {
    return ["nsenter", [`--net=/proc/${this.#engine.pid}/ns/net`, ...command]];
  }

  /** Starts a program on this computer, outside any container. */
  spawn(...command: string[]): TestProcess {
    return startProcess(...this.#inside(...command), { env: ENGINE_ENV, stdin: "pipe" });
  }

  run(...command: string[]): Promise<string> {
    return run(...this.#inside(...command), { env: ENGINE_ENV });
  }

  /** Connects this computer to `other` with a virtual Ethernet cable. */
  async connect(other: Machine, ownAddress: string, otherAddress: string): Promise<void> {
    await this.run(
      "ip",
      "link",
      "add",
      "radio",
      "type",
      "veth",
      "peer",
      "radio",
      "netns",
      `${other.#engine.pid}`,
    );
    for (const [machine, address] of [
      [this, ownAddress],
      [other, otherAddress],
    ] as const) {
      await machine.run("ip", "address", "add", `${address}/30`, "dev", "radio");
      await machine.run("ip", "link", "set", "radio", "up");
    }
  }

  /** Runs Compose. Podman leaves health checks to systemd's timers, so during `up` this runs the router's check itself. */
  async compose(...args: string[]): Promise<string> {
    // Clear the environment, because the developer's own variables would override .env.
    const env = ["-i", `PATH=${process.env.PATH}`, `DOCKER_HOST=unix://${this.#socket}`];
    const output = run("env", [...env, "docker-compose", ...args], { cwd: this.folder });
    const ended = output.then(
      () => true,
      () => true,
    );
    while (!(await Promise.race([ended, sleep(1000)]))) {
      if (args[0] === "up") await this.health("router");
    }
    return output;
  }

  container(service: string): string {
    return `${this.name}_${service}_1`;
  }

  async inspect(service: string) {
    return JSON.parse(await podman("container", "inspect", this.container(service)))[0];
  }

  /** Runs the service's health check. Returns "ok", or what the failing check printed. */
  async health(service: string): Promise<string> {
    try {
      await this.run("podman", "healthcheck", "run", this.container(service));
      return "ok";
    } catch {
      const details = await this.inspect(service).catch(() => undefined);
      return details?.State.Running ? `${details.State.Health?.Log?.at(-1)?.Output}`.trim() : "not running";
    }
  }

  async waitForHealth(service: string, wanted: RegExp = /^ok$/): Promise<void> {
    let last = "";
    const isMet = async () => {
      last = await this.health(service);
      return wanted.test(last);
    };
    await waitFor(isMet, { ...PATIENCE, what: () => `${service} to be ${wanted}, and not "${last}"` }).catch(
      async (error) => {
        throw new Error(`${error.message}. Its log:\n${await this.logs(service)}`);
      },
    );
  }

  async logs(service: string): Promise<string> {
    const logs = this.spawn("podman", "logs", this.container(service));
    await logs.exited;
    return logs.output;
  }

  /** Runs a command in a container. With host networking it inherits the caller's network, so call from this computer's. */
  exec(service: string, ...command: string[]): Promise<string> {
    return this.run("podman", "exec", this.container(service), ...command);
  }
}
