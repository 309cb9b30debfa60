// A stored format, described in docs/internals/formats.md. Any change that an older release would misread
// needs a new version.
import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";

export const TRACE_VERSION = 1;

/** The underscore hides it, so that recording all topics at a base station does not pull it across the radio. */
export const TRACE_CHANNEL = "_drive_control_trace";

/** One piece of a trace: about a second of a controller's inputs and outputs. It can be replayed by itself. */
export interface ControlTrace {
  readonly version: number;
  /** Control's node. */
  readonly node: string;
  /** Identifies the control process. */
  readonly run: string;
  /** Counts up within a run. A step of more than 1 is a gap. */
  readonly index: number;
  /** Exact JSON of the `parameters`, the `problem` with them, and the `state` before the first event. */
  readonly start: string;
  /** The strings that `events` refers to by index. */
  readonly texts: readonly string[];
  /** Little-endian float64s: each event's code, then its values. */
  readonly events: Uint8Array;
}

export const ControlTrace: ChannelType<ControlTrace> = defineChannel(
  "bogie/DriveControlTrace",
  schema.object({
    version: schema.integer,
    node: schema.string,
    run: schema.string,
    index: schema.integer,
    start: schema.string,
    texts: schema.array(schema.string),
    events: schema.bytes,
  }),
);

/** The code of each event, and the values that follow it. A sender or other string is an index into `texts`. */
export const EVENT = {
  /** Time, sender, its stamp, then `PAD_FIELDS`. */
  input: 1,
  /** Time, sender, the ping's time or NaN. */
  pong: 2,
  /** Time, sender, its stamp, linear x y z, angular x y z. */
  velocity: 3,
  /** Time, sender, the status as JSON. */
  firmwareStatus: 4,
  /** Time. */
  emergencyStop: 5,
  releaseOwnLatch: 6,
  resetEnded: 7,
  shutDown: 8,
  /** Time, the stop reason or -1, `OUTPUT` bits, then four speeds and four angles where those bits are set. */
  step: 9,
  /** Time, sender. */
  letGo: 10,
  /** Time. */
  enableAutonomy: 11,
} as const;

/** The bits that say what a step sent. */
export const OUTPUT = {
  speeds: 1,
  angles: 2,
  acknowledge: 4,
  emergencyStop: 8,
  reset: 16,
  ping: 32,
} as const;

/** The order in which a pad is stored. */
export const PAD_FIELDS = [
  "x_button",
  "o_button",
  "triangle_button",
  "square_button",
  "l1_button",
  "r1_button",
  "l2_button",
  "r2_button",
  "select_button",
  "start_button",
  "home_button",
  "l3_button",
  "r3_button",
  "l_stick_x",
  "l_stick_y",
  "l_stick_analog",
  "r_stick_x",
  "r_stick_y",
  "r_stick_analog",
  "d_pad_x",
  "d_pad_y",
] as const;

/** JSON has no NaN, infinities or negative zero, so those are written as objects, such as `{"$": "-0"}`. */
export function toExactJson(value: unknown): string {
  return JSON.stringify(value, (_key, member) => {
    if (typeof member !== "number") return member;
    if (Object.is(member, -0)) return { $: "-0" };
    return Number.isFinite(member) ? member : { $: String(member) };
  });
}

export function fromExactJson(text: string): unknown {
  return JSON.parse(text, (_key, member) => (typeof member?.$ === "string" ? Number(member.$) : member));
}
