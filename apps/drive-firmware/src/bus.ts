import type { Logger } from "@bogie/core";
import { type CommandStop, DRIVE_ORDER, type Firmware, faultNames, type Wheel } from "@bogie/drive";
import { type CanLink, openCanLink } from "@bogie/links";
import { Alarm, ServiceError } from "@bogie/service";

/** Enough to brake from top speed at the lowest braking limit. */
export const BRAKING_TIMEOUT_MS = 10_000;
/** How long an exit waits for a lost adapter while wheels may be turning. */
const RECONNECTION_TIMEOUT_MS = 3000;
const MIN_LOG_GAP_MS = 200;

/** Runs the firmware's decisions on a real link and clock, and logs what changes. */
export class Bus {
  readonly #firmware: Firmware;
  readonly #logger: Logger;
  readonly #link: CanLink;
  readonly #alarm = new Alarm(() => this.step());
  #loggedStop: CommandStop | undefined;
  #loggedStopAt = Number.NEGATIVE_INFINITY;
  readonly #loggedFaults = new Map<Wheel, number | undefined>();
  #mayBeTurning = false;
  #onRest: (() => void) | undefined;

  constructor(address: string, firmware: Firmware, logger: Logger) {
    this.#firmware = firmware;
    this.#logger = logger;
    this.#loggedStop = firmware.stop;
    this.#link = openCanLink(address, {
      onFrame: (frame) => {
        firmware.receive(frame, performance.now());
        this.step();
      },
      onStatus: (status) => {
        firmware.setConnected(status.connected);
        this.step();
        if (status.connected)
          logger.info(`The CAN bus is open at ${address}. A command of zero arms the wheels`);
        else {
          const warning = this.#mayBeTurning ? " The wheels may still be turning: use the kill switch." : "";
          logger.error(`No CAN bus at ${address} (${status.reason}).${warning} Trying again`);
        }
      },
    });
  }

  /** Call this after every change to the firmware. */
  step(): void {
    const now = performance.now();
    const { frame, wakeAt } = this.#firmware.step(now);
    this.#alarm.set(wakeAt);
    if (frame && !this.#link.send(frame)) this.#firmware.frameRefused();
    if (this.#link.status.connected) this.#mayBeTurning = !this.#firmware.resting;
    if (!this.#mayBeTurning) this.#onRest?.();
    this.#logChanges(now);
  }

  /** Brakes until the wheels rest, and releases the adapter. Throws if they may still be turning. */
  async close(): Promise<void> {
    this.#firmware.shutDown();
    await new Promise<void>((resolve) => {
      const timers = [
        setTimeout(() => this.#onRest?.(), BRAKING_TIMEOUT_MS),
        setTimeout(() => this.#link.status.connected || this.#onRest?.(), RECONNECTION_TIMEOUT_MS),
      ];
      this.#onRest = () => {
        timers.forEach(clearTimeout);
        resolve();
      };
      this.step();
    });
    this.#firmware.setConnected(false);
    this.#alarm.cancel();
    await this.#link.close();
    if (this.#mayBeTurning) throw new ServiceError("The wheels were not seen to stop. Use the kill switch.");
  }

  #logChanges(now: number): void {
    const { stop } = this.#firmware;
    // A sender that alternates good and bad commands must not flood the log, so news of arming may wait.
    if (stop !== this.#loggedStop && (stop || now - this.#loggedStopAt >= MIN_LOG_GAP_MS)) {
      this.#loggedStopAt = now;
      this.#loggedStop = stop;
      if (!stop) this.#logger.info("Armed");
      else if (stop === "shutting down") this.#logger.info("Stopped: shutting down");
      else this.#logger.warn(`Stopped: ${stop}. A command of zero arms the wheels`);
    }
    for (const wheel of DRIVE_ORDER) {
      const faults = this.#firmware.faults(wheel);
      const before = this.#loggedFaults.get(wheel);
      if (faults === before) continue;
      this.#loggedFaults.set(wheel, faults);
      if (faults)
        this.#logger.error(`${wheel} motor: ${faultNames(faults).join(", ")}. Square acknowledges it`);
      else if (faults === 0 && before) this.#logger.info(`${wheel} motor: no fault`);
      else if (faults === undefined && this.#link.status.connected)
        this.#logger.warn(`${wheel} motor: no answer`);
    }
  }
}
