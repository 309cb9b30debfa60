import type { Context, Node } from "@bogie/core";
import { type Main, UsageError } from "@bogie/service";
import type { Running } from "@bogie/service/node-app";
import { quaternionFromRpy, StaticTransformBroadcaster } from "@bogie/tf";
import { numberFrom, tool, Words } from "./tool.ts";

const HELP = `Usage: bogie run tf2_ros static_transform_publisher --frame-id PARENT --child-frame-id CHILD
         [--x X --y Y --z Z] [--roll R --pitch P --yaw Y | --qx X --qy Y --qz Z --qw W]
   or: … X Y Z YAW PITCH ROLL PARENT CHILD
   or: … X Y Z QX QY QZ QW PARENT CHILD`;

const ANGLES = ["yaw", "pitch", "roll"];
const QUATERNION = ["qx", "qy", "qz", "qw"];
const FRAMES = ["frame-id", "child-frame-id"];
const FLAGS = Object.fromEntries(
  ["x", "y", "z", ...ANGLES, ...QUATERNION, ...FRAMES].map((name) => [`--${name}`, name]),
);

export function start(ros: Context, node: Node): Running {
  const words = new Words(ros.args, FLAGS);
  const { positional } = words;
  if (![0, 8, 9].includes(positional.length))
    throw new UsageError(`it takes options, or 8 or 9 values.\n${HELP}`);
  const order = ["x", "y", "z", ...(positional.length === 8 ? ANGLES : QUATERNION), ...FRAMES];
  const text = (name: string): string | undefined => words.text(name) ?? positional[order.indexOf(name)];
  const number = (name: string, fallback = "0"): number => numberFrom(text(name) ?? fallback, name);
  const [frame_id, child_frame_id] = FRAMES.map(text);
  if (!frame_id || !child_frame_id) throw new UsageError(`it needs both frames.\n${HELP}`);
  const hasQuaternion = QUATERNION.some(text);
  if (hasQuaternion && ANGLES.some(text)) throw new UsageError("give angles or a quaternion, and not both.");
  const rotation = hasQuaternion
    ? { x: number("qx"), y: number("qy"), z: number("qz"), w: number("qw", "1") }
    : quaternionFromRpy(number("roll"), number("pitch"), number("yaw"));
  const transform = { translation: { x: number("x"), y: number("y"), z: number("z") }, rotation };
  new StaticTransformBroadcaster(node).sendTransform({ header: { frame_id }, child_frame_id, transform });
  node.logger.info(`Publishing the transform from '${frame_id}' to '${child_frame_id}' until stopped`);
  return {};
}

export const main: Main = tool("static_transform_publisher", HELP, start);
