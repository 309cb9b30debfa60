/** The names of the robot's nodes, which are also their labels in a launch. */
export const ROBOT_NODES: readonly string[] = [
  "robot_state_publisher",
  "wheel_link",
  "rplidar_node",
  "diff_drive_controller",
  "twist_mux",
  "ekf_filter_node",
];

/** Splits the launch argument `without` into node names. Throws if one of them is not in `known`. */
export function parseOmittedNodes(without: string, known: readonly string[]): string[] {
  const names = without.split(/[\s,]+/).filter((name) => name !== "");
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`without takes ${known.join(", ")}, and not ${JSON.stringify(unknown)}.`);
  return names;
}
