import { connect } from "node:net";
import type { Graph } from "@bogie/core";
import type { ReadyDetails } from "@bogie/process/ready";
import { ServiceError } from "@bogie/service/errors";
import { ProbeClient } from "@bogie/sim/rover";
import type { Demo, Simulation } from "../demo.ts";
import { driveByKeyboard } from "./interactive.ts";
import { KEY_HELP } from "./keyboard.ts";
import { atRest } from "./observation.ts";
import { createRoverClient } from "./rover-client.ts";
import { playScript } from "./scripted.ts";

/** A frozen simulator must not keep the other processes from being stopped. */
const LAST_STATE_TIMEOUT_MS = 2000;

/** The names of Bogie's rover nodes and of the original ROS nodes, as their code or their launch files spell them. */
const ROVER_NODE = /^(drive_control|drive_firmware|pantili?t_(node|control))/;

/** A firmware node under any other name is recognised by its status service. */
function findRoverNodes(graph: Graph): string[] {
  const servers = graph.getEndpoints({ kind: "service", name: "/drive_motors_status" });
  return [
    ...graph.getNodes().filter(({ name }) => ROVER_NODE.test(name)),
    ...servers.map(({ node }) => node).filter(({ name }) => !ROVER_NODE.test(name)),
  ].map(({ fullName }) => fullName);
}

function connectToSimulator(details: ReadonlyMap<string, ReadyDetails>): Simulation {
  const probeAddress = details.get("sim")?.probe;
  if (!probeAddress) throw new ServiceError("the simulator did not say where it listens.");
  const { hostname, port } = new URL(probeAddress);
  const probe = new ProbeClient(connect({ host: hostname, port: Number(port), noDelay: true }));
  return {
    stationArguments: { probe_port: port },
    createDriver(node) {
      const client = createRoverClient(node, probe);
      return {
        playScript: (signal) => playScript(client, signal),
        driveByKeyboard: (screen, signal) => driveByKeyboard(client, screen, signal),
      };
    },
    async close() {
      const timeout = setTimeout(() => probe.close(), LAST_STATE_TIMEOUT_MS);
      const state = await probe.state().catch(() => undefined);
      clearTimeout(timeout);
      probe.close();
      // Without a single CAN frame, the firmware never ran and there is nothing to report.
      if (!state?.frameCount) return undefined;
      return `The simulated wheels ${atRest(state) ? "are at rest" : "were still turning"}.`;
    },
  };
}

export const ROVER_DEMO: Demo = {
  command: "bogie demo",
  help: {
    synopsis: "[--scripted] [--ros-args -p name:=value ...]",
    description:
      "Runs the router, a simulated rover and the three rover services, each as its own process.\n" +
      "It prints the address of the station, where you can see and drive the rover in a browser.\n" +
      "Each parameter goes to the services that have it.",
    scripted: "Play a recorded drive on free ports, and exit with 1 if the rover does not follow",
    keys: KEY_HELP,
  },
  launchFile: { package: "sim", name: "rover.launch.ts" },
  robot: "rover",
  inputTopic: "gamepad_input_drive",
  findRobotNodes: findRoverNodes,
  ownNodes: ["/drive_control_node", "/drive_firmware_node", "/pantilt_node"],
  connect: connectToSimulator,
};
