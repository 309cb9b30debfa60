// A controller's state, as a trace stores it. Old traces must stay readable, so no field may be renamed, and a new
// field must be optional.
import { type Schema, schema } from "@bogie/core/channels";
import type { GateState, RoundTripsState, SenderClockState } from "@bogie/safety";
import type { Pad } from "../control/pad.ts";

/** The part of the firmware's status that control reads. */
export interface FirmwareReport {
  readonly stop: string | null;
  readonly stops: number;
  readonly emergencyStop: boolean;
  readonly motors: readonly { readonly wheel: string; readonly faults: readonly string[] }[];
}

interface Knot {
  readonly time: number;
  readonly rpm: number;
}

export interface ControllerState {
  readonly gate: GateState<Pad, string>;
  readonly roundTrips: RoundTripsState;
  readonly law: {
    readonly gear: number;
    readonly mode: "standard" | "tank";
    readonly angle: number;
    readonly wasDown: Readonly<Record<"triangle" | "l2" | "r2", boolean>>;
    readonly throttle: { readonly latest: Knot; readonly earlier: readonly Knot[] };
  };
  /** `CmdVel`, and whether the engagement lets it drive. */
  readonly autonomy: {
    readonly enabled: boolean;
    readonly motion?: { sender: string; left: number; right: number; expiresAt: number };
    readonly clocks: readonly { readonly id: string; readonly clock: SenderClockState }[];
  };
  readonly pacer: {
    readonly dueAt: number;
    readonly earliestAt: number;
    readonly angles?: readonly number[];
    readonly acknowledge: boolean;
  };
  /** `FirmwareMonitor`. */
  readonly downstream: {
    readonly unconfirmed: boolean;
    readonly latest?: { readonly status: FirmwareReport; readonly sender: string; readonly at: number };
    readonly resetting: boolean;
  };
  /** This field and the next two are `InputHistory`. */
  readonly heard: readonly { readonly id: string; readonly pad: Pad; readonly madeAt: number }[];
  readonly lastSender?: string;
  readonly attendedUntil: number;
  /** The engagement, while it is `blocked`. */
  readonly hold?: { readonly reason: string; readonly afterwards: string };
  readonly lastStop?: string;
  readonly shuttingDown: boolean;
  /** Requests that the next step will output. */
  readonly due: { readonly emergencyStop: boolean; readonly reset: boolean };
  /** What the last step acted on. */
  readonly stepped: { readonly at: number; readonly pad?: Pad; readonly autonomous: readonly number[] };
}

const { array, boolean, integer, nullable, number, object, oneOf, optional, record, string } = schema;

export const FirmwareReport: Schema<FirmwareReport> = object({
  stop: nullable(string),
  stops: integer,
  emergencyStop: boolean,
  motors: array(object({ wheel: string, faults: array(string) })),
});

const pad = record(number);
const knot = object({ time: number, rpm: number });
const clock = object({
  baselineMs: number,
  arrivedAt: number,
  expiresAt: number,
  windowEndsAt: number,
  windows: array(number),
});

export const ControllerState: Schema<ControllerState> = object({
  gate: object({
    stop: optional(string),
    current: optional(object({ input: pad, sender: string, ageMs: number })),
    senders: array(
      object({
        id: string,
        clock,
        ageMs: number,
        expiresAt: number,
        armed: boolean,
        neutral: optional(object({ since: number, baselineMs: number })),
        restingSince: optional(number),
      }),
    ),
    holds: array(string),
  }),
  roundTrips: object({
    senders: array(
      object({
        id: string,
        knownSince: number,
        timelyMs: optional(number),
        answer: optional(object({ pingSentMs: number, roundTripMs: number })),
      }),
    ),
    pings: array(number),
    wantedUntil: number,
  }),
  law: object({
    gear: integer,
    mode: oneOf("standard", "tank"),
    angle: number,
    wasDown: object({ triangle: boolean, l2: boolean, r2: boolean }),
    throttle: object({ latest: knot, earlier: array(knot) }),
  }),
  autonomy: object({
    enabled: boolean,
    motion: optional(object({ sender: string, left: number, right: number, expiresAt: number })),
    clocks: array(object({ id: string, clock })),
  }),
  pacer: object({ dueAt: number, earliestAt: number, angles: optional(array(number)), acknowledge: boolean }),
  downstream: object({
    unconfirmed: boolean,
    latest: optional(object({ status: FirmwareReport, sender: string, at: number })),
    resetting: boolean,
  }),
  heard: array(object({ id: string, pad, madeAt: number })),
  lastSender: optional(string),
  attendedUntil: number,
  hold: optional(object({ reason: string, afterwards: string })),
  lastStop: optional(string),
  shuttingDown: boolean,
  due: object({ emergencyStop: boolean, reset: boolean }),
  stepped: object({ at: number, pad: optional(pad), autonomous: array(number) }),
});
