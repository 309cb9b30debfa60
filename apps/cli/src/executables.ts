// The only file through which one app reaches another. Every import of an app is lazy, so that a process
// loads only the code that it runs.
import type { LaunchDescription } from "@bogie/launch/description";
import type { Run } from "@bogie/service/command/run";
import type { Main } from "@bogie/service/command/verb";
import type { CommandEntry } from "./command-entry.ts";

export interface Executable {
  readonly package: string;
  readonly name: string;
  /** False for a program that is no ROS node. The `--ros-args` that a launch file adds are then dropped. */
  readonly isNode: boolean;
  readonly load: () => Promise<{ main: Main }>;
}

type LoadCommand = CommandEntry["load"];

// The commands that other apps implement.
export const loadDemo: LoadCommand = async () =>
  (await import("@bogie/demo-app")).createDemoApp(loadLaunchFile);
export const loadRouter: LoadCommand = () => import("@bogie/router-app/zenoh");
export const loadKeys: LoadCommand = () => import("@bogie/router-app/keys");
export const loadLink: LoadCommand = () => import("@bogie/router-app/link");
export const loadNative: LoadCommand = () => import("@bogie/router-app/native");
export const loadReplay: LoadCommand = () => import("@bogie/rover-app/replay");
export const loadStation: LoadCommand = () => import("@bogie/station-app");
export const loadFoxglove: LoadCommand = () => import("@bogie/station-app/foxglove");

interface NetworkCheck {
  checkNetwork(run: Run): Promise<number>;
}

interface WheelCheck {
  checkWheels(options: { can: string; file: string; node: string }, run: Run): Promise<void>;
}

// The two checks of `bogie doctor`.
export const loadNetworkCheck = (): Promise<NetworkCheck> => import("@bogie/router-app/doctor");
export const loadWheelCheck = (): Promise<WheelCheck> => import("@bogie/rover-app/wheel-check");

function node(packageName: string, name: string, load: Executable["load"]): Executable {
  return { package: packageName, name, isNode: true, load };
}

/** An executable that is no ROS node. */
function program(packageName: string, name: string, load: Executable["load"]): Executable {
  return { package: packageName, name, isNode: false, load };
}

const demoNodes = () => import("@bogie/nodes-app/demo-nodes");

/** What `bogie run PACKAGE NAME` can start, grouped by app. */
export const EXECUTABLES: readonly Executable[] = [
  // The router
  program("rmw_zenoh_cpp", "rmw_zenohd", loadRouter),

  // The rover
  node("bag", "black_box_node", () => import("@bogie/rover-app/black-box")),
  node("drive", "drive_control_node", () => import("@bogie/rover-app/control")),
  node("drive", "drive_firmware_node", () => import("@bogie/rover-app/firmware")),
  node("drive", "drive_odometry_node", () => import("@bogie/rover-app/odometry")),
  node("drive", "pantilt_control_node", () => import("@bogie/rover-app/pantilt")),
  node("gamepad", "gamepad_node", () => import("@bogie/rover-app/gamepad")),

  // The wheelchair
  node("luci", "luci_camera_info_node", () => import("@bogie/chair-app/camera-info-node")),
  node("luci", "luci_cmd_vel_node", () => import("@bogie/chair-app/cmd-vel-node")),
  node("luci", "luci_frames_node", () => import("@bogie/chair-app/frames-node")),
  node("luci", "luci_imu_node", () => import("@bogie/chair-app/imu-node")),
  node("luci", "luci_odometry_node", () => import("@bogie/chair-app/odometry-node")),
  node("luci", "luci_scaling_node", () => import("@bogie/chair-app/scaling")),
  node("luci", "luci_teleop_node", () => import("@bogie/chair-app/teleop-node")),
  node("luci", "luci_zone_limits_node", () => import("@bogie/chair-app/zone-limits-node")),

  // The course robot
  node("robot", "wheel_link", () => import("@bogie/course-robot-app/wheel-link-node")),

  // The simulators
  node("sim", "chair_sim", () => import("@bogie/sim-app/chair")),
  node("sim", "robot_sim", () => import("@bogie/sim-app/course-robot/robot-node")),
  node("sim", "rover_camera", () => import("@bogie/sim-app/rover/camera-node")),
  program("sim", "rover_sim", () => import("@bogie/sim-app/rover")),

  // The base station
  node("station", "foxglove", loadFoxglove),
  node("station", "station", loadStation),

  // Navigation
  node("robot_localization", "ekf_node", () => import("@bogie/navigation-app/ekf/ekf-node")),

  // Twins of stock nodes, under the stock names
  node("demo_nodes", "add_two_ints_server", async () => (await demoNodes()).addTwoIntsServer),
  node("demo_nodes", "listener", async () => (await demoNodes()).listener),
  node("demo_nodes", "talker", async () => (await demoNodes()).talker),
  node(
    "diff_drive_controller",
    "diff_drive_controller",
    () => import("@bogie/nodes-app/control/controller-node"),
  ),
  node(
    "joint_state_publisher",
    "joint_state_publisher",
    () => import("@bogie/nodes-app/description/joint-state-node"),
  ),
  node(
    "joint_state_publisher_gui",
    "joint_state_publisher_gui",
    () => import("@bogie/nodes-app/description/joint-state-node"),
  ),
  node("joy", "joy_node", () => import("@bogie/nodes-app/teleop/joy-node")),
  node(
    "robot_state_publisher",
    "robot_state_publisher",
    () => import("@bogie/nodes-app/description/robot-state-node"),
  ),
  node("rplidar_ros", "rplidar_composition", () => import("@bogie/nodes-app/lidar/rplidar-node")),
  node("rplidar_ros", "rplidar_node", () => import("@bogie/nodes-app/lidar/rplidar-node")),
  node("teleop_twist_joy", "teleop_node", () => import("@bogie/nodes-app/teleop/joy-teleop-node")),
  node(
    "teleop_twist_keyboard",
    "teleop_twist_keyboard",
    () => import("@bogie/nodes-app/teleop/keyboard-node"),
  ),
  node("tf2_ros", "static_transform_publisher", () => import("@bogie/nodes-app/tf/static-publisher")),
  node("tf2_ros", "tf2_echo", () => import("@bogie/nodes-app/tf/echo")),
  node("tf2_tools", "view_frames", () => import("@bogie/nodes-app/tf/view-frames")),
  node(
    "turtle_tf2_py",
    "turtle_tf2_broadcaster",
    () => import("@bogie/nodes-app/turtlesim/broadcaster-node"),
  ),
  node("turtle_tf2_py", "turtle_tf2_listener", () => import("@bogie/nodes-app/turtlesim/listener-node")),
  node("turtlesim", "turtle_teleop_key", () => import("@bogie/nodes-app/turtlesim/teleop-node")),
  node("turtlesim", "turtlesim_node", () => import("@bogie/nodes-app/turtlesim/turtlesim-node")),
  node("twist_mux", "twist_mux", () => import("@bogie/nodes-app/control/mux-node")),
  program("xacro", "xacro", () => import("@bogie/nodes-app/description/xacro")),
];

/** Packages of ROS's tutorials, each with the Bogie package that replaces it if no sourced ROS has it. */
export const STAND_INS: ReadonlyMap<string, string> = new Map([
  ["demo_nodes_cpp", "demo_nodes"],
  ["demo_nodes_py", "demo_nodes"],
]);

export interface LaunchFile {
  readonly package: string;
  readonly name: string;
  readonly load: () => Promise<LaunchDescription>;
}

/** What `bogie launch` can start with no file of the user's. */
export const LAUNCH_FILES: readonly LaunchFile[] = [
  {
    package: "sim",
    name: "rover.launch.ts",
    load: async () => (await import("@bogie/sim-app/rover.launch")).ROVER_LAUNCH,
  },
  {
    package: "sim",
    name: "chair.launch.ts",
    load: async () => (await import("@bogie/sim-app/chair.launch")).CHAIR_LAUNCH,
  },
  {
    package: "sim",
    name: "station.launch.ts",
    load: async () => (await import("@bogie/sim-app/station.launch")).STATION_LAUNCH,
  },
  {
    package: "robot",
    name: "bringup.launch.ts",
    load: async () => (await import("@bogie/course-robot-app/bringup.launch")).BRINGUP_LAUNCH,
  },
  {
    package: "robot",
    name: "robot.launch.ts",
    async load() {
      const { defineRobotLaunch } = await import("@bogie/sim-app/robot.launch");
      return defineRobotLaunch(await loadLaunchFile("robot", "bringup.launch.ts"));
    },
  },
  // These are TypeScript too. They end in .py only because the tutorials use those names.
  {
    package: "turtlesim",
    name: "multisim.launch.py",
    load: async () => (await import("@bogie/nodes-app/turtlesim/launch")).MULTISIM,
  },
  {
    package: "turtle_tf2_py",
    name: "turtle_tf2_demo.launch.py",
    load: async () => (await import("@bogie/nodes-app/turtlesim/launch")).TF2_DEMO,
  },
];

/** Lets one app use another's launch file without importing it. */
async function loadLaunchFile(packageName: string, name: string): Promise<LaunchDescription> {
  const file = LAUNCH_FILES.find((row) => row.package === packageName && row.name === name);
  if (!file) throw new Error(`Bogie has no launch file ${name} in the package ${packageName}.`);
  return file.load();
}
