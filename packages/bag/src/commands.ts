// Recognises the topics that can move or stop a machine. The player skips them unless commands are allowed.
import type { Graph } from "@bogie/core";
import type { TopicDescription } from "./topic.ts";

/** Matches the end of a topic's name, so that it applies in every namespace. */
const COMMAND_NAME = new RegExp(
  `(^|/)(${[
    "gamepad_input\\w*",
    "joy",
    "drive_speed_input",
    "drive_steering_input",
    "acknowledge_faults",
    "emergency_stop",
    "\\w*cmd_vel\\w*",
    "pan_?tilt\\w*[_/](input|cmd|command|control)\\w*",
    "drive_(ping|pong|input_copy)",
    // Played statuses would tell control and operators that a stop is latched when it is not.
    "drive_(control|firmware)_status",
    "luci/(remote_joystick|remote_request|joystick_position|joystick_scaling|scaling|override_button_data|drive_mode)",
    // The command inputs of ros2_control and Nav2.
    "\\w+_controller/(commands?|reference|joint_trajectory)",
    "goal_pose",
  ].join("|")})$`,
);

/** Message types that are commands, whatever the topic's name. */
const COMMAND_TYPE =
  /^(msg_srv_interface\/msg\/GamePadInput|luci_messages\w*\/msg\/LuciJoystick\w*|bogie\/Drive(?!ControlTrace)\w+)$/;

/** Whether playing `topic` could move or stop a machine, under its own name or any of `newNames`. */
export function isCommand({ name, typeName }: TopicDescription, ...newNames: string[]): boolean {
  return COMMAND_TYPE.test(typeName) || [name, ...newNames].some((each) => COMMAND_NAME.test(each));
}

/** The start of the name of each node that moves hardware. */
const MOTION_NODE_NAME = /^(drive_control|drive_firmware|pantil|luci_scaling)/;

/** Whether a node that moves hardware subscribes to `name` at present. This catches inputs that were remapped. */
export function hasMotionSubscriber(graph: Graph, name: string): boolean {
  if (name === "/clock" || name === "/parameter_events") return false;
  return graph
    .getEndpoints({ kind: "subscription", name })
    .some(({ node }) => MOTION_NODE_NAME.test(node.name));
}
