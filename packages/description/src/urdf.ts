// Reads and checks the kinematic tree of a URDF file.

import { clamp, quaternionFromRpy } from "@bogie/geometry";
import type { Transform, Vector3 } from "@bogie/msgs/geometry_msgs";
import { suggestName } from "@bogie/util/nearest";
import { childrenOf, type Element, requiredAttribute } from "./elements.ts";
import { failAt } from "./errors.ts";
import { JOINT_TYPES, type Joint, type Mimic } from "./joint.ts";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export interface Robot {
  readonly name: string;
  /** In the file's order. */
  readonly joints: readonly Joint[];
}

const firstChild = (element: Element, tag: string): Element | undefined => childrenOf(element, tag)[0];

const isFiniteNumber = (word: string): boolean => NUMBER.test(word) && Number.isFinite(Number(word));

/** An attribute that holds as many numbers as `fallback`, which is returned if the attribute is missing. */
function readNumbers(
  element: Element | undefined,
  name: string,
  fallback: readonly number[],
): readonly number[] {
  const text = element?.attributes.get(name);
  if (!element || text === undefined) return fallback;
  const words = text.trim().split(/\s+/);
  if (words.length === fallback.length && words.every(isFiniteNumber)) return words.map(Number);
  const wanted = fallback.length === 1 ? "a number" : `${fallback.length} numbers with spaces between`;
  const hint = /\$[{(]/.test(text) ? ". That is xacro, which must be expanded first" : "";
  return failAt(element, `${name} of <${element.tag}> must be ${wanted}, not ${JSON.stringify(text)}${hint}`);
}

const readNumber = (element: Element | undefined, name: string, fallback: number): number =>
  readNumbers(element, name, [fallback])[0] ?? fallback;

function readOrigin(parent: Element): Transform {
  const origin = firstChild(parent, "origin");
  const [x = 0, y = 0, z = 0] = readNumbers(origin, "xyz", [0, 0, 0]);
  const [roll = 0, pitch = 0, yaw = 0] = readNumbers(origin, "rpy", [0, 0, 0]);
  return { translation: { x, y, z }, rotation: quaternionFromRpy(roll, pitch, yaw) };
}

function requiredChild(joint: Element, tag: string): Element {
  const child = firstChild(joint, tag);
  if (!child) failAt(joint, `the joint ${requiredAttribute(joint, "name")} has no <${tag}>`);
  return child;
}

function readJointType(joint: Element): Joint["type"] {
  const given = requiredAttribute(joint, "type");
  const type = JOINT_TYPES.find((known) => known === given);
  if (!type)
    failAt(joint, `a joint's type is one of ${JOINT_TYPES.join(", ")}, not ${JSON.stringify(given)}`);
  return type;
}

function readAxis(joint: Element, name: string): Vector3 {
  const [x = 1, y = 0, z = 0] = readNumbers(firstChild(joint, "axis"), "xyz", [1, 0, 0]);
  const length = Math.hypot(x, y, z);
  if (length === 0) failAt(requiredChild(joint, "axis"), `the axis of ${name} has no direction`);
  return { x: x / length, y: y / length, z: z / length };
}

function readLimits(joint: Element, name: string): [lower: number, upper: number] {
  const limit = requiredChild(joint, "limit");
  const lower = readNumber(limit, "lower", 0);
  const upper = readNumber(limit, "upper", 0);
  if (lower > upper) failAt(limit, `the lower limit of ${name} is above its upper one`);
  return [lower, upper];
}

function readSoftLimits(joint: Element, [lower, upper]: readonly [number, number]): Joint["softLimits"] {
  const controller = firstChild(joint, "safety_controller");
  return [
    clamp(readNumber(controller, "soft_lower_limit", lower), lower, upper),
    clamp(readNumber(controller, "soft_upper_limit", upper), lower, upper),
  ];
}

function readMimic(joint: Element): Mimic | undefined {
  const mimic = firstChild(joint, "mimic");
  if (!mimic) return undefined;
  return {
    joint: requiredAttribute(mimic, "joint"),
    multiplier: readNumber(mimic, "multiplier", 1),
    offset: readNumber(mimic, "offset", 0),
  };
}

function readLinkName(joint: Element, role: "parent" | "child", links: ReadonlyMap<string, Element>): string {
  const reference = requiredChild(joint, role);
  const link = requiredAttribute(reference, "link");
  if (!links.has(link)) failAt(reference, `there is no link ${link}.${suggestName(link, links.keys())}`);
  return link;
}

function readJoint(element: Element, links: ReadonlyMap<string, Element>): Joint {
  const name = requiredAttribute(element, "name");
  const type = readJointType(element);
  const isLimited = type === "revolute" || type === "prismatic";
  const isMovable = isLimited || type === "continuous";
  const axis = isMovable ? readAxis(element, name) : { x: 1, y: 0, z: 0 };
  const limits = isLimited ? readLimits(element, name) : undefined;
  return {
    name,
    type,
    isMovable,
    parent: readLinkName(element, "parent", links),
    child: readLinkName(element, "child", links),
    origin: readOrigin(element),
    axis,
    limits,
    softLimits: limits && readSoftLimits(element, limits),
    mimic: readMimic(element),
    place: element.place,
  };
}

/** The robot's links or joints. Each must have a name of its own. */
function childrenByName(robot: Element, tag: string): Map<string, Element> {
  const byName = new Map<string, Element>();
  for (const element of childrenOf(robot, tag)) {
    const name = requiredAttribute(element, "name");
    if (name === "") failAt(element, `<${tag}> has an empty name`);
    const earlier = byName.get(name);
    if (earlier) failAt(element, `there is already a ${tag} ${name}, at ${earlier.place}`);
    byName.set(name, element);
  }
  return byName;
}

/** Throws if following `next` from any joint leads round in a circle. */
function checkNoCycle(
  joints: readonly Joint[],
  next: (joint: Joint) => Joint | undefined,
  problem: string,
): void {
  const checked = new Set<Joint>();
  for (const start of joints) {
    const chain = new Set<Joint>();
    for (let joint: Joint | undefined = start; joint && !checked.has(joint); joint = next(joint)) {
      if (chain.has(joint)) failAt(joint, `the joint ${joint.name} ${problem}`);
      chain.add(joint);
    }
    for (const joint of chain) checked.add(joint);
  }
}

/** The joints must join all the links into one tree. */
function checkTree(links: ReadonlyMap<string, Element>, joints: readonly Joint[]): void {
  const jointByChild = new Map<string, Joint>();
  for (const joint of joints) {
    const other = jointByChild.get(joint.child);
    if (other) failAt(joint, `the link ${joint.child} is already the child of ${other.name}`);
    jointByChild.set(joint.child, joint);
  }
  checkNoCycle(joints, ({ parent }) => jointByChild.get(parent), "is part of a loop");
  let root: string | undefined;
  for (const [name, link] of links) {
    if (jointByChild.has(name)) continue;
    if (root !== undefined) failAt(link, `no joint joins the link ${name} to the tree of ${root}`);
    root = name;
  }
}

function checkMimics(joints: readonly Joint[]): void {
  const byName = new Map(joints.map((joint) => [joint.name, joint]));
  const mimickedBy = (joint: Joint): Joint | undefined => {
    if (!joint.mimic) return undefined;
    const mimicked = byName.get(joint.mimic.joint);
    if (!mimicked) failAt(joint, `there is no joint ${joint.mimic.joint} to mimic`);
    return mimicked;
  };
  checkNoCycle(joints, mimickedBy, "mimics itself");
}

/** Reads the links and joints. Throws an error that gives the file and line of the first fault. */
export function readRobot(root: Element): Robot {
  if (root.tag !== "robot") failAt(root, `its outermost tag is <${root.tag}>, not <robot>`);
  const unexpanded = childrenOf(root).find(({ tag }) => tag.startsWith("xacro:"));
  if (unexpanded) failAt(unexpanded, `<${unexpanded.tag}> is xacro, which must be expanded first`);
  const links = childrenByName(root, "link");
  if (links.size === 0) failAt(root, "the robot has no <link>");
  // The origins of a link's visual, collision and inertial parts are read only to check them.
  for (const link of links.values()) for (const part of childrenOf(link)) readOrigin(part);
  const joints = Array.from(childrenByName(root, "joint").values(), (joint) => readJoint(joint, links));
  checkTree(links, joints);
  checkMimics(joints);
  return { name: requiredAttribute(root, "name"), joints };
}
