import * as zenoh from "@eclipse-zenoh/zenoh-ts";
import type { OutgoingSample, Priority, PutOptions, Sample } from "../port.ts";

const NANOSECONDS_PER_SECOND = 1_000_000_000n;

const PRIORITIES: Readonly<Record<Priority, zenoh.Priority>> = {
  real_time: zenoh.Priority.REAL_TIME,
  interactive_high: zenoh.Priority.INTERACTIVE_HIGH,
  interactive_low: zenoh.Priority.INTERACTIVE_LOW,
  data_high: zenoh.Priority.DATA_HIGH,
  data: zenoh.Priority.DATA,
  data_low: zenoh.Priority.DATA_LOW,
  background: zenoh.Priority.BACKGROUND,
};

/** NTP64, Zenoh's time format, is seconds in fixed point with 32 fractional bits. */
export function ntp64ToNanoseconds(ntp64: bigint): bigint {
  return (ntp64 * NANOSECONDS_PER_SECOND) >> 32n;
}

export function toZenohQos(options: PutOptions): zenoh.PublisherOptions {
  return {
    reliability: options.reliable === false ? zenoh.Reliability.BEST_EFFORT : zenoh.Reliability.RELIABLE,
    congestionControl:
      options.congestion === "block" ? zenoh.CongestionControl.BLOCK : zenoh.CongestionControl.DROP,
    priority: PRIORITIES[options.priority ?? "data"],
    express: options.express ?? false,
    encoding: options.encoding,
  };
}

export function toZenohExtras({ attachment, stamp }: OutgoingSample): zenoh.PublisherPutOptions {
  if (!stamp) return { attachment, timestamp: undefined };
  const ntp64 = (stamp.time << 32n) / NANOSECONDS_PER_SECOND;
  return { attachment, timestamp: new zenoh.Timestamp(new zenoh.ZenohId(stamp.id), ntp64) };
}

export function fromZenohSample(sample: zenoh.Sample): Sample {
  return {
    key: sample.keyexpr().toString(),
    payload: sample.payload().toBytes(),
    attachment: sample.attachment()?.toBytes(),
    encoding: sample.encoding().toString(),
  };
}
