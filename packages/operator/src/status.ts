import { type ControlStatus, STATUS_TIMEOUT_MS } from "@bogie/rover/control-status";
import type { FirmwareStatus } from "@bogie/rover/firmware-status";

/** Both drive services in one record. Its text comes from peers: show it as text. */
export interface RoverStatus {
  /** Input would move the rover now. */
  readonly armed: boolean;
  /** Why it would not; null while armed. */
  readonly reason: string | null;
  /** What lies behind `reason`, such as the parameter at fault. */
  readonly detail: string | null;
  /** Either service last reported an emergency stop. */
  readonly emergencyStop: boolean;
  /** Software may be unable to stop the wheels. */
  readonly killSwitch: boolean;
  /** Each service's last record, with the time since it arrived; null if there has been none. */
  readonly control: (ControlStatus & Age) | null;
  readonly firmware: (FirmwareStatus & Age) | null;
}

export interface Age {
  readonly ageMs: number;
  /** Three seconds or older: it no longer tells the rover's state. */
  readonly old: boolean;
}

export interface Heard<Status> {
  readonly status: Status;
  readonly at: number;
}

function withAge<Status>(heard: Heard<Status> | undefined, now: number): (Status & Age) | null {
  if (!heard) return null;
  return { ...heard.status, ageMs: Math.round(now - heard.at), old: now >= heard.at + STATUS_TIMEOUT_MS };
}

function explain(
  control: RoverStatus["control"],
  firmware: RoverStatus["firmware"],
): Pick<RoverStatus, "reason" | "detail"> {
  if (firmware?.stop && !firmware.old && !control?.detail)
    return { reason: firmware.stop, detail: firmware.detail };
  if (!control || control.old) return { reason: "no status from control", detail: null };
  if (control.stop) return { reason: control.stop, detail: control.detail };
  return { reason: firmware?.old ? "no status from the firmware" : null, detail: null };
}

export function mergeStatus(
  heardControl: Heard<ControlStatus> | undefined,
  heardFirmware: Heard<FirmwareStatus> | undefined,
  now: number,
): RoverStatus {
  const control = withAge(heardControl, now);
  const firmware = withAge(heardFirmware, now);
  const { reason, detail } = explain(control, firmware);
  const lostWhileMoving =
    control?.firmware === "silent" && firmware?.motors.some(({ referenceRpm }) => referenceRpm);
  return {
    armed: reason === null,
    reason,
    detail,
    emergencyStop: Boolean(control?.emergencyStop || firmware?.emergencyStop),
    killSwitch: Boolean(firmware?.killSwitch || lostWhileMoving),
    control,
    firmware,
  };
}
