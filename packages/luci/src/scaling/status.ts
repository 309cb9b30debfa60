import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";

export interface ScalingStatus {
  /** Such as "SharedRemote (5)". Beside a real chair, the source that the chair last reported, or null. */
  readonly source: string | null;
  /** Why the output is zero whatever is asked for; null while input is acted on. */
  readonly stop: string | null;
  /** Why the chair does not move as asked, and what to do about it; null if it does. */
  readonly explanation: string | null;
  /** Why a remote source was last removed. */
  readonly lastHandback: string | null;
  /** Commands that were not acted on, since the start. */
  readonly ignoredCount: number;
}

/** Latched. Published on change, and once a second. Each mode has its own, as the two may run side by side. */
export const STATUS_CHANNELS = { stand_in: "luci/scaling_status", real: "luci/request_status" } as const;

export const ScalingStatus: ChannelType<ScalingStatus> = defineChannel(
  "bogie/LuciScalingStatus",
  schema.object({
    source: schema.nullable(schema.string),
    stop: schema.nullable(schema.string),
    explanation: schema.nullable(schema.string),
    lastHandback: schema.nullable(schema.string),
    ignoredCount: schema.integer,
  }),
);
