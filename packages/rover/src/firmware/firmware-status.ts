import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";
import type { Wheel } from "../wheels.ts";

/** What one ESC last reported. Null stands for what is not known. */
export interface MotorStatus {
  readonly wheel: Wheel;
  /** The name of its state, such as "idle" or "run"; "silent" if it does not answer. */
  readonly state: string;
  /** The ESC's speed reference, not a measurement: rpm, positive forward. */
  readonly referenceRpm: number | null;
  readonly amperes: number | null;
  /** By name, such as "over current". */
  readonly faults: readonly string[];
}

export interface FirmwareStatus {
  /** Why the wheels are held at zero; null while armed. */
  readonly stop: string | null;
  /** What lies behind `stop`, such as the parameter at fault or the device's error. */
  readonly detail: string | null;
  /** How often the gate has closed in this process. It shows a stop that began and ended between two records. */
  readonly stops: number;
  /** The emergency stop is latched. */
  readonly emergencyStop: boolean;
  /** A motor is out of reach while its wheel may be turning: only the kill switch is sure to stop it. */
  readonly killSwitch: boolean;
  /** Why the latch's file cannot be read or written. */
  readonly latchProblem: string | null;
  /** The process that owns the bus. It changes when that is replaced, and `stops` then starts again. */
  readonly pid: number;
  /** In the order RF, LF, LB, RB. */
  readonly motors: readonly MotorStatus[];
}

/** Latched. Published on change, and at least once a second. */
export const FIRMWARE_STATUS_CHANNEL = "drive_firmware_status";

export const FirmwareStatus: ChannelType<FirmwareStatus> = defineChannel(
  "bogie/DriveFirmwareStatus",
  schema.object({
    stop: schema.nullable(schema.string),
    detail: schema.nullable(schema.string),
    stops: schema.integer,
    emergencyStop: schema.boolean,
    killSwitch: schema.boolean,
    latchProblem: schema.nullable(schema.string),
    pid: schema.integer,
    motors: schema.array(
      schema.object({
        wheel: schema.oneOf("RF", "LF", "LB", "RB"),
        state: schema.string,
        referenceRpm: schema.nullable(schema.number),
        amperes: schema.nullable(schema.number),
        faults: schema.array(schema.string),
      }),
    ),
  }),
);
