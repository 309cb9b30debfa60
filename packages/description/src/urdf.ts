import { composeTransforms, quaternionFromRpy } from "@bogie/geometry";
import type { Transform, Vector3 } from "@bogie/msgs/geometry_msgs";
import { suggestName } from "@bogie/util/nearest";
import { childrenOf, type Element, required } from "./elements.ts";
import { failAt } from "./errors.ts";

const JOINT_TYPES = ["fixed", "revolute", "continuous", "prismatic", "floating", "planar"] as const;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export interface Mimic {
  readonly joint: string;
  readonly multiplier: number;
  readonly offset: number;
}

type Range = readonly [lower: number, upper: number];

export interface Joint {
  readonly name: string;
  readonly type: (typeof JOINT_TYPES)[number];
  /** It has one position: an angle or a distance. */
  readonly isMovable: boolean;
  readonly parent: string;
  readonly child: string;
  readonly origin: Transform;
  /** Of length 1. */
  readonly axis: Vector3;
  readonly limits: Range | undefined;
  /** The limits, narrowed by those of its safety controller. */
  readonly softLimits: Range | undefined;
  readonly mimic: Mimic | undefined;
  readonly place: string;
}

export interface Robot {
  readonly name: string;
  /** In the file's order. */
  readonly joints: readonly Joint[];
}

function numbers(element: Element | undefined, name: string, fallback: readonly number[]): readonly number[] {
  const text = element?.attributes.get(name);
  if (!element || text === undefined) return fallback;
  const words = text.trim().split(/\s+/);
  if (words.length === fallback.length && words.every((word) => NUMBER.test(word) && Number.isFinite(+word)))
    return words.map(Number);
  const wanted = fallback.length === 1 ? "a number" : `${fallback.length} numbers with spaces between`;
  const hint = /\$[{(]/.test(text) ? ". That is xacro, which must be expanded first" : "";
  return failAt(element, `${name} of <${element.tag}> must be ${wanted}, not ${JSON.stringify(text)}${hint}`);
}

const number = (element: Element | undefined, name: string, fallback: number): number =>
  numbers(element, name, [fallback])[0] ?? fallback;

function readOrigin(origin: Element | undefined): Transform {
  const [x = 0, y = 0, z = 0] = numbers(origin, "xyz", [0, 0, 0]);
  const [roll = 0, pitch = 0, yaw = 0] = numbers(origin, "rpy", [0, 0, 0]);
  return { translation: { x, y, z }, rotation: quaternionFromRpy(roll, pitch, yaw) };
}

function readJoint(element: Element, links: ReadonlyMap<string, Element>): Joint {
  const name = required(element, "name");
  const part = (tag: string): Element | undefined => childrenOf(element, tag)[0];
  const needed = (tag: string): Element => part(tag) ?? failAt(element, `the joint ${name} has no <${tag}>`);
  const link = (tag: string): string => {
    const named = required(needed(tag), "link");
    return links.has(named)
      ? named
      : failAt(needed(tag), `there is no link ${named}.${suggestName(named, links.keys())}`);
  };
  const given = required(element, "type");
  const type =
    JOINT_TYPES.find((known) => known === given) ??
    failAt(element, `a joint's type is one of ${JOINT_TYPES.join(", ")}, not ${JSON.stringify(given)}`);
  const isLimited = type === "revolute" || type === "prismatic";
  const isMovable = isLimited || type === "continuous";
  const [x = 1, y = 0, z = 0] = isMovable ? numbers(part("axis"), "xyz", [1, 0, 0]) : [];
  const length = Math.hypot(x, y, z) || failAt(needed("axis"), `the axis of ${name} has no direction`);
  const [lower = 0, upper = 0] = isLimited
    ? ["lower", "upper"].map((end) => number(needed("limit"), end, 0))
    : [];
  if (lower > upper) failAt(needed("limit"), `the lower limit of ${name} is above its upper one`);
  const soft = (end: string, hard: number): number =>
    Math.min(Math.max(number(part("safety_controller"), `soft_${end}_limit`, hard), lower), upper);
  const mimic = part("mimic");
  return {
    name,
    type,
    isMovable,
    parent: link("parent"),
    child: link("child"),
    origin: readOrigin(part("origin")),
    axis: { x: x / length, y: y / length, z: z / length },
    limits: isLimited ? [lower, upper] : undefined,
    softLimits: isLimited ? [soft("lower", lower), soft("upper", upper)] : undefined,
    mimic: mimic && {
      joint: required(mimic, "joint"),
      multiplier: number(mimic, "multiplier", 1),
      offset: number(mimic, "offset", 0),
    },
    place: element.place,
  };
}

function byName(robot: Element, tag: string): Map<string, Element> {
  const named = new Map<string, Element>();
  for (const element of childrenOf(robot, tag)) {
    const name = required(element, "name") || failAt(element, `<${tag}> has an empty name`);
    const earlier = named.get(name);
    if (earlier) failAt(element, `there is already a ${tag} ${name}, at ${earlier.place}`);
    named.set(name, element);
  }
  return named;
}

/** Refuses a chain that comes back to itself. */
function checkChains(
  joints: readonly Joint[],
  next: (joint: Joint) => Joint | undefined,
  problem: string,
): void {
  const sound = new Set<Joint>();
  for (const start of joints) {
    const chain = new Set<Joint>();
    for (let joint: Joint | undefined = start; joint && !sound.has(joint); joint = next(joint)) {
      if (chain.has(joint)) failAt(joint, `the joint ${joint.name} ${problem}`);
      chain.add(joint);
    }
    for (const joint of chain) sound.add(joint);
  }
}

/** Reads the links and joints, and throws with the line of the first thing that is wrong. */
export function readRobot(root: Element): Robot {
  if (root.tag !== "robot") failAt(root, `its outermost tag is <${root.tag}>, not <robot>`);
  const unexpanded = childrenOf(root).find(({ tag }) => tag.startsWith("xacro:"));
  if (unexpanded) failAt(unexpanded, `<${unexpanded.tag}> is xacro, which must be expanded first`);
  const links = byName(root, "link");
  if (links.size === 0) failAt(root, "the robot has no <link>");
  for (const part of [...links.values()].flatMap((link) => childrenOf(link)))
    readOrigin(childrenOf(part, "origin")[0]);
  const joints = Array.from(byName(root, "joint").values(), (joint) => readJoint(joint, links));

  const above = new Map<string, Joint>();
  for (const joint of joints) {
    const other = above.get(joint.child);
    if (other) failAt(joint, `the link ${joint.child} is already the child of ${other.name}`);
    above.set(joint.child, joint);
  }
  checkChains(joints, ({ parent }) => above.get(parent), "is part of a loop");
  const [first, second] = [...links].filter(([name]) => !above.has(name));
  if (first && second) failAt(second[1], `no joint joins the link ${second[0]} to the tree of ${first[0]}`);

  const named = new Map(joints.map((joint) => [joint.name, joint]));
  const sourceOf = (joint: Joint): Joint | undefined =>
    joint.mimic &&
    (named.get(joint.mimic.joint) ?? failAt(joint, `there is no joint ${joint.mimic.joint} to mimic`));
  checkChains(joints, sourceOf, "mimics itself");
  return { name: required(root, "name"), joints };
}

/** The child's pose in the parent's frame. */
export function jointTransform({ type, origin, axis }: Joint, position: number): Transform {
  const along = (length: number): Vector3 => ({ x: axis.x * length, y: axis.y * length, z: axis.z * length });
  const [distance, angle] = type === "prismatic" ? [position, 0] : [0, position];
  const rotation = { ...along(Math.sin(angle / 2)), w: Math.cos(angle / 2) };
  return composeTransforms(origin, { translation: along(distance), rotation });
}

/** A joint's own position if it is given, or else that which follows from the joint that it mimics. */
export function jointPosition(
  name: string,
  given: ReadonlyMap<string, number>,
  mimics: ReadonlyMap<string, Mimic>,
): number | undefined {
  let [joint, multiplier, offset] = [name, 1, 0];
  for (let steps = 0; steps <= mimics.size; steps++) {
    const [position, mimic] = [given.get(joint), mimics.get(joint)];
    if (position !== undefined) return multiplier * position + offset;
    if (!mimic) break;
    [joint, multiplier, offset] = [
      mimic.joint,
      multiplier * mimic.multiplier,
      offset + multiplier * mimic.offset,
    ];
  }
  return undefined;
}
