import { type ControlStatus, STATUS_TIMEOUT_MS } from "@bogie/rover/control-status";
import type { FirmwareStatus } from "@bogie/rover/firmware-status";

/** The control and firmware nodes' status in one record. Its strings come from the network: never use them as HTML. */
export interface RoverStatus {
  /** Input would move the rover now. */
  readonly armed: boolean;
  /** Why it would not; null while armed. */
  readonly reason: string | null;
  /** What lies behind `reason`, such as the parameter at fault. */
  readonly detail: string | null;
  /** Either service last reported an emergency stop. */
  readonly emergencyStop: boolean;
  /** Software may be unable to stop the wheels, so the kill switch is needed. */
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

export interface Received<Status> {
  readonly status: Status;
  readonly at: number;
}

function withAge<Status>(received: Received<Status> | undefined, now: number): (Status & Age) | null {
  if (!received) return null;
  return {
    ...received.status,
    ageMs: Math.round(now - received.at),
    old: now >= received.at + STATUS_TIMEOUT_MS,
  };
}

function findStopReason(
  control: RoverStatus["control"],
  firmware: RoverStatus["firmware"],
): Pick<RoverStatus, "reason" | "detail"> {
  // The firmware's reason comes first, unless control has a detail to show, such as a wrong parameter.
  if (firmware?.stop && !firmware.old && !control?.detail)
    return { reason: firmware.stop, detail: firmware.detail };
  if (!control || control.old) return { reason: "no status from control", detail: null };
  if (control.stop) return { reason: control.stop, detail: control.detail };
  return { reason: firmware?.old ? "no status from the firmware" : null, detail: null };
}

export function mergeStatus(
  receivedControl: Received<ControlStatus> | undefined,
  receivedFirmware: Received<FirmwareStatus> | undefined,
  now: number,
): RoverStatus {
  const control = withAge(receivedControl, now);
  const firmware = withAge(receivedFirmware, now);
  const { reason, detail } = findStopReason(control, firmware);
  const firmwareLostWhileMoving =
    control?.firmware === "silent" && firmware?.motors.some(({ referenceRpm }) => Boolean(referenceRpm));
  return {
    armed: reason === null,
    reason,
    detail,
    emergencyStop: Boolean(control?.emergencyStop || firmware?.emergencyStop),
    killSwitch: Boolean(firmware?.killSwitch || firmwareLostWhileMoving),
    control,
    firmware,
  };
}
