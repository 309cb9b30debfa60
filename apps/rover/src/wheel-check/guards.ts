import type { Context } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";

/** Calls `abort`, now or later, if the graph shows a firmware node or an emergency stop. */
export function watchGraph(ros: Context, abort: (reason: string) => void): void {
  // Whatever its name, a firmware node is known by its service. One bus has many addresses, so any such node counts.
  const look = (): void => {
    const rival = ros.graph
      .getEndpoints({ kind: "service" })
      .find(({ name }) => name.endsWith("/drive_motors_status"));
    if (rival) abort(`the firmware node ${JSON.stringify(rival.node.fullName)} is running. Stop it first`);
  };
  ros.graph.onChange(look);
  look();
  ros.createNode("bogie_doctor").createSubscription(Bool, "emergency_stop", ({ data }) => {
    if (data) abort("an emergency stop was sent");
  });
}
