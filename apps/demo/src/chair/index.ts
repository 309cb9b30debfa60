import type { Demo } from "../demo.ts";
import { ChairClient } from "./chair-client.ts";
import { driveByKeyboard } from "./interactive.ts";
import { CHAIR_KEY_HELP } from "./screen.ts";
import { playScript } from "./scripted.ts";

/** The nodes that the launch file starts. */
const CHAIR_NODES = [
  "chair_sim",
  "luci_scaling_node",
  "luci_zone_limits_node",
  "luci_odometry_node",
  "luci_frames_node",
];
/** A real chair also runs LUCI's own node, which is named `interface`. */
const NODE_NAMES = ["interface", ...CHAIR_NODES];

export const CHAIR_DEMO: Demo = {
  command: "bogie demo chair",
  help: {
    synopsis: "[--scripted] [--ros-args -p name:=value ...]",
    description:
      "Runs the router, a simulated LUCI wheelchair in a room, and the scaling, zone limits, odometry and frames nodes.\n" +
      "It prints the address of the station, where you can see and drive the chair in a browser.\n" +
      "Each parameter goes to the node that has it.",
    scripted: "Drive at a wall on free ports, and exit with 1 unless the chair stops short and backs away",
    keys: CHAIR_KEY_HELP,
  },
  launchFile: { package: "sim", name: "chair.launch.ts" },
  robot: "wheelchair",
  view: "#chair",
  inputTopic: "chair_sim/stick",
  findRobotNodes: (graph) =>
    graph
      .getNodes()
      .filter(({ name }) => NODE_NAMES.includes(name))
      .map(({ fullName }) => fullName),
  ownNodes: CHAIR_NODES.map((name) => `/${name}`),
  connect: () => ({
    createDriver(node) {
      const chair = new ChairClient(node);
      return {
        playScript: (signal) => playScript(chair, signal),
        driveByKeyboard: (screen, signal) => driveByKeyboard(chair, screen, signal),
      };
    },
    close: async () => undefined,
  }),
};
