import type { Node } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { createOperator } from "@bogie/operator";
import type { ProbeClient } from "@bogie/sim/rover";
import type { Cockpit, Fix } from "./observation.ts";

const OTHER_DRIVER_MS = 1000;

export function createCockpit(node: Node, probe: ProbeClient): Cockpit {
  const operator = createOperator(node);
  let fix: Fix | undefined;
  let turnRate: number | undefined;
  let otherDriverAt = -Infinity;
  node.createSubscription(GamePadInput, "gamepad_input_drive", (_, { publisherGid }) => {
    if (node.graph.findEndpoint(publisherGid)?.node.fullName !== node.fullName)
      otherDriverAt = performance.now();
  });
  node.createSubscription(Float32MultiArray, "roverGPSData", ({ data }) => {
    const [satellites = 0, latitude = 0, longitude = 0] = data;
    fix = { satellites, latitude, longitude };
  });
  node.createSubscription(Float32MultiArray, "roverIMUData", ({ data }) => {
    turnRate = data[5];
  });
  return {
    operator,
    async observe() {
      const rover = await probe.state();
      const { reason, detail, emergencyStop, control } = operator.status;
      const stop = detail ? `${reason} (${detail})` : reason;
      const drive = { gear: control?.gear ?? 1, mode: control?.mode ?? "standard", stop, emergencyStop };
      return { rover, drive, fix, turnRate };
    },
    get otherDriver() {
      return performance.now() - otherDriverAt < OTHER_DRIVER_MS;
    },
  };
}
