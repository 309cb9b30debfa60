import { UsageError } from "@bogie/service/errors";
import type { Demo } from "../demo.ts";
import { driveByKeyboard, ROBOT_KEY_HELP } from "./interactive.ts";
import { RobotClient } from "./robot-client.ts";
import { playScript } from "./scripted.ts";

const DESCRIPTION = `Runs the router, a simulated differential-drive robot in a room, and its wheel link, lidar driver, controller,
twist_mux, EKF and robot_state_publisher. It prints the address of the station, which shows it in a browser.

  sim:=false         Use the real boards
  params_file:=FILE  The nodes' parameters      urdf:=FILE    The robot's description
  map:=FILE          A ROS map as the room      rate:=N       Times real time
  seed:=N, noise:=N  The noise, and its scale   without:=A,B  Leave these nodes out`;

/** The rover's drive control is included, because it obeys cmd_vel too. */
const ROBOT_NODE_NAME = /^(robot_sim|wheel_link|drive_control.*)$/;

export const ROBOT_DEMO: Demo = {
  command: "bogie demo robot",
  help: {
    synopsis: "[--scripted] [name:=value ...]",
    description: DESCRIPTION,
    scripted: "Drive a square on free ports, and exit with 1 unless the filtered pose is near the truth",
    keys: ROBOT_KEY_HELP,
  },
  launchFile: { package: "robot", name: "robot.launch.ts" },
  robot: "robot",
  view: "#scene",
  inputTopic: "cmd_vel",
  findRobotNodes: (graph) =>
    graph
      .getNodes()
      .filter(({ name }) => ROBOT_NODE_NAME.test(name))
      .map(({ fullName }) => fullName),
  ownNodes: ["/robot_sim", "/wheel_link"],
  checkOptions({ scripted, launchArguments }) {
    const usesRealBoards = /^(false|0|no|off)$/i.test(launchArguments.get("sim") ?? "");
    if (scripted && usesRealBoards)
      throw new UsageError(
        "--scripted compares with the simulator's truth, so it does not drive a real robot.",
      );
  },
  connect: () => ({
    createDriver(node) {
      const robot = new RobotClient(node);
      return {
        playScript: (signal) => playScript(robot, signal),
        driveByKeyboard: (screen, signal) => driveByKeyboard(robot, screen, signal),
      };
    },
    close: async () => undefined,
  }),
};
