import type { ControllerState, FirmwareReport } from "../trace/state.ts";
import { STATUS_TIMEOUT_MS } from "./control-status.ts";

/**
 * What control knows of the firmware, and the emergency stop that the two share. Control holds that stop itself
 * until the firmware shows the latch, and from then on follows the firmware. Times are monotonic milliseconds.
 */
export class Downstream {
  /** An emergency stop that no firmware has confirmed, and so must be repeated. */
  unconfirmed = false;
  #latest: { readonly status: FirmwareReport; readonly sender: string; readonly at: number } | undefined;
  /** A reset is under way, so the latch that the status shows may be about to go. */
  #resetting = false;

  get status(): FirmwareReport | undefined {
    return this.#latest?.status;
  }

  get emergencyStop(): boolean {
    return this.unconfirmed || Boolean(this.status?.emergencyStop);
  }

  presence(now: number): "none" | "heard" | "silent" {
    if (!this.#latest) return "none";
    return now - this.#latest.at < STATUS_TIMEOUT_MS ? "heard" : "silent";
  }

  /** Returns the reason to stop, if the firmware has stopped since its last record, however briefly. */
  report(status: FirmwareReport, sender: string, now: number): string | undefined {
    const before = this.#latest;
    this.#latest = { status, sender, at: now };
    if (status.emergencyStop && !this.#resetting) this.unconfirmed = false;
    if (before?.sender !== sender) return before ? "firmware restarted" : "firmware started";
    return status.stops === before.status.stops ? undefined : "firmware stopped";
  }

  requestStop(now: number): void {
    const holds = this.presence(now) === "heard" && this.status?.emergencyStop && !this.#resetting;
    this.unconfirmed ||= !holds;
  }

  /** Returns whether to call the firmware's reset service, after which `endReset` is due. */
  requestReset(): boolean {
    if (!this.#latest) this.unconfirmed = false;
    if (this.unconfirmed || this.#resetting || !this.emergencyStop) return false;
    this.#resetting = true;
    return true;
  }

  endReset(): void {
    this.#resetting = false;
  }

  save(): ControllerState["downstream"] {
    return { unconfirmed: this.unconfirmed, latest: this.#latest, resetting: this.#resetting };
  }

  restore({ unconfirmed, latest, resetting }: ControllerState["downstream"]): void {
    this.unconfirmed = unconfirmed;
    this.#latest = latest;
    this.#resetting = resetting;
  }
}
