import { resolve } from "node:path";
import {
  type Action,
  defineLaunch,
  group,
  type LaunchDescription,
  type NodeOptions,
  node,
  waitUntilReady,
} from "@bogie/launch/description";
import { installedPath } from "@bogie/launch/plan";
import { freePort } from "@bogie/process";
import { parameterArguments, parameterWords } from "../options.ts";

const SIM = ["map", "start_pose", "seed", "noise", "rate", "paused"];

export const ROBOT_NODES: readonly string[] = [
  "robot_sim",
  "robot_state_publisher",
  "wheel_link",
  "rplidar_node",
  "diff_drive_controller",
  "twist_mux",
  "ekf_filter_node",
];

/** The course's robot: its nodes on the simulator, or with `sim:=false` on the real boards. */
export const ROBOT_LAUNCH: LaunchDescription = defineLaunch({
  arguments: {
    sim: { default: true, description: "False for the real robot" },
    params_file: { default: "", description: "Every node's parameters. Default: deploy/robot/robot.yaml" },
    urdf: { default: "", description: "URDF or xacro. Default: deploy/robot/robot.urdf.xacro" },
    without: {
      default: "",
      description: "Nodes to leave out, with commas between, so that others can take their place",
    },
    ...parameterArguments(SIM),
  },
  async actions({ args }) {
    const { sim, params_file, urdf, without, ...forSimulator } = args;
    const file = (given: string, name: string): string =>
      given ? resolve(given) : installedPath("deploy", "robot", name);
    const absent = without.split(/[\s,]+/).filter(Boolean);
    const unknown = absent.find((name) => !ROBOT_NODES.includes(name));
    if (unknown)
      throw new Error(`without takes ${ROBOT_NODES.join(", ")}, and not ${JSON.stringify(unknown)}.`);
    const [wheels, lidar] = [await freePort(), await freePort()];
    const own = (label: string, options: NodeOptions): Action | false =>
      !absent.includes(label) && node({ ...options, label, onExit: "shutdown" });
    const common = ["--params-file", file(params_file, "robot.yaml"), "-p", `use_sim_time:=${sim}`];
    const settings = { rosArgs: common };
    /** Last, and under the node's name, so that it wins over the file's real port. */
    const simulated = (parameter: string, port: number): string[] =>
      sim ? [...common, "-p", `${parameter}:=tcp://127.0.0.1:${port}`] : common;
    return [
      // The simulator is itself a node, so it too waits until the demo has looked at the graph.
      waitUntilReady(),
      group({ env: { RCUTILS_CONSOLE_OUTPUT_FORMAT: "{severity}: {message}" } }, [
        sim &&
          own("robot_sim", {
            package: "sim",
            executable: "robot_sim",
            parameters: { wheel_port: wheels, lidar_port: lidar },
            rosArgs: parameterWords(forSimulator, SIM),
            ready: "signal",
          }),
        own("robot_state_publisher", {
          ...settings,
          package: "robot_state_publisher",
          executable: "robot_state_publisher",
          args: [file(urdf, "robot.urdf.xacro")],
          ready: "signal",
        }),
        waitUntilReady(),
        own("wheel_link", {
          package: "robot",
          executable: "wheel_link",
          rosArgs: simulated("wheel_link:port", wheels),
          ready: "signal",
        }),
        own("rplidar_node", {
          package: "rplidar_ros",
          executable: "rplidar_node",
          rosArgs: simulated("rplidar_node:serial_port", lidar),
          ready: "signal",
        }),
        own("diff_drive_controller", {
          ...settings,
          package: "diff_drive_controller",
          executable: "diff_drive_controller",
          remaps: { "~/odom": "odom" },
          ready: "signal",
        }),
        own("twist_mux", {
          ...settings,
          package: "twist_mux",
          executable: "twist_mux",
          remaps: { cmd_vel_out: "diff_drive_controller/cmd_vel" },
          ready: "signal",
        }),
        own("ekf_filter_node", {
          ...settings,
          package: "robot_localization",
          executable: "ekf_node",
          ready: "signal",
        }),
      ]),
    ];
  },
});
