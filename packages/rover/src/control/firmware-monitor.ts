import type { ControllerState, FirmwareReport } from "../trace/state.ts";
import { type ControlStatus, STATUS_TIMEOUT_MS } from "./control-status.ts";
import { parseFirmwareStop, type StopReason } from "./stop-reason.ts";

/**
 * What control knows of the firmware, and of the emergency stop that the two share. Control holds that stop itself
 * until the firmware reports it latched, and from then on follows the firmware. Times are monotonic milliseconds.
 */
export class FirmwareMonitor {
  #stopUnconfirmed = false;
  #latest: { readonly status: FirmwareReport; readonly sender: string; readonly at: number } | undefined;
  /** A reset is under way, so the latch that the status shows may be about to be released. */
  #resetting = false;

  /** An emergency stop was requested and no firmware has confirmed it, so the request must be repeated. */
  get stopUnconfirmed(): boolean {
    return this.#stopUnconfirmed;
  }

  get emergencyStop(): boolean {
    return this.#stopUnconfirmed || this.#isLatched;
  }

  get hasHeardFirmware(): boolean {
    return this.#latest !== undefined;
  }

  /** Such as "RF: over current". */
  get faults(): string[] {
    if (!this.#latest) return [];
    return this.#latest.status.motors.flatMap(({ wheel, faults }) =>
      faults.map((name) => `${wheel}: ${name}`),
    );
  }

  get #isLatched(): boolean {
    return Boolean(this.#latest?.status.emergencyStop);
  }

  presence(now: number): ControlStatus["firmware"] {
    if (!this.#latest) return "none";
    return now - this.#latest.at < STATUS_TIMEOUT_MS ? "heard" : "silent";
  }

  /** The most important reason why the firmware would not drive now, if there is one. */
  blocker(now: number): StopReason | undefined {
    if (this.emergencyStop) return "emergencyStop";
    if (this.presence(now) === "silent") return "firmwareSilent";
    const stop = this.#latest?.status.stop;
    return stop ? parseFirmwareStop(stop) : undefined;
  }

  /** Takes a status. Returns a reason to stop if the firmware is new, or has stopped since its last status. */
  report(status: FirmwareReport, sender: string, now: number): StopReason | undefined {
    const previous = this.#latest;
    this.#latest = { status, sender, at: now };
    if (status.emergencyStop && !this.#resetting) this.#stopUnconfirmed = false;
    if (!previous) return "firmwareStarted";
    if (previous.sender !== sender) return "firmwareRestarted";
    return status.stops === previous.status.stops ? undefined : "firmwareStopped";
  }

  requestEmergencyStop(now: number): void {
    const isSurelyLatched = this.#isLatched && this.presence(now) === "heard" && !this.#resetting;
    if (!isSurelyLatched) this.#stopUnconfirmed = true;
  }

  /** Returns whether to call the firmware's reset service. Call `endReset` when that call is over. */
  requestReset(): boolean {
    // Without a Bogie firmware the latch is control's own, and this releases it.
    if (!this.#latest) this.#stopUnconfirmed = false;
    if (this.#stopUnconfirmed || this.#resetting || !this.#isLatched) return false;
    this.#resetting = true;
    return true;
  }

  endReset(): void {
    this.#resetting = false;
  }

  save(): ControllerState["downstream"] {
    return { unconfirmed: this.#stopUnconfirmed, latest: this.#latest, resetting: this.#resetting };
  }

  restore({ unconfirmed, latest, resetting }: ControllerState["downstream"]): void {
    this.#stopUnconfirmed = unconfirmed;
    this.#latest = latest;
    this.#resetting = resetting;
  }
}
