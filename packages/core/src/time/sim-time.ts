import { Clock } from "@bogie/msgs/rosgraph_msgs";
import type { NodeBase } from "../base.ts";
import type { ParameterStore } from "../parameters/store.ts";
import { QoS } from "../qos.ts";
import { Subscription } from "../topics/subscription.ts";
import type { RosTime } from "./ros-time.ts";
import { Time } from "./time.ts";

/** Declares `use_sim_time`, and follows `/clock` while it is true. */
export function followSimulatedTime(node: NodeBase, store: ParameterStore, time: RosTime): void {
  let subscription: Subscription<Clock> | undefined;
  store.afterSet((changes) => {
    const simulated = changes.find(({ name }) => name === "use_sim_time")?.value;
    if (simulated === undefined) return;
    if (simulated) {
      subscription ??= new Subscription(
        node,
        Clock,
        "/clock",
        ({ clock }) => time.setSimulatedTime(Time.fromMsg(clock)),
        QoS.clock,
      );
    } else {
      subscription?.destroy();
      subscription = undefined;
    }
    time.useSimulation(simulated === true);
  });
  store.declare("use_sim_time", false);
}
