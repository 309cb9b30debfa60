// Drives the rover from an operator in one of the base station's containers, and reads the wheels from the simulator.
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { ProbeClient } from "@bogie/sim/rover";
import { cleanUpLater, type TestProcess, temporaryFolder, waitFor } from "../support/index.ts";
import { type Machine, PATIENCE } from "./machine.ts";

const OPERATOR = readFileSync(new URL("operator.fixture.js", import.meta.url), "utf8");

/** Reaches the probe port of a simulator on `machine`. */
export async function openProbe(machine: Machine, port: number): Promise<ProbeClient> {
  const path = join(temporaryFolder(), "probe.sock");
  await machine
    .spawn("socat", "-d", "-d", `UNIX-LISTEN:${path}`, `TCP:127.0.0.1:${port}`)
    .waitForLine("listening");
  const probe = new ProbeClient(connect(path));
  cleanUpLater(() => probe.close());
  return probe;
}

export class Driver {
  readonly #operator: TestProcess;
  readonly #probe: ProbeClient;

  constructor(base: Machine, namespace: string, probe: ProbeClient) {
    const node = ["node", "--input-type=module", "--eval", OPERATOR, namespace];
    this.#operator = base.spawn("podman", "exec", "--interactive", base.container("gamepad"), ...node);
    this.#probe = probe;
    cleanUpLater(() => this.leave());
  }

  /** The latest rover status that the base station received. */
  get status() {
    return JSON.parse(this.#operator.lines.findLast((line) => line.startsWith("{")) ?? "{}");
  }

  hold(pad: object): void {
    this.#operator.stdin.write(`${JSON.stringify(pad)}\n`);
  }

  async leave(): Promise<void> {
    this.#operator.stdin.end();
    await this.#operator.exited;
  }

  /** The wheels' speeds in whole rpm. `+ 0` turns -0 into 0. */
  async speeds(): Promise<number[]> {
    return (await this.#probe.state()).wheels.map(({ rpm }) => Math.round(rpm) + 0);
  }

  waitForStatus(isMet: (status) => unknown) {
    const what = () => `${isMet}, in ${this.#operator.lines.at(-1)}`;
    return waitFor(() => isMet(this.status), { ...PATIENCE, intervalMs: 20, what });
  }

  /** Arms, and holds the throttle until every wheel rolls forward at `rpm`. A busy machine may stop it meanwhile. */
  async driveAt(rpm: number): Promise<void> {
    let speeds: number[];
    const isAtSpeed = async () => {
      this.hold(this.status.armed ? { x_button: 1 } : {});
      speeds = await this.speeds();
      return this.status.armed && speeds.every((speed) => speed === rpm);
    };
    const what = () => `${rpm} rpm, and not ${speeds}. ${this.#operator.lines.at(-1)}`;
    await waitFor(isAtSpeed, { ...PATIENCE, intervalMs: 50, what });
  }

  async waitForRest(): Promise<void> {
    await waitFor(async () => (await this.speeds()).every((speed) => speed === 0), {
      ...PATIENCE,
      intervalMs: 50,
    });
  }
}
