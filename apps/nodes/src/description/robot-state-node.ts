import { type Node, type Parameter, QoS, Time, type TimeFields } from "@bogie/core";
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
import { warnThrottled } from "@bogie/node-parts/logging";
import { type DefinedNode, defineNode, type Main, type NodeScope, UsageError } from "@bogie/service";
import { refuseArguments } from "@bogie/service/errors";
import { StaticTransformBroadcaster, TransformBroadcaster } from "@bogie/tf";
import {
  createMainWithDescriptionFile,
  DESCRIPTION_FILE_USAGE,
  loadDescription,
} from "./description-file.ts";

/** The name of both the parameter and the topic. */
const ROBOT_DESCRIPTION = "robot_description";
/** This part of the publishing period is enough. Otherwise jitter in states at just that rate would halve it. */
const MIN_PERIOD_FRACTION = 0.9;

/** Each of these may change while the node runs. */
interface Parameters {
  readonly publishFrequency: Parameter<number>;
  readonly ignoresStamps: Parameter<boolean>;
  readonly framePrefix: Parameter<string>;
  readonly urdf: Parameter<string>;
}

function readJoints(urdf: string): readonly Joint[] {
  return readRobot(parseElements(urdf, ROBOT_DESCRIPTION)).joints;
}

/** Empty if no file was given. */
function loadUrdf([path, ...assignments]: readonly string[]): string {
  if (path === undefined) return "";
  const root = loadDescription(path, assignments);
  // Checked before it becomes text, so that an error names the line in the user's own file.
  readRobot(root);
  return formatXml(root);
}

function declareChangeableParameters(node: Node, fileArguments: readonly string[]): Parameters {
  const publishFrequency = node.declareParameter("publish_frequency", 20, {
    description: "Highest rate of a moving joint's transform, Hz",
    range: { from: 0.001, to: 1000 },
  });
  const ignoresStamps = node.declareParameter("ignore_timestamp", false, {
    description: "Broadcast every joint state, whatever publish_frequency is",
  });
  const framePrefix = node.declareParameter("frame_prefix", "", {
    description: "Goes before each frame's name",
  });
  // The callback throws to refuse a description. It also checks the first one, which is declared below.
  node.addOnSetParametersCallback((changes) => {
    const text = changes.find(({ name }) => name === ROBOT_DESCRIPTION)?.value;
    if (text === "")
      throw new UsageError("give a URDF or xacro file as an argument, or the URDF's text here");
    if (typeof text === "string") readJoints(text);
    return undefined;
  });
  const urdf = node.declareParameter(ROBOT_DESCRIPTION, loadUrdf(fileArguments), {
    description: "The robot, as the text of a URDF",
  });
  return { publishFrequency, ignoresStamps, framePrefix, urdf };
}

function start({ node, parameters }: NodeScope<Parameters>): void {
  const { publishFrequency, ignoresStamps, framePrefix, urdf } = parameters;
  const descriptions = node.createPublisher(Text, ROBOT_DESCRIPTION, QoS.latched);
  const broadcaster = new TransformBroadcaster(node);
  let staticBroadcaster: StaticTransformBroadcaster | undefined;
  let joints: readonly Joint[] = [];
  const mimics = new Map<string, Mimic>();
  const lastSentAt = new Map<Joint, Time>();

  const transformOf = (joint: Joint, position: number, stamp: TimeFields): TransformStamped => ({
    header: { stamp, frame_id: framePrefix.value + joint.parent },
    child_frame_id: framePrefix.value + joint.child,
    transform: jointTransform(joint, position),
  });

  function loadRobot(): void {
    joints = readJoints(urdf.value);
    mimics.clear();
    for (const { name, mimic } of joints) {
      if (mimic) mimics.set(name, mimic);
    }
    lastSentAt.clear();
    descriptions.publish({ data: urdf.value });
    // A static broadcaster keeps all that it has sent. It is replaced so that late listeners get no link of the old robot.
    staticBroadcaster?.destroy();
    staticBroadcaster = new StaticTransformBroadcaster(node);
    const fixedJoints = joints.filter(({ type }) => type === "fixed");
    staticBroadcaster.sendTransform(fixedJoints.map((joint) => transformOf(joint, 0, node.now())));
    node.logger.info(`Robot initialized, with ${joints.length} joints`);
  }

  function isDue(joint: Joint, stamp: Time): boolean {
    const sentAt = lastSentAt.get(joint);
    if (!sentAt || ignoresStamps.value) return true;
    const elapsedMs = stamp.msSince(sentAt);
    return elapsedMs < 0 || elapsedMs >= (MIN_PERIOD_FRACTION * 1000) / publishFrequency.value;
  }

  function onJointState(state: JointState): void {
    if (state.name.length !== state.position.length) {
      warnThrottled(node, "Ignored joint states whose names and positions differ in number");
      return;
    }
    const given = new Map(state.name.map((name, index) => [name, state.position[index] ?? 0]));
    const known: { joint: Joint; position: number }[] = [];
    for (const joint of joints) {
      const position = jointPosition(joint.name, given, mimics) ?? Number.NaN;
      if (joint.isMovable && Number.isFinite(position)) known.push({ joint, position });
    }
    const stamp = Time.fromMsg(state.header.stamp);
    if (!known.some(({ joint }) => isDue(joint, stamp))) return;
    for (const { joint } of known) lastSentAt.set(joint, stamp);
    broadcaster.sendTransform(known.map(({ joint, position }) => transformOf(joint, position, stamp)));
  }

  loadRobot();
  node.addPostSetParametersCallback((changes) => {
    if (changes.some(({ name }) => name === ROBOT_DESCRIPTION || name === "frame_prefix")) loadRobot();
  });
  node.createSubscription(JointState, "joint_states", onJointState, QoS.sensorData);
}

/** `fileArguments` is a URDF or xacro file with its arguments, or is empty. */
export function defineRobotStateNode(fileArguments: readonly string[]): DefinedNode {
  return defineNode({
    name: "robot_state_publisher",
    usage: DESCRIPTION_FILE_USAGE,
    description: `Turns joint_states into the transforms of a URDF or xacro FILE, and publishes robot_description.

Its parameters may change while it runs:
  robot_description  The text of a URDF, in place of FILE
  publish_frequency  Highest rate of a moving joint's transform, Hz (0.001 to 1000; default 20)
  ignore_timestamp   Broadcast every joint state, whatever publish_frequency is (default false)
  frame_prefix       Goes before each frame's name (default "")`,
    declareMore({ ros, node }) {
      // The file and its arguments stand before `--ros-args`, so a word that ROS has left over is a mistake.
      refuseArguments(ros.args);
      return declareChangeableParameters(node, fileArguments);
    },
    parameterMistakes: "warn",
    start,
  });
}

export const main: Main = createMainWithDescriptionFile(defineRobotStateNode);
