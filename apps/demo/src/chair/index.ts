import type { Demo } from "../demo.ts";
import { driveByKeyboard } from "./interactive.ts";
import { CHAIR_KEY_HELP } from "./screen.ts";
import { playScript } from "./scripted.ts";
import { Seat } from "./seat.ts";

const HELP = `Usage: bogie demo chair [--scripted] [--ros-args -p name:=value ...]

Runs the router, a simulated LUCI wheelchair in a room, and the scaling, zone limits, odometry and frames nodes.
It prints the address of the station, where you can see and drive the chair in a browser.
Each parameter goes to the node that has it.

  --scripted  Drive at a wall on free ports, and exit with 1 unless the chair stops short and backs away

Keys, in a terminal:
${CHAIR_KEY_HELP.map((line) => `  ${line}`).join("\n")}`;

/** The nodes that the launch file starts. */
const CHAIR_NODES = [
  "chair_sim",
  "luci_scaling_node",
  "luci_zone_limits_node",
  "luci_odometry_node",
  "luci_frames_node",
];
/** The first is the name of LUCI's own node. */
const NODE_NAMES = ["interface", ...CHAIR_NODES];

export const CHAIR_DEMO: Demo = {
  command: "bogie demo chair",
  help: HELP,
  launchFile: { package: "sim", name: "chair.launch.ts" },
  robot: "wheelchair",
  view: "#chair",
  inputTopic: "chair_sim/stick",
  robotNodes: (graph) =>
    graph.getNodes().flatMap(({ name, fullName }) => (NODE_NAMES.includes(name) ? fullName : [])),
  ownNodes: CHAIR_NODES.map((name) => `/${name}`),
  connect: () => ({
    createDriver(node) {
      const seat = new Seat(node);
      return {
        playScript: (signal) => playScript(seat, signal),
        driveByKeyboard: (screen, signal) => driveByKeyboard(seat, screen, signal),
      };
    },
    close: async () => undefined,
  }),
};
