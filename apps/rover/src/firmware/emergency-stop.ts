import type { Node } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import type { Latch } from "@bogie/safety/latch";
import type { Bus } from "./bus.ts";

/** A deep queue, so that a burst of `false` cannot push out a `true`. */
const QUEUE_DEPTH = 1000;

/** A `true` on `emergency_stop` latches the stop. A `false` does nothing: only the service releases it. */
export function serveEmergencyStop(node: Node, bus: Bus, latch: Latch): void {
  const { firmware } = bus;

  async function setLatched(latched: boolean): Promise<void> {
    firmware.setEmergencyStop(latched);
    // This only starts the write, so the stop frame does not wait for the disk.
    const stored = latch.store(latched);
    bus.step();
    await stored;
    // The status was held back during the write, and this step sends it.
    bus.step();
  }

  node.createSubscription(
    Bool,
    "emergency_stop",
    ({ data }) => {
      if (!data) return;
      // A repeated stop is written again only if the last write failed.
      const isStored = firmware.emergencyStop && !latch.problem;
      // Not awaited, because the subscription would hold back its next message until the write has ended.
      if (!isStored) void setLatched(true);
    },
    QUEUE_DEPTH,
  );
  node.createService(Trigger, "reset_emergency_stop", async () => {
    if (!firmware.emergencyStop) return { success: true, message: "the emergency stop was not latched" };
    await setLatched(false);
    if (firmware.emergencyStop) return { success: false, message: "the emergency stop was latched again" };
    return { success: true, message: latch.problem ? `released, but ${latch.problem}` : "released" };
  });
}
