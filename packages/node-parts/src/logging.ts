import type { Node } from "@bogie/core";

const WARNING_PERIOD_MS = 5000;

/** Logs a warning at most once in 5 s for each `key`, for a fault that may come with every message. */
export function warnThrottled(node: Node, message: string, key: string = message): void {
  node.logger.warn(message, { throttleMs: WARNING_PERIOD_MS, key });
}
