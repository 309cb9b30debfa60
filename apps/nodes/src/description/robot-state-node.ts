import { type Node, QoS, Time, type TimeFields } from "@bogie/core";
import {
  formatXml,
  type Joint,
  jointPosition,
  jointTransform,
  type Mimic,
  parseElements,
  readRobot,
} from "@bogie/description";
import type { TransformStamped } from "@bogie/msgs/geometry_msgs";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { String as Text } from "@bogie/msgs/std_msgs";
import { signalReady } from "@bogie/process/ready";
import { type Main, UsageError } from "@bogie/service";
import { type Running, warnRarely } from "@bogie/service/node-app";
import { StaticTransformBroadcaster, TransformBroadcaster } from "@bogie/tf";
import { describedApp, loadDescription } from "./description-file.ts";

const DESCRIPTION = "robot_description";
/** So that states which come at just the set rate are not halved by jitter. */
const PERIOD_SLACK = 0.9;

const jointsIn = (urdf: string): readonly Joint[] => readRobot(parseElements(urdf, DESCRIPTION)).joints;

/** Checked here, where the tags still know their lines. */
function descriptionFrom([path, ...assignments]: readonly string[]): string {
  if (path === undefined) return "";
  const root = loadDescription(path, assignments);
  readRobot(root);
  return formatXml(root);
}

export function start(node: Node, words: readonly string[]): Running {
  const frequency = node.declareParameter("publish_frequency", 20, { range: { from: 0.001, to: 1000 } });
  const ignoresStamps = node.declareParameter("ignore_timestamp", false);
  const prefix = node.declareParameter("frame_prefix", "");
  node.addOnSetParametersCallback((changes) => {
    const urdf = changes.find(({ name }) => name === DESCRIPTION)?.value;
    if (urdf === "")
      throw new UsageError("give a URDF or xacro file as an argument, or the URDF's text here");
    if (typeof urdf === "string") jointsIn(urdf);
    return undefined;
  });
  const description = node.declareParameter(DESCRIPTION, descriptionFrom(words));
  const descriptions = node.createPublisher(Text, DESCRIPTION, QoS.latched);
  const moving = new TransformBroadcaster(node);
  let fixed: StaticTransformBroadcaster | undefined;
  let joints: readonly Joint[] = [];
  let mimics = new Map<string, Mimic>();
  const sentAt = new Map<Joint, Time>();

  const stamped = (joint: Joint, position: number, stamp: TimeFields): TransformStamped => ({
    header: { stamp, frame_id: prefix.value + joint.parent },
    child_frame_id: prefix.value + joint.child,
    transform: jointTransform(joint, position),
  });

  function load(): void {
    joints = jointsIn(description.value);
    mimics = new Map(joints.flatMap(({ name, mimic }) => (mimic ? [[name, mimic]] : [])));
    sentAt.clear();
    descriptions.publish({ data: description.value });
    // A new one, so that listeners who join later get no link of the old robot.
    fixed?.destroy();
    fixed = new StaticTransformBroadcaster(node);
    fixed.sendTransform(
      joints.filter(({ type }) => type === "fixed").map((joint) => stamped(joint, 0, node.now())),
    );
    node.logger.info(`Robot initialized, with ${joints.length} joints`);
    signalReady();
  }

  function onState({ header, name, position }: JointState): void {
    if (name.length !== position.length) {
      warnRarely(node, "Ignored joint states whose names and positions differ in number");
      return;
    }
    const given = new Map(name.map((joint, index) => [joint, position[index] ?? 0]));
    const placed = joints.flatMap((joint) => {
      const at = jointPosition(joint.name, given, mimics) ?? Number.NaN;
      return joint.isMovable && Number.isFinite(at) ? { joint, at } : [];
    });
    const stamp = Time.fromMsg(header.stamp);
    const isDue = ({ joint }: { joint: Joint }): boolean => {
      const last = sentAt.get(joint);
      const passedMs = last ? stamp.msSince(last) : Infinity;
      return ignoresStamps.value || passedMs < 0 || passedMs >= (PERIOD_SLACK * 1000) / frequency.value;
    };
    if (!placed.some(isDue)) return;
    for (const { joint } of placed) sentAt.set(joint, stamp);
    moving.sendTransform(placed.map(({ joint, at }) => stamped(joint, at, stamp)));
  }

  load();
  node.addPostSetParametersCallback((changes) => {
    if (changes.some(({ name }) => name === DESCRIPTION || name === "frame_prefix")) load();
  });
  node.createSubscription(JointState, "joint_states", onState, QoS.sensorData);
  return {};
}

export const main: Main = describedApp("robot_state_publisher", start);
