import { Alarm } from "@bogie/core/alarm";
import { type CanLink, openCanLink } from "@bogie/devices";
import type { Wheel, WheelCheck } from "@bogie/rover";
import { ServiceError } from "@bogie/service/errors";
import { pause, waitUntil } from "./waiting.ts";

/** Enough to brake from top speed, which a process that died before this one may have left. */
export const BRAKING_TIMEOUT_MS = 10_000;
const OPEN_TIMEOUT_MS = 3000;
/** How long to listen for another program on the bus. Even at rest, a firmware node sends a frame within this time. */
const LISTEN_MS = 1500;

/** Connects the pure `WheelCheck` to a real CAN link and the real clock. */
export class Bench {
  readonly check: WheelCheck;
  readonly #address: string;
  readonly #link: CanLink;
  readonly #alarm = new Alarm(() => this.#step());
  #driving = false;
  #mayBeTurning = false;

  /** Sends no frame until `start`. `abort` is called if the bus is lost, or another program sends on it. */
  constructor(address: string, check: WheelCheck, abort: (reason: string) => void) {
    this.check = check;
    this.#address = address;
    let wasOpen = false;
    this.#link = openCanLink(address, {
      onFrame: (frame) => {
        check.receive(frame, performance.now());
        if (check.otherHostHeard) abort("another program is sending commands on this bus");
        this.#step();
      },
      onStatus: (status) => {
        if (wasOpen && !status.connected)
          abort(`the CAN bus was lost, or another program took it (${status.reason})`);
        wasOpen ||= status.connected;
        check.setConnected(status.connected);
        this.#step();
      },
    });
  }

  /** Listens for another program, then brakes all four wheels to rest. */
  async start(signal: AbortSignal): Promise<void> {
    await waitUntil(() => this.#link.status.connected, signal, OPEN_TIMEOUT_MS);
    const { status } = this.#link;
    if (!status.connected) throw new ServiceError(`no CAN bus at ${this.#address} (${status.reason})`);
    await pause(LISTEN_MS, signal);
    this.#driving = true;
    await this.#waitForRest(signal);
  }

  /** Resolves once the wheel has turned and all four are at rest again. */
  turn(wheel: Wheel, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    this.check.turn(wheel, performance.now());
    return this.#waitForRest(signal);
  }

  /** Brakes, and releases the adapter. Throws if a wheel may still be turning. */
  async close(): Promise<void> {
    this.check.shutDown();
    this.#step();
    await waitUntil(() => !this.#mayBeTurning, undefined, BRAKING_TIMEOUT_MS);
    const mayStillTurn = this.#mayBeTurning || (this.#driving && this.check.killSwitch);
    this.#driving = false;
    this.#alarm.cancel();
    await this.#link.close();
    if (mayStillTurn) throw new ServiceError("The wheels were not seen to stop. Use the kill switch.");
  }

  async #waitForRest(signal: AbortSignal): Promise<void> {
    this.#step();
    const isAtRest = await waitUntil(() => this.check.resting, signal, BRAKING_TIMEOUT_MS);
    if (!isAtRest) throw new ServiceError("the wheels did not come to rest");
  }

  #step(): void {
    if (!this.#driving) return;
    const { frame, wakeAt } = this.check.step(performance.now());
    this.#alarm.set(wakeAt);
    if (frame && !this.#link.send(frame)) this.check.frameRefused();
    if (this.#link.status.connected) this.#mayBeTurning = !this.check.resting;
  }
}
