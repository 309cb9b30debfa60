import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";

export interface ControlStatus {
  /** Why control commands zero; null while armed. */
  readonly stop: string | null;
  /** What lies behind `stop`, such as the parameter at fault. */
  readonly detail: string | null;
  /** The cause of `stop` still lasts, so neutral input does not arm. */
  readonly blocked: boolean;
  /** Why it was last disarmed. It stays after arming again. */
  readonly lastStop: string | null;
  /** The node that holds the controls, or its publisher's GID if the graph does not know it. */
  readonly driver: string | null;
  /** From 1. */
  readonly gear: number;
  /** "standard" or "tank". */
  readonly mode: string;
  /** `cmd_vel` is enabled. */
  readonly autonomous: boolean;
  /** The age of the driver's latest input or, without a driver, of anyone's. Null if there has been none. */
  readonly linkAgeMs: number | null;
  /** The round trip to that same sender. Null for a stock ROS sender, which answers no pings. */
  readonly roundTripMs: number | null;
  /** Control holds an emergency stop. Only the firmware's status shows that it has reached the motors. */
  readonly emergencyStop: boolean;
  /** `none` means that no Bogie firmware has ever been heard, as when the original firmware node is used. */
  readonly firmware: "none" | "heard" | "silent";
  /** As the firmware last reported them, such as "RF: over current". */
  readonly faults: readonly string[];
}

/** Latched. Published on change, and at least once a second. */
export const CONTROL_STATUS_CHANNEL = "drive_control_status";

export const ControlStatus: ChannelType<ControlStatus> = defineChannel(
  "bogie/DriveControlStatus",
  schema.object({
    stop: schema.nullable(schema.string),
    detail: schema.nullable(schema.string),
    blocked: schema.boolean,
    lastStop: schema.nullable(schema.string),
    driver: schema.nullable(schema.string),
    gear: schema.integer,
    mode: schema.string,
    autonomous: schema.boolean,
    linkAgeMs: schema.nullable(schema.number),
    roundTripMs: schema.nullable(schema.number),
    emergencyStop: schema.boolean,
    firmware: schema.oneOf("none", "heard", "silent"),
    faults: schema.array(schema.string),
  }),
);

/** Both statuses come at least once a second, so a service whose last one is this old is silent. */
export const STATUS_TIMEOUT_MS = 3000;

export interface Ping {
  /** By control's own monotonic clock. */
  readonly sentMs: number;
}

export const PING_CHANNEL = "drive_ping";

export const Ping: ChannelType<Ping> = defineChannel(
  "bogie/DrivePing",
  schema.object({ sentMs: schema.number }),
);

/** Announces that a gamepad publisher is Bogie's and answers pings, and may answer one. It is sent with the input. */
export interface Pong {
  /** The GID of the gamepad publisher. */
  readonly sender: string;
  /** The ping that it answers, with the GID of its publisher; null for an announcement alone. */
  readonly ping: { readonly from: string; readonly sentMs: number } | null;
  /** Its operator has left the controls, so control need not wait for the timeout. */
  readonly letsGo?: boolean | undefined;
}

export const PONG_CHANNEL = "drive_pong";

export const Pong: ChannelType<Pong> = defineChannel(
  "bogie/DrivePong",
  schema.object({
    sender: schema.string,
    ping: schema.nullable(schema.object({ from: schema.string, sentMs: schema.number })),
    letsGo: schema.optional(schema.boolean),
  }),
);

/** A copy of a `gamepad_input_drive` message, sent by another path in case the topic is waiting for a lost packet. */
export interface InputCopy {
  /** The GID of the gamepad publisher. */
  readonly sender: string;
  /** The message's sequence number there. */
  readonly sequence: number;
  /** The first message with the buttons as they were before their last change. It must not be skipped. */
  readonly after: number;
  /** The GamePadInput, as CDR. */
  readonly input: Uint8Array;
}

export const INPUT_COPY_CHANNEL = "drive_input_copy";

export const InputCopy: ChannelType<InputCopy> = defineChannel(
  "bogie/DriveInputCopy",
  schema.object({
    sender: schema.string,
    sequence: schema.integer,
    after: schema.integer,
    input: schema.bytes,
  }),
);
