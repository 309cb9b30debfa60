import { decodeCbor, type Schema, schema } from "@bogie/core/channels";
import type { Origin } from "@bogie/safety";
import type { Velocity } from "../control/cmd-vel.ts";
import type { Pad } from "../control/pad.ts";
import { ControlTrace, EVENT, fromExactJson, OUTPUT, PAD_FIELDS, TRACE_VERSION } from "./format.ts";
import { ControllerState, FirmwareReport } from "./state.ts";

/** All that one step decided. */
export interface StepResult {
  /** Null where nothing was published. */
  readonly speeds: readonly number[] | null;
  readonly angles: readonly number[] | null;
  readonly acknowledge: boolean;
  readonly emergencyStop: boolean;
  readonly reset: boolean;
  readonly ping: boolean;
  /** Null while armed. */
  readonly stop: string | null;
}

export type TraceEvent =
  | { readonly kind: "input"; readonly now: number; readonly origin: Origin; readonly pad: Pad }
  | {
      readonly kind: "pong";
      readonly now: number;
      readonly sender: string;
      readonly pingSentMs: number | undefined;
    }
  | { readonly kind: "velocity"; readonly now: number; readonly origin: Origin; readonly velocity: Velocity }
  | {
      readonly kind: "firmwareStatus";
      readonly now: number;
      readonly sender: string;
      readonly status: FirmwareReport;
    }
  | { readonly kind: "letGo"; readonly now: number; readonly sender: string }
  | { readonly kind: "emergencyStop" | "enableAutonomy"; readonly now: number }
  | { readonly kind: "releaseOwnLatch" | "resetEnded" | "shutDown" }
  | { readonly kind: "step"; readonly now: number; readonly result: StepResult };

export interface TracePiece extends Pick<ControlTrace, "node" | "run" | "index"> {
  /** Not yet checked against this release's ranges. */
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly problem?: string;
  readonly state: ControllerState;
  readonly events: readonly TraceEvent[];
}

const VALUE_BYTES = Float64Array.BYTES_PER_ELEMENT;
const LITTLE_ENDIAN = true;

const Versioned = schema.object({ version: schema.integer });
const Start = schema.object({
  parameters: schema.record(schema.unknown),
  problem: schema.optional(schema.string),
  state: ControllerState,
});

function validated<T>(expected: Schema<T>, value: unknown): T {
  const result = expected["~standard"].validate(value);
  if (!result.issues) return result.value;
  const [issue] = result.issues;
  throw new Error(`${issue?.path?.map(String).join(".")}: ${issue?.message}`);
}

/** Each call of `next` consumes a value, so the fields below must stay in the order in which they are stored. */
function readEvents({ events, texts }: ControlTrace): TraceEvent[] {
  const view = new DataView(events.buffer, events.byteOffset, events.length);
  let offset = 0;
  const next = (): number => {
    if (offset + VALUE_BYTES > events.length) throw new Error("its events end early");
    const value = view.getFloat64(offset, LITTLE_ENDIAN);
    offset += VALUE_BYTES;
    return value;
  };
  const textAt = (index: number): string => {
    const text = texts[index];
    if (text === undefined) throw new Error(`it has no text ${index}`);
    return text;
  };
  const origin = (): Origin => ({ sender: textAt(next()), sentMs: next() });
  const vector = (): Velocity["linear"] => ({ x: next(), y: next(), z: next() });
  const result = (): StepResult => {
    const stop = next();
    const bits = next();
    const has = (output: keyof typeof OUTPUT): boolean => (bits & OUTPUT[output]) !== 0;
    return {
      speeds: has("speeds") ? Array.from({ length: 4 }, next) : null,
      angles: has("angles") ? Array.from({ length: 4 }, next) : null,
      acknowledge: has("acknowledge"),
      emergencyStop: has("emergencyStop"),
      reset: has("reset"),
      ping: has("ping"),
      stop: stop < 0 ? null : textAt(stop),
    };
  };
  const readEvent = (code: number): TraceEvent => {
    switch (code) {
      case EVENT.input:
        return {
          kind: "input",
          now: next(),
          origin: origin(),
          pad: Object.fromEntries(PAD_FIELDS.map((field) => [field, next()])),
        };
      case EVENT.pong: {
        const now = next();
        const sender = textAt(next());
        const sentMs = next();
        return { kind: "pong", now, sender, pingSentMs: Number.isNaN(sentMs) ? undefined : sentMs };
      }
      case EVENT.velocity:
        return {
          kind: "velocity",
          now: next(),
          origin: origin(),
          velocity: { linear: vector(), angular: vector() },
        };
      case EVENT.firmwareStatus:
        return {
          kind: "firmwareStatus",
          now: next(),
          sender: textAt(next()),
          status: validated(FirmwareReport, JSON.parse(textAt(next()))),
        };
      case EVENT.letGo:
        return { kind: "letGo", now: next(), sender: textAt(next()) };
      case EVENT.emergencyStop:
        return { kind: "emergencyStop", now: next() };
      case EVENT.enableAutonomy:
        return { kind: "enableAutonomy", now: next() };
      case EVENT.releaseOwnLatch:
        return { kind: "releaseOwnLatch" };
      case EVENT.resetEnded:
        return { kind: "resetEnded" };
      case EVENT.shutDown:
        return { kind: "shutDown" };
      case EVENT.step:
        return { kind: "step", now: next(), result: result() };
      default:
        throw new Error(`it has the unknown event ${code}`);
    }
  };
  const read: TraceEvent[] = [];
  while (offset < events.length) read.push(readEvent(next()));
  return read;
}

/** Reads one record of the trace channel. Throws if it is damaged, or of another version. */
export function readTrace(record: Uint8Array): TracePiece {
  const { version } = validated(Versioned, decodeCbor(record));
  if (version !== TRACE_VERSION)
    throw new Error(`its version is ${version}, and this release reads ${TRACE_VERSION}`);
  const trace = ControlTrace.decode(record);
  const { node, run, index } = trace;
  return { node, run, index, ...validated(Start, fromExactJson(trace.start)), events: readEvents(trace) };
}
