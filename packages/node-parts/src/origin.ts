import type { MessageInfo } from "@bogie/core";
import type { Origin } from "@bogie/safety";

/** Who sent a message and when, in the form that the checks for stale input take. */
export const originOf = ({ publisherGid, sourceTimestamp }: MessageInfo): Origin => ({
  sender: publisherGid,
  sentMs: Number(sourceTimestamp) / 1e6,
});
