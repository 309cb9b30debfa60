import type { Node } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import type { ProbeClient } from "@bogie/sim";
import type { Cockpit, DriveStatus, Fix } from "./observation.ts";

const OTHER_DRIVER_MS = 1000;

export function createCockpit(node: Node, probe: ProbeClient, driveStatus: () => DriveStatus): Cockpit {
  const gamepad = node.createPublisher(GamePadInput, "gamepad_input_drive", 10);
  let fix: Fix | undefined;
  let turnRate: number | undefined;
  let otherDriverAt = -Infinity;
  node.createSubscription(GamePadInput, "gamepad_input_drive", (_, { publisherGid }) => {
    if (publisherGid !== gamepad.gid) otherDriverAt = performance.now();
  });
  node.createSubscription(Float32MultiArray, "roverGPSData", ({ data }) => {
    const [satellites = 0, latitude = 0, longitude = 0] = data;
    fix = { satellites, latitude, longitude };
  });
  node.createSubscription(Float32MultiArray, "roverIMUData", ({ data }) => {
    turnRate = data[5];
  });
  return {
    send: (pad) => void gamepad.publish(pad),
    observe: async () => ({ rover: await probe.state(), drive: driveStatus(), fix, turnRate }),
    get otherDriver() {
      return performance.now() - otherDriverAt < OTHER_DRIVER_MS;
    },
  };
}
