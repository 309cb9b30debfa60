import type { Node } from "@bogie/core";
import { ControlTrace, TRACE_CHANNEL } from "@bogie/rover/trace/format";
import type { TracedController } from "@bogie/rover/trace/traced-controller";

/**
 * Returns the function to call once a step's commands have left. Nothing is noted without a subscriber, and
 * nothing waits for one: a piece that finds no room is dropped, which a replay sees as a gap.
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
      // Such as for a record that a peer's texts have made too long. Driving matters more.
      node.logger.warn(`A piece of the trace is lost: ${error}`, { throttleMs: 60_000 });
    }
  };
}
