import type { Node } from "@bogie/core";
import { ControlTrace, TRACE_CHANNEL } from "@bogie/rover/trace/format";
import type { TracedController } from "@bogie/rover/trace/traced-controller";

/**
 * Publishes the control trace, which the black box keeps for `bogie replay`. Returns the function to call once a step's
 * commands have been sent. Nothing is traced without a subscriber, and nothing waits for a slow one: a piece that
 * finds no room is dropped, which a replay sees as a gap.
 */
export function openTrace(node: Node, controller: TracedController): (now: number) => void {
  const publisher = node.createChannelPublisher(ControlTrace, TRACE_CHANNEL, {
    reliability: "best_effort",
    priority: "background",
  });
  return (now) => {
    try {
      const piece = controller.takeTrace(now, publisher.getSubscriptionCount() > 0);
      if (piece) publisher.publish({ ...piece, node: node.fullName, run: publisher.gid });
    } catch (error) {
      // A peer's long texts can make a piece too large to send. Driving must go on all the same.
      node.logger.warn(`A piece of the trace is lost: ${error}`, { throttleMs: 60_000 });
    }
  };
}
