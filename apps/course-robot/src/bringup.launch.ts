import { resolve } from "node:path";
import { parseOmittedNodes, ROBOT_NODES } from "@bogie/course-robot/node-names";
import {
  type Actions,
  defineLaunch,
  type LaunchDescription,
  type NodeOptions,
  node,
  waitUntilReady,
} from "@bogie/launch/description";
import { installedPath } from "@bogie/process/installation";

/** The file that the user gave, or else the one of that name in deploy/robot. */
function fileOrDefault(given: string, defaultName: string): string {
  return given ? resolve(given) : installedPath("deploy", "robot", defaultName);
}

/** Sets a parameter, unless `value` is empty. The name needs its node's prefix to win over the parameter file. */
function override(nodeAndParameter: string, value: string): string[] {
  return value ? ["-p", `${nodeAndParameter}:=${value}`] : [];
}

/** The course robot's nodes, on its wheel board and its lidar. */
export const BRINGUP_LAUNCH: LaunchDescription = defineLaunch({
  arguments: {
    params_file: { default: "", description: "Every node's parameters. Default: deploy/robot/robot.yaml" },
    urdf: { default: "", description: "URDF or xacro. Default: deploy/robot/robot.urdf.xacro" },
    without: {
      default: "",
      description: "Nodes to leave out, with commas between, so that others can take their place",
    },
    wheel_port: { default: "", description: "The wheel board's address. Default: as in params_file" },
    lidar_port: { default: "", description: "The lidar's address. Default: as in params_file" },
    use_sim_time: { default: false, description: "Take the time from /clock" },
  },
  actions({ args }) {
    const omitted = parseOmittedNodes(args.without, ROBOT_NODES);
    const parameterFile = fileOrDefault(args.params_file, "robot.yaml");
    const sharedRosArgs = ["--params-file", parameterFile, "-p", `use_sim_time:=${args.use_sim_time}`];

    const robotNode = (label: string, options: NodeOptions): Actions => {
      if (omitted.includes(label)) return [];
      const rosArgs = [...sharedRosArgs, ...(options.rosArgs ?? [])];
      return [node({ ...options, label, rosArgs, ready: "signal", onExit: "shutdown" })];
    };

    return [
      robotNode("robot_state_publisher", {
        package: "robot_state_publisher",
        executable: "robot_state_publisher",
        args: [fileOrDefault(args.urdf, "robot.urdf.xacro")],
      }),
      waitUntilReady(),
      robotNode("wheel_link", {
        package: "robot",
        executable: "wheel_link",
        rosArgs: override("wheel_link:port", args.wheel_port),
      }),
      robotNode("rplidar_node", {
        package: "rplidar_ros",
        executable: "rplidar_node",
        rosArgs: override("rplidar_node:serial_port", args.lidar_port),
      }),
      robotNode("diff_drive_controller", {
        package: "diff_drive_controller",
        executable: "diff_drive_controller",
        remaps: { "~/odom": "odom" },
      }),
      robotNode("twist_mux", {
        package: "twist_mux",
        executable: "twist_mux",
        remaps: { cmd_vel_out: "diff_drive_controller/cmd_vel" },
      }),
      robotNode("ekf_filter_node", { package: "robot_localization", executable: "ekf_node" }),
    ];
  },
});
