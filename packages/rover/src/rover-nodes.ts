/** The rover's nodes, which may share a parameter file. It includes the names in the original launch files. */
export const ROVER_NODES: readonly string[] = [
  "drive_control_node",
  "drive_control",
  "drive_firmware_node",
  "drive_firmware",
  "drive_odometry_node",
  "pantilt_node",
  "pantilit_control",
  "luci_scaling_node",
  "gamepad_node",
  "gamepad_process_node",
  "black_box_node",
];
