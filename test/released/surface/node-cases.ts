// How the recorder starts each node: once plainly, and once for each mode that changes its endpoints or
// parameters. A case is the words after `bogie run`. A record keeps its own cases, so this list may change.
//
// {device} is a path where no device is, {urdf} a robot's description, and {probe_port} a simulator's port.
// A case that starts with {terminal} runs on a pseudo-terminal.

const withParameters = (executable: string, ...parameters: string[]): string =>
  [executable, "--ros-args", ...parameters.map((parameter) => `-p ${parameter}`)].join(" ");

const OLD_LUCI_API = 'api:="1.4"';

/** A LUCI node beside the stand-in and beside a real chair, with each version of LUCI's messages. */
const luciModes = (executable: string): string[] => [
  executable,
  withParameters(executable, "chair:=real"),
  withParameters(executable, OLD_LUCI_API),
  withParameters(executable, "chair:=real", OLD_LUCI_API),
];

const WHEELS = [
  "left_wheel_names:=[left]",
  "right_wheel_names:=[right]",
  "wheel_separation:=0.2",
  "wheel_radius:=0.03",
];
const MUX_INPUT = ["topics.a.topic:=cmd_vel_a", "topics.a.timeout:=0.5", "topics.a.priority:=10"];
const MUX_LOCK = ["locks.b.topic:=lock_b", "locks.b.timeout:=0.0", "locks.b.priority:=20"];

const allTrue = (length: number): string => `[${Array(length).fill(true)}]`;
const ekfInput = (name: string): string[] => [`${name}:=${name}_topic`, `${name}_config:=${allTrue(15)}`];

export const NODE_CASES: readonly string[] = [
  "bag black_box_node",
  "demo_nodes add_two_ints_server",
  "demo_nodes listener",
  "demo_nodes talker",
  withParameters("diff_drive_controller diff_drive_controller", ...WHEELS),
  withParameters("diff_drive_controller diff_drive_controller", ...WHEELS, "publish_limited_velocity:=true"),
  "drive drive_control_node",
  withParameters("drive drive_control_node", "require_operator:=false"),
  withParameters("drive drive_firmware_node", "can:={device}"),
  withParameters("drive drive_odometry_node", "wheelbase:=0.8"),
  withParameters("drive pantilt_control_node", "port:={device}"),
  withParameters("gamepad gamepad_node", "device:={device}"),
  "joint_state_publisher joint_state_publisher",
  withParameters("joint_state_publisher joint_state_publisher {urdf}", "source_list:=[other_joints]"),
  "joint_state_publisher_gui joint_state_publisher_gui {urdf}",
  withParameters("joy joy_node", "device:={device}"),
  "luci luci_camera_info_node",
  ...luciModes("luci luci_cmd_vel_node"),
  withParameters("luci luci_cmd_vel_node", "stamped:=true", "source:=auto"),
  "luci luci_frames_node",
  "luci luci_imu_node",
  "luci luci_odometry_node",
  withParameters("luci luci_odometry_node", "port:={device}"),
  ...luciModes("luci luci_scaling_node"),
  "{terminal} luci luci_teleop_node",
  withParameters("{terminal} luci luci_teleop_node", "chair:=real", OLD_LUCI_API),
  "luci luci_zone_limits_node",
  withParameters("luci luci_zone_limits_node", "chair:=real"),
  withParameters("robot wheel_link", "port:={device}"),
  withParameters("robot_localization ekf_node", ...ekfInput("odom0")),
  withParameters(
    "robot_localization ekf_node",
    ...["imu0", "pose0", "twist0"].flatMap(ekfInput),
    "use_control:=true",
    `control_config:=${allTrue(6)}`,
    "print_diagnostics:=true",
  ),
  "robot_state_publisher robot_state_publisher {urdf}",
  withParameters("rplidar_ros rplidar_composition", "serial_port:={device}"),
  withParameters("rplidar_ros rplidar_node", "serial_port:={device}"),
  "sim chair_sim",
  withParameters("sim chair_sim", OLD_LUCI_API),
  "sim robot_sim",
  withParameters("sim rover_camera", "probe_port:={probe_port}"),
  "station station --port 0",
  "teleop_twist_joy teleop_node",
  withParameters("teleop_twist_joy teleop_node", "publish_stamped_twist:=true"),
  "teleop_twist_keyboard teleop_twist_keyboard",
  withParameters("teleop_twist_keyboard teleop_twist_keyboard", "stamped:=true"),
  "tf2_ros static_transform_publisher 1 2 3 0 0 0 parent child",
  "tf2_ros static_transform_publisher 1 2 3 0 0 0 1 parent child",
  "tf2_ros tf2_echo parent child",
  "tf2_tools view_frames --wait-time 600 --output frames",
  withParameters("turtle_tf2_py turtle_tf2_broadcaster", "turtlename:=turtle1"),
  "turtle_tf2_py turtle_tf2_listener",
  "turtlesim turtle_teleop_key",
  "turtlesim turtlesim_node",
  withParameters("twist_mux twist_mux", ...MUX_INPUT, ...MUX_LOCK),
  withParameters("twist_mux twist_mux", ...MUX_INPUT, "use_stamped:=false"),
];
