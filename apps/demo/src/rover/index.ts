import { connect } from "node:net";
import type { Graph } from "@bogie/core";
import type { ReadyDetails } from "@bogie/process/ready";
import { ServiceError } from "@bogie/service";
import { ProbeClient } from "@bogie/sim/rover";
import type { Demo, Simulation } from "../demo.ts";
import { createCockpit } from "./cockpit.ts";
import { driveByKeyboard } from "./interactive.ts";
import { KEY_HELP } from "./keyboard.ts";
import { atRest } from "./observation.ts";
import { playScript } from "./scripted.ts";

const HELP = `Usage: bogie demo [--scripted] [--ros-args -p name:=value ...]

Runs the router, a simulated rover and the three rover services, each as its own process.
It prints the address of the station, where you can see and drive the rover in a browser.
Each parameter goes to the services that have it. There are also bogie demo chair and bogie demo robot.

  --scripted  Play a recorded drive on free ports, and exit with 1 if the rover does not follow

Keys, in a terminal:
${KEY_HELP.map((line) => `  ${line}`).join("\n")}`;

/** Ours and the original's, under their own names and those of its launch files. */
const ROVER_NODE = /^(drive_control|drive_firmware|pantili?t_(node|control))/;

/** Whatever its name, a firmware node is known by its status service. */
function roverNodes(graph: Graph): string[] {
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
    createDriver(driver) {
      const cockpit = createCockpit(driver, probe);
      return {
        playScript: (signal) => playScript(cockpit, signal),
        driveByKeyboard: (screen, signal) => driveByKeyboard(cockpit, screen, signal),
      };
    },
    async close() {
      // A frozen simulator must not keep the rest from being stopped.
      const giveUp = setTimeout(() => probe.close(), 2000);
      const state = await probe.state().catch(() => undefined);
      clearTimeout(giveUp);
      probe.close();
      if (!state?.frameCount) return undefined;
      return `The simulated wheels ${atRest(state) ? "are at rest" : "were still turning"}.`;
    },
  };
}

export const ROVER_DEMO: Demo = {
  command: "bogie demo",
  help: HELP,
  launchFile: { package: "sim", name: "rover.launch.ts" },
  robot: "rover",
  inputTopic: "gamepad_input_drive",
  robotNodes: roverNodes,
  ownNodes: ["/drive_control_node", "/drive_firmware_node", "/pantilt_node"],
  connect: connectToSimulator,
};
