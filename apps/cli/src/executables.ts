import type { LaunchDescription } from "@bogie/launch/description";
import type { Main } from "@bogie/service";

export interface Executable {
  readonly package: string;
  readonly name: string;
  /** It has no use for the `--ros-args` that a launch file gives every node, so they are dropped. */
  readonly isNoNode?: true;
  /** Lazy, so that a process loads only its own app. */
  readonly load: () => Promise<{ main: Main }>;
}

export const ROUTER: Executable = {
  package: "rmw_zenoh_cpp",
  name: "rmw_zenohd",
  isNoNode: true,
  load: () => import("@bogie/router-app/zenoh"),
};

export const loadDemo: Executable["load"] = () => import("@bogie/demo-app");

export const loadNetworkCheck: Executable["load"] = () => import("@bogie/router-app/doctor");

export const loadWheelCheck: Executable["load"] = () => import("@bogie/rover-app/wheel-check");

export const loadKeys: Executable["load"] = () => import("@bogie/router-app/keys");

export const loadLink: Executable["load"] = () => import("@bogie/router-app/link");

export const loadNative: Executable["load"] = () => import("@bogie/router-app/native");

export const loadStation: Executable["load"] = () => import("@bogie/station-app");

export const loadFoxglove: Executable["load"] = () => import("@bogie/station-app/foxglove");

const demoNodes = () => import("@bogie/nodes-app/demo-nodes");

/** What `bogie run` can start. This file is the only place where one app reaches another. */
export const EXECUTABLES: readonly Executable[] = [
  // One row for each app.
  ROUTER,
  { package: "bag", name: "black_box_node", load: () => import("@bogie/rover-app/black-box") },
  {
    package: "demo_nodes",
    name: "add_two_ints_server",
    load: async () => (await demoNodes()).addTwoIntsServer,
  },
  { package: "demo_nodes", name: "listener", load: async () => (await demoNodes()).listener },
  { package: "demo_nodes", name: "talker", load: async () => (await demoNodes()).talker },
  { package: "drive", name: "drive_control_node", load: () => import("@bogie/rover-app/control") },
  { package: "drive", name: "drive_firmware_node", load: () => import("@bogie/rover-app/firmware") },
  { package: "drive", name: "pantilt_control_node", load: () => import("@bogie/rover-app/pantilt") },
  { package: "gamepad", name: "gamepad_node", load: () => import("@bogie/rover-app/gamepad") },
  { package: "luci", name: "luci_scaling_node", load: () => import("@bogie/chair-app/scaling") },
  { package: "luci", name: "luci_camera_info_node", load: () => import("@bogie/chair-app/camera-info-node") },
  { package: "luci", name: "luci_cmd_vel_node", load: () => import("@bogie/chair-app/cmd-vel-node") },
  { package: "luci", name: "luci_frames_node", load: () => import("@bogie/chair-app/frames-node") },
  { package: "luci", name: "luci_imu_node", load: () => import("@bogie/chair-app/imu-node") },
  { package: "luci", name: "luci_odometry_node", load: () => import("@bogie/chair-app/odometry-node") },
  { package: "luci", name: "luci_teleop_node", load: () => import("@bogie/chair-app/teleop-node") },
  { package: "luci", name: "luci_zone_limits_node", load: () => import("@bogie/chair-app/zone-limits-node") },
  { package: "sim", name: "chair_sim", load: () => import("@bogie/sim-app/chair") },
  { package: "sim", name: "rover_camera", load: () => import("@bogie/sim-app/rover/camera-node") },
  { package: "sim", name: "rover_sim", isNoNode: true, load: () => import("@bogie/sim-app/rover") },
  { package: "station", name: "foxglove", load: loadFoxglove },
  { package: "station", name: "station", load: loadStation },
  { package: "sim", name: "robot_sim", load: () => import("@bogie/sim-app/course-robot/robot-node") },
  { package: "drive", name: "drive_odometry_node", load: () => import("@bogie/rover-app/odometry") },
  { package: "robot", name: "wheel_link", load: () => import("@bogie/course-robot-app/wheel-link-node") },
  // The twins of stock nodes, under their names.
  {
    package: "diff_drive_controller",
    name: "diff_drive_controller",
    load: () => import("@bogie/nodes-app/control/controller-node"),
  },
  {
    package: "joint_state_publisher",
    name: "joint_state_publisher",
    load: () => import("@bogie/nodes-app/description/joint-state-node"),
  },
  { package: "joy", name: "joy_node", load: () => import("@bogie/nodes-app/teleop/joy-node") },
  {
    package: "robot_localization",
    name: "ekf_node",
    load: () => import("@bogie/navigation-app/ekf/ekf-node"),
  },
  {
    package: "robot_state_publisher",
    name: "robot_state_publisher",
    load: () => import("@bogie/nodes-app/description/robot-state-node"),
  },
  {
    package: "rplidar_ros",
    name: "rplidar_composition",
    load: () => import("@bogie/nodes-app/lidar/rplidar-node"),
  },
  { package: "rplidar_ros", name: "rplidar_node", load: () => import("@bogie/nodes-app/lidar/rplidar-node") },
  {
    package: "teleop_twist_joy",
    name: "teleop_node",
    load: () => import("@bogie/nodes-app/teleop/joy-teleop-node"),
  },
  {
    package: "teleop_twist_keyboard",
    name: "teleop_twist_keyboard",
    load: () => import("@bogie/nodes-app/teleop/keyboard-node"),
  },
  {
    package: "tf2_ros",
    name: "static_transform_publisher",
    load: () => import("@bogie/nodes-app/tf/static-publisher"),
  },
  { package: "tf2_ros", name: "tf2_echo", load: () => import("@bogie/nodes-app/tf/echo") },
  { package: "tf2_tools", name: "view_frames", load: () => import("@bogie/nodes-app/tf/view-frames") },
  {
    package: "turtle_tf2_py",
    name: "turtle_tf2_broadcaster",
    load: () => import("@bogie/nodes-app/turtlesim/broadcaster-node"),
  },
  {
    package: "turtle_tf2_py",
    name: "turtle_tf2_listener",
    load: () => import("@bogie/nodes-app/turtlesim/listener-node"),
  },
  {
    package: "turtlesim",
    name: "turtle_teleop_key",
    load: () => import("@bogie/nodes-app/turtlesim/teleop-node"),
  },
  {
    package: "turtlesim",
    name: "turtlesim_node",
    load: () => import("@bogie/nodes-app/turtlesim/turtlesim-node"),
  },
  { package: "twist_mux", name: "twist_mux", load: () => import("@bogie/nodes-app/control/mux-node") },
  {
    package: "xacro",
    name: "xacro",
    isNoNode: true,
    load: () => import("@bogie/nodes-app/description/xacro"),
  },
  {
    package: "joint_state_publisher_gui",
    name: "joint_state_publisher_gui",
    load: () => import("@bogie/nodes-app/description/joint-state-node"),
  },
];

/** Packages of ROS's tutorials, and the one of Bogie's that answers to each where no ROS has it. */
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
    load: async () => (await import("@bogie/demo-app")).ROVER_LAUNCH,
  },
  {
    package: "robot",
    name: "robot.launch.ts",
    load: async () => (await import("@bogie/demo-app")).ROBOT_LAUNCH,
  },
  // No Python is read: these have the names that the tutorials give.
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
