import { type OutgoingSample, TransportError } from "./port.ts";

const MIB = 1024 * 1024;

/** The router's WebSocket closes on a message over 64 MiB. The rest is room for the key and headers. */
export const MAX_SEND_BYTES: number = 64 * MIB - 16 * 1024;

/** The largest ROS message that Bogie decodes, plus room for the key and headers. */
export const MAX_RECEIVE_BYTES: number = 256 * MIB + 16 * 1024;

/** How many unsent bytes may queue before further data is dropped, for each kind of congestion control. */
export const SEND_BACKLOG_BYTES: Readonly<Record<"drop" | "block", number>> = {
  drop: 16 * MIB,
  block: 256 * MIB,
};

/** The timeout travels as a uint32 of milliseconds, which is 49 days at most. */
export const MAX_QUERY_TIMEOUT_MS: number = 2 ** 32 - 1;

export function checkSize({ payload, attachment }: Partial<OutgoingSample>): void {
  const size = (payload?.length ?? 0) + (attachment?.length ?? 0);
  if (size > MAX_SEND_BYTES) {
    throw new TransportError(`a message of ${size} bytes is over the router's limit of ${MAX_SEND_BYTES}`);
  }
}
