import { type Node, QoS } from "@bogie/core";
import {
  type Joint,
  jointPosition,
  type Mimic,
  parseElements,
  type Robot,
  readRobot,
} from "@bogie/description";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { String as Text } from "@bogie/msgs/std_msgs";
import { declareGroup, givenGroups } from "@bogie/node-parts/parameter-groups";
import { type DefinedNode, defineNode, type Main, type ParameterValues } from "@bogie/service";
import { refuseArguments } from "@bogie/service/errors";
import {
  createMainWithDescriptionFile,
  DESCRIPTION_FILE_USAGE,
  loadDescription,
} from "./description-file.ts";

const PARAMETERS = {
  rate: { default: 10, min: 0.01, max: 1000, description: "Rate of joint_states, Hz" },
  source_list: {
    default: [],
    type: "string_array",
    description: "JointState topics whose values replace the sliders'",
  },
  use_mimic_tags: { default: true, description: "A joint with a <mimic> tag follows its parent" },
  use_smallest_joint_limits: { default: true, description: "Keep within a joint's soft limits too" },
  publish_default_positions: { default: true, description: "Publish positions even if no source has any" },
  publish_default_velocities: { default: false, description: "Publish velocities even if no source has any" },
  publish_default_efforts: { default: false, description: "Publish efforts even if no source has any" },
} as const;

/** What follows `dependent_joints.NAME.` */
const DEPENDENT_JOINT_PARAMETERS = {
  parent: { default: "", description: "The joint that it follows" },
  factor: { default: 1, min: -1e9, max: 1e9, description: "Multiplies the parent's position" },
  offset: { default: 0, min: -1e9, max: 1e9, description: "Is then added, rad or m" },
} as const;

/** Each free joint's position is the parameter `zeros.JOINT`, which the station shows as a slider. */
const SLIDER_PREFIX = "zeros.";
const STATE_FIELDS = ["position", "velocity", "effort"] as const;

type Mimics = ReadonlyMap<string, Mimic>;

interface Parameters extends ParameterValues<typeof PARAMETERS> {
  readonly dependentJoints: Mimics;
}

const sliderName = ({ name }: Joint): string => SLIDER_PREFIX + name;

function declareDependentJoints(node: Node): Mimics {
  const mimics = new Map<string, Mimic>();
  for (const name of givenGroups(node, "dependent_joints")) {
    const { parent, factor, offset } = declareGroup(
      node,
      `dependent_joints.${name}.`,
      DEPENDENT_JOINT_PARAMETERS,
    );
    mimics.set(name, { joint: parent, multiplier: factor, offset });
  }
  return mimics;
}

/** A slider has a dynamic type so that it takes integers too. So anything else must be refused here. */
function refuseNonNumericSliders(node: Node): void {
  node.addOnSetParametersCallback((changes) => {
    // The value is undefined when a slider is removed.
    const hasBadValue = changes.some(
      ({ name, value = 0 }) =>
        name.startsWith(SLIDER_PREFIX) && typeof value !== "bigint" && !Number.isFinite(value),
    );
    return hasBadValue ? { successful: false, reason: "a joint's position must be a number" } : undefined;
  });
}

function start(node: Node, parameters: Parameters, fileArguments: readonly string[]): void {
  const states = node.createPublisher(JointState, "joint_states");
  /** The latest values from the topics of `source_list`, by joint name. */
  const fromSources = {
    position: new Map<string, number>(),
    velocity: new Map<string, number>(),
    effort: new Map<string, number>(),
  };
  let joints: readonly Joint[] = [];
  let mimics = new Map<string, Mimic>();

  function declareSlider(joint: Joint): void {
    const limits = parameters.use_smallest_joint_limits ? joint.softLimits : joint.limits;
    const range = limits && { from: limits[0], to: limits[1] };
    const excludesZero = range !== undefined && (range.from > 0 || range.to < 0);
    const initial = excludesZero ? (range.from + range.to) / 2 : 0;
    const unit = joint.type === "prismatic" ? "m" : "rad";
    node.declareParameter(sliderName(joint), initial, { range, description: unit, dynamicTyping: true });
  }

  function loadRobot(robot: Robot): void {
    for (const slider of joints.map(sliderName)) {
      if (node.hasParameter(slider)) node.undeclareParameter(slider);
    }
    joints = robot.joints.filter(({ isMovable }) => isMovable);
    mimics = new Map();
    for (const { name, mimic } of joints) {
      if (mimic && parameters.use_mimic_tags) mimics.set(name, mimic);
    }
    for (const [name, mimic] of parameters.dependentJoints) mimics.set(name, mimic);
    for (const field of STATE_FIELDS) fromSources[field].clear();
    for (const joint of joints) {
      if (!mimics.has(joint.name)) declareSlider(joint);
    }
    node.logger.info(
      `Publishing the ${joints.length} moving joints of ${robot.name}. The station's Scene has sliders`,
    );
  }

  function onSource(state: JointState): void {
    for (const { name } of joints) {
      if (mimics.has(name)) continue;
      const index = state.name.indexOf(name);
      for (const field of STATE_FIELDS) {
        const value = state[field][index];
        if (value !== undefined) fromSources[field].set(name, value);
      }
    }
  }

  function readSliders(): Map<string, number> {
    const positions = new Map<string, number>();
    for (const joint of joints) {
      const slider = sliderName(joint);
      if (node.hasParameter(slider)) positions.set(joint.name, Number(node.getParameter(slider).value));
    }
    return positions;
  }

  /** One value for each joint. A joint in `followers` gets its value from its parent's. */
  function valuesInJointOrder(known: ReadonlyMap<string, number>, followers: Mimics): number[] {
    return joints.map(({ name }) => jointPosition(name, known, followers) ?? 0);
  }

  function publish(): void {
    if (joints.length === 0) return;
    const { position, velocity, effort } = fromSources;
    const hasPositions = parameters.publish_default_positions || position.size > 0;
    const hasVelocities = parameters.publish_default_velocities || velocity.size > 0;
    const hasEfforts = parameters.publish_default_efforts || effort.size > 0;
    const positions = new Map([...readSliders(), ...position]);
    // A mimic's multiplier applies to its velocity too, but its offset does not.
    const velocityMimics = new Map(Array.from(mimics, ([name, mimic]) => [name, { ...mimic, offset: 0 }]));
    states.publish({
      header: { stamp: node.now() },
      name: joints.map(({ name }) => name),
      position: hasPositions ? valuesInJointOrder(positions, mimics) : [],
      velocity: hasVelocities ? valuesInJointOrder(velocity, velocityMimics) : [],
      effort: hasEfforts ? valuesInJointOrder(effort, new Map()) : [],
    });
  }

  refuseNonNumericSliders(node);
  const [path, ...assignments] = fileArguments;
  if (path === undefined) {
    node.logger.info("Waiting for the robot_description topic");
    const onUrdf = ({ data }: Text): void => loadRobot(readRobot(parseElements(data, "robot_description")));
    node.createSubscription(Text, "robot_description", onUrdf, QoS.latched);
  } else {
    loadRobot(readRobot(loadDescription(path, assignments)));
  }
  for (const topic of parameters.source_list) node.createSubscription(JointState, topic, onSource);
  node.createTimer(1000 / parameters.rate, publish);
}

/** `fileArguments` is a URDF or xacro file with its arguments, or is empty. */
export function defineJointStateNode(fileArguments: readonly string[]): DefinedNode {
  return defineNode({
    name: "joint_state_publisher",
    usage: DESCRIPTION_FILE_USAGE,
    description: `Publishes joint_states for the moving joints of a URDF or xacro FILE, or else of the topic robot_description.
Each free joint's position is the parameter zeros.JOINT (rad or m), which may change. The station shows it as a slider.
dependent_joints.JOINT.parent, .factor and .offset make one joint follow another.`,
    parameters: PARAMETERS,
    declareMore: ({ node }) => ({ dependentJoints: declareDependentJoints(node) }),
    parameterMistakes: "warn",
    start({ ros, node, parameters }) {
      // The file and its arguments stand before `--ros-args`, so a word that ROS has left over is a mistake.
      refuseArguments(ros.args);
      start(node, parameters, fileArguments);
    },
  });
}

export const main: Main = createMainWithDescriptionFile(defineJointStateNode);
