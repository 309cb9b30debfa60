import type { Context } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";

/** Calls `abort`, now or later, if the graph shows a firmware node or an emergency stop. */
export function watchGraph(ros: Context, abort: (reason: string) => void): void {
  // A firmware node may have any name, so it is recognised by its service. Its bus cannot be told from its
  // address, because one bus has several, so a firmware node on any bus counts.
  const checkForFirmware = (): void => {
    const service = ros.graph
      .getEndpoints({ kind: "service" })
      .find(({ name }) => name.endsWith("/drive_motors_status"));
    if (service)
      abort(`the firmware node ${JSON.stringify(service.node.fullName)} is running. Stop it first`);
  };
  ros.graph.onChange(checkForFirmware);
  checkForFirmware();
  ros.createNode("bogie_doctor").createSubscription(Bool, "emergency_stop", ({ data }) => {
    if (data) abort("an emergency stop was sent");
  });
}
