import { UsageError } from "@bogie/service";
import type { Demo } from "../demo.ts";
import { Dashboard } from "./dashboard.ts";
import { driveByKeyboard, ROBOT_KEY_HELP } from "./interactive.ts";
import { playScript } from "./scripted.ts";

const HELP = `Usage: bogie demo robot [--scripted] [name:=value ...]

Runs the router, a simulated differential-drive robot in a room, and its wheel link, lidar driver, controller,
twist_mux, EKF and robot_state_publisher. It prints the address of the station, which shows it in a browser.

  --scripted         Drive a square on free ports, and exit with 1 unless the filtered pose is near the truth
  sim:=false         Use the real boards
  params_file:=FILE  The nodes' parameters      urdf:=FILE    The robot's description
  map:=FILE          A ROS map as the room      rate:=N       Times real time
  seed:=N, noise:=N  The noise, and its scale   without:=A,B  Leave these nodes out

Keys, in a terminal:
${ROBOT_KEY_HELP.map((line) => `  ${line}`).join("\n")}`;

export const ROBOT_DEMO: Demo = {
  command: "bogie demo robot",
  help: HELP,
  launchFile: { package: "robot", name: "robot.launch.ts" },
  robot: "robot",
  view: "#scene",
  inputTopic: "cmd_vel",
  // A rover obeys cmd_vel too.
  robotNodes: (graph) =>
    graph
      .getNodes()
      .flatMap(({ name, fullName }) =>
        /^(robot_sim|wheel_link|drive_control.*)$/.test(name) ? fullName : [],
      ),
  ownNodes: ["/robot_sim", "/wheel_link"],
  check({ scripted, arguments: given }) {
    if (scripted && /^(false|0|no|off)$/i.test(given.get("sim") ?? ""))
      throw new UsageError(
        "--scripted compares with the simulator's truth, so it does not drive a real robot.",
      );
  },
  connect: () => ({
    createDriver(node) {
      const dashboard = new Dashboard(node);
      return {
        playScript: (signal) => playScript(dashboard, signal),
        driveByKeyboard: (screen, signal) => driveByKeyboard(dashboard, screen, signal),
      };
    },
    close: async () => undefined,
  }),
};
