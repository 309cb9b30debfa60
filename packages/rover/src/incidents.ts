import { type ControlStatus, STATUS_TIMEOUT_MS } from "./control/control-status.ts";
import { STOP_TEXT } from "./control/stop-reason.ts";
import type { FirmwareStatus } from "./firmware/firmware-status.ts";

interface Heard<Status> {
  readonly status: Status;
  readonly sender: string;
  readonly at: number;
  /** Its silence has been noticed. */
  isSilent: boolean;
}

type HeardService = Heard<{ readonly stop: string | null; readonly emergencyStop: boolean }>;

/** It also matches "firmware: shutting down", which control shows while the firmware does so. */
const isShuttingDown = (heard: HeardService | undefined): boolean =>
  heard?.status.stop?.endsWith(STOP_TEXT.shuttingDown) ?? false;

/** Whether a service that has been replaced went without warning. */
const endedUnexpectedly = (heard: HeardService): boolean => !heard.isSilent && !isShuttingDown(heard);

const showsLatch = (heard: HeardService | undefined): boolean =>
  heard?.status.emergencyStop === true && !heard.isSilent;

const faultsOf = ({ motors }: FirmwareStatus): string[] =>
  motors.flatMap(({ wheel, faults }) => faults.map((fault) => `${wheel} motor: ${fault}`));

/**
 * Detects from the rover's statuses that something has gone wrong. Each method returns the new incidents, as text.
 * What a service's first status shows is not an incident, and nor is an orderly shutdown or a driver who lets go.
 * Times are monotonic milliseconds.
 */
export class Incidents {
  #control: Heard<ControlStatus> | undefined;
  #firmware: Heard<FirmwareStatus> | undefined;
  #stopRequestedAt = Number.NEGATIVE_INFINITY;

  control(status: ControlStatus, sender: string, now: number): string[] {
    const before = this.#control;
    this.#control = { status, sender, at: now, isSilent: false };
    if (!before) return [];
    if (before.sender !== sender) return endedUnexpectedly(before) ? ["control restarted"] : [];
    if (status.emergencyStop && !before.status.emergencyStop) return [STOP_TEXT.emergencyStop];
    const hasStopped = status.stop !== null && before.status.stop === null;
    const isOrderly = status.stop === STOP_TEXT.driverLetGo || isShuttingDown(this.#control);
    return hasStopped && !isOrderly ? [`control stopped: ${status.stop}`] : [];
  }

  firmware(status: FirmwareStatus, sender: string, now: number): string[] {
    const before = this.#firmware;
    this.#firmware = { status, sender, at: now, isSilent: false };
    if (!before) return [];
    const knownFaults = faultsOf(before.status);
    const incidents = faultsOf(status).filter((fault) => !knownFaults.includes(fault));
    if (status.killSwitch && !before.status.killSwitch) incidents.push("a turning wheel is out of reach");
    if (before.sender !== sender)
      return endedUnexpectedly(before) ? ["firmware restarted", ...incidents] : incidents;
    if (status.emergencyStop && !before.status.emergencyStop) return [STOP_TEXT.emergencyStop, ...incidents];
    const isOrderly = isShuttingDown(this.#firmware) || isShuttingDown(this.#control);
    if (status.stops !== before.status.stops && !isOrderly)
      incidents.push(status.stop ? `firmware stopped: ${status.stop}` : "firmware stopped");
    return incidents;
  }

  /** `true` was published on `emergency_stop`. The first of a run of repeats counts, even if no status confirms it. */
  emergencyStop(now: number): string[] {
    const isRepeat = now - this.#stopRequestedAt < STATUS_TIMEOUT_MS;
    this.#stopRequestedAt = now;
    const isLatched = showsLatch(this.#control) || showsLatch(this.#firmware);
    return isRepeat || isLatched ? [] : [STOP_TEXT.emergencyStop];
  }

  /** The services that have fallen silent. Call it about once a second. */
  silences(now: number): string[] {
    const incidents: string[] = [];
    for (const [name, heard] of Object.entries({ control: this.#control, firmware: this.#firmware })) {
      if (!heard || heard.isSilent || now - heard.at < STATUS_TIMEOUT_MS) continue;
      heard.isSilent = true;
      if (heard.status.stop !== STOP_TEXT.shuttingDown) incidents.push(`${name} silent`);
    }
    return incidents;
  }
}
