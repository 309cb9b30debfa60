import { type ControlStatus, LET_GO, STATUS_TIMEOUT_MS } from "./control/control-status.ts";
import type { FirmwareStatus } from "./firmware/firmware-status.ts";

const EMERGENCY_STOP = "emergency stop";

interface Heard<Status> {
  readonly status: Status;
  readonly sender: string;
  readonly at: number;
  isSilent: boolean;
}

const isLeaving = (heard: Heard<{ readonly stop: string | null }> | undefined): boolean =>
  heard?.status.stop?.endsWith("shutting down") ?? false;

const faultsOf = ({ motors }: FirmwareStatus): string[] =>
  motors.flatMap(({ wheel, faults }) => faults.map((fault) => `${wheel} motor: ${fault}`));

/**
 * Tells from the rover's statuses when something has gone wrong. Each method returns what is new. What a first
 * status shows is no news, and nor is an orderly shutdown or a driver who lets go. Times are monotonic milliseconds.
 */
export class Incidents {
  #control: Heard<ControlStatus> | undefined;
  #firmware: Heard<FirmwareStatus> | undefined;
  #requestedAt = Number.NEGATIVE_INFINITY;

  control(status: ControlStatus, sender: string, now: number): string[] {
    const before = this.#control;
    this.#control = { status, sender, at: now, isSilent: false };
    if (!before) return [];
    if (before.sender !== sender) return before.isSilent || isLeaving(before) ? [] : ["control restarted"];
    if (status.emergencyStop && !before.status.emergencyStop) return [EMERGENCY_STOP];
    const hasStopped = status.stop !== null && status.stop !== LET_GO && before.status.stop === null;
    return hasStopped && !isLeaving(this.#control) ? [`control stopped: ${status.stop}`] : [];
  }

  firmware(status: FirmwareStatus, sender: string, now: number): string[] {
    const before = this.#firmware;
    this.#firmware = { status, sender, at: now, isSilent: false };
    if (!before) return [];
    const known = faultsOf(before.status);
    const news = faultsOf(status).filter((fault) => !known.includes(fault));
    if (status.killSwitch && !before.status.killSwitch) news.push("a turning wheel is out of reach");
    if (before.sender !== sender)
      return before.isSilent || isLeaving(before) ? news : ["firmware restarted", ...news];
    if (status.emergencyStop && !before.status.emergencyStop) return [EMERGENCY_STOP, ...news];
    if (status.stops !== before.status.stops && !isLeaving(this.#firmware) && !isLeaving(this.#control))
      news.push(status.stop ? `firmware stopped: ${status.stop}` : "firmware stopped");
    return news;
  }

  /** `true` on `emergency_stop`, which its senders repeat. It counts even where no status confirms it. */
  emergencyStop(now: number): string[] {
    const isRepeat = now - this.#requestedAt < STATUS_TIMEOUT_MS;
    this.#requestedAt = now;
    const isLatched = [this.#control, this.#firmware].some(
      (heard) => heard?.status.emergencyStop && !heard.isSilent,
    );
    return isRepeat || isLatched ? [] : [EMERGENCY_STOP];
  }

  /** Call it about once a second. */
  silences(now: number): string[] {
    return Object.entries({ control: this.#control, firmware: this.#firmware }).flatMap(([name, heard]) => {
      if (!heard || heard.isSilent || now - heard.at < STATUS_TIMEOUT_MS) return [];
      heard.isSilent = true;
      return heard.status.stop === "shutting down" ? [] : [`${name} silent`];
    });
  }
}
