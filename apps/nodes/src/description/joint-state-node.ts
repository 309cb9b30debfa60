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
import { givenGroups } from "@bogie/node-parts/parameter-groups";
import type { Main } from "@bogie/service";
import { declareFlag, declareNumber, declareText, type Running } from "@bogie/service/node-app";
import { describedApp, loadDescription } from "./description-file.ts";

const ANY: readonly [number, number] = [-1e9, 1e9];

const sliderOf = ({ name }: Joint): string => `zeros.${name}`;

function declareDependents(node: Node): [string, Mimic][] {
  return givenGroups(node, "dependent_joints").map((name) => [
    name,
    {
      joint: declareText(node, `dependent_joints.${name}.parent`, ""),
      multiplier: declareNumber(node, `dependent_joints.${name}.factor`, 1, ANY),
      offset: declareNumber(node, `dependent_joints.${name}.offset`, 0, ANY),
    },
  ]);
}

export function start(node: Node, words: readonly string[]): Running {
  const usesMimics = declareFlag(node, "use_mimic_tags", true);
  const usesSoftLimits = declareFlag(node, "use_smallest_joint_limits", true);
  const [hasPositions, hasVelocities, hasEfforts] = ["positions", "velocities", "efforts"].map((what) =>
    declareFlag(node, `publish_default_${what}`, what === "positions"),
  );
  const dependents = declareDependents(node);
  const sources = node.declareParameter("source_list", [], { type: "string_array", readOnly: true }).value;
  const states = node.createPublisher(JointState, "joint_states");
  /** What the sources have said of the robot's joints. */
  const heard = {
    position: new Map<string, number>(),
    velocity: new Map<string, number>(),
    effort: new Map<string, number>(),
  };
  let joints: readonly Joint[] = [];
  let mimics = new Map<string, Mimic>();

  /** Each free joint is a parameter with its limits, which the station shows as a slider. */
  function declareSlider(joint: Joint): void {
    const [from, to] = (usesSoftLimits ? joint.softLimits : joint.limits) ?? [];
    const range = from === undefined || to === undefined ? undefined : { from, to };
    const rest = range && (range.from > 0 || range.to < 0) ? (range.from + range.to) / 2 : 0;
    const description = joint.type === "prismatic" ? "m" : "rad";
    node.declareParameter(sliderOf(joint), rest, { range, description, dynamicTyping: true });
  }

  function load(robot: Robot): void {
    for (const slider of joints.map(sliderOf)) if (node.hasParameter(slider)) node.undeclareParameter(slider);
    joints = robot.joints.filter(({ isMovable }) => isMovable);
    const tagged = joints.flatMap(({ name, mimic }): [string, Mimic][] =>
      mimic && usesMimics ? [[name, mimic]] : [],
    );
    mimics = new Map([...tagged, ...dependents]);
    for (const values of Object.values(heard)) values.clear();
    for (const joint of joints) if (!mimics.has(joint.name)) declareSlider(joint);
    node.logger.info(
      `Publishing the ${joints.length} moving joints of ${robot.name}. The station's Scene has sliders`,
    );
  }

  function onSource(state: JointState): void {
    for (const { name } of joints) {
      const index = mimics.has(name) ? -1 : state.name.indexOf(name);
      for (const field of ["position", "velocity", "effort"] as const) {
        const value = state[field][index];
        if (value !== undefined) heard[field].set(name, value);
      }
    }
  }

  function publish(): void {
    const name = joints.map((joint) => joint.name);
    const sliders = joints.flatMap((joint): [string, number][] =>
      node.hasParameter(sliderOf(joint))
        ? [[joint.name, Number(node.getParameter(sliderOf(joint)).value)]]
        : [],
    );
    const positions = new Map([...sliders, ...heard.position]);
    const geared = new Map(Array.from(mimics, ([joint, mimic]) => [joint, { ...mimic, offset: 0 }]));
    const column = (isWanted: unknown, values: Map<string, number>, follows: Map<string, Mimic>): number[] =>
      isWanted ? name.map((joint) => jointPosition(joint, values, follows) ?? 0) : [];
    states.publish({
      header: { stamp: node.now() },
      name,
      position: column(hasPositions || heard.position.size, positions, mimics),
      velocity: column(hasVelocities || heard.velocity.size, heard.velocity, geared),
      effort: column(hasEfforts || heard.effort.size, heard.effort, new Map()),
    });
  }

  node.addOnSetParametersCallback((changes) => {
    const bad = changes.find(
      ({ name, value = 0 }) =>
        name.startsWith("zeros.") && typeof value !== "bigint" && !Number.isFinite(value),
    );
    return bad && { successful: false, reason: "a joint's position must be a number" };
  });
  const [path, ...assignments] = words;
  if (path === undefined) {
    node.logger.info("Waiting for the robot_description topic");
    const onText = ({ data }: Text): void => load(readRobot(parseElements(data, "robot_description")));
    node.createSubscription(Text, "robot_description", onText, QoS.latched);
  } else load(readRobot(loadDescription(path, assignments)));
  for (const topic of sources) node.createSubscription(JointState, topic, onSource);
  node.createTimer(
    1000 / declareNumber(node, "rate", 10, [0.01, 1000]),
    () => joints.length > 0 && publish(),
  );
  return {};
}

export const main: Main = describedApp("joint_state_publisher", start);
