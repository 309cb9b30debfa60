import type { Node } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { createOperator } from "@bogie/operator";
import type { ProbeClient } from "@bogie/sim/rover";
import type { GpsFix, RoverClient } from "./observation.ts";

/** Another program counts as driving for this long after its last message. */
const OTHER_DRIVER_MS = 1000;
/** Where `roverIMUData` has the turn rate about the vertical axis. */
const YAW_RATE_INDEX = 5;

/** Drives the rover as an operator would, and observes it through the graph and the simulator's probe. */
export function createRoverClient(node: Node, probe: ProbeClient): RoverClient {
  const operator = createOperator(node);
  let fix: GpsFix | undefined;
  let turnRate: number | undefined;
  let otherDriverAt = -Infinity;
  node.createSubscription(GamePadInput, "gamepad_input_drive", (_, { publisherGid }) => {
    const sender = node.graph.findEndpoint(publisherGid)?.node.fullName;
    if (sender !== node.fullName) otherDriverAt = performance.now();
  });
  node.createSubscription(Float32MultiArray, "roverGPSData", ({ data }) => {
    const [satellites = 0, latitude = 0, longitude = 0] = data;
    fix = { satellites, latitude, longitude };
  });
  node.createSubscription(Float32MultiArray, "roverIMUData", ({ data }) => {
    turnRate = data[YAW_RATE_INDEX];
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
    get hasOtherDriver() {
      return performance.now() - otherDriverAt < OTHER_DRIVER_MS;
    },
  };
}
