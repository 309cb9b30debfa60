import type { Node, Parameter } from "@bogie/core";
import type { PlanarPose } from "@bogie/geometry";
import { Empty } from "@bogie/msgs/std_srvs";
import { Kill, Spawn } from "@bogie/msgs/turtlesim";
import { type DefinedNode, defineNode, type Main, type NodeScope } from "@bogie/service";
import { TICK_MS, WORLD_SIZE } from "@bogie/sim/turtlesim/turtle";
import { messageOf } from "@bogie/util/errors";
import { Canvas } from "./canvas.ts";
import { requireFinite, TurtleServer } from "./turtle-server.ts";

const MAX_TURTLES = 100;
const TICKS_PER_PICTURE = 3;
const CENTRE: PlanarPose = { x: WORLD_SIZE / 2, y: WORLD_SIZE / 2, theta: 0 };

/** Each of these may change while the node runs. */
interface Parameters {
  /** Red, green and blue. */
  readonly background: readonly Parameter<number>[];
  readonly holonomic: Parameter<boolean>;
}

function declareChangeableParameters(node: Node): Parameters {
  const declareColour = (name: string, initial: number, colour: string): Parameter<number> =>
    node.declareParameter(name, initial, {
      type: "integer",
      description: `The background's ${colour}`,
      range: { from: 0, to: 255, step: 1 },
    });
  return {
    background: [
      declareColour("background_r", 69, "red"),
      declareColour("background_g", 86, "green"),
      declareColour("background_b", 255, "blue"),
    ],
    holonomic: node.declareParameter("holonomic", false, { description: "Turtles obey linear.y too" }),
  };
}

function start({ node, parameters: { background, holonomic } }: NodeScope<Parameters>): void {
  const canvas = new Canvas(node);
  const turtles = new Map<string, TurtleServer>();
  let lastTurtleNumber = 0;

  function nextFreeName(): string {
    do lastTurtleNumber++;
    while (turtles.has(`turtle${lastTurtleNumber}`));
    return `turtle${lastTurtleNumber}`;
  }

  function spawn(pose: PlanarPose, requestedName = ""): string {
    if (turtles.has(requestedName)) throw new Error(`A turtle named [${requestedName}] already exists`);
    if (turtles.size >= MAX_TURTLES) throw new Error(`There are already ${MAX_TURTLES} turtles`);
    requireFinite(pose.x, pose.y, pose.theta);
    const name = requestedName === "" ? nextFreeName() : requestedName;
    turtles.set(name, new TurtleServer(node, name, pose, canvas, () => holonomic.value));
    const [x, y, theta] = [pose.x, pose.y, pose.theta].map((value) => value.toFixed(6));
    node.logger.info(`Spawning turtle [${name}] at x=[${x}], y=[${y}], theta=[${theta}]`);
    return name;
  }

  function kill(name: string): void {
    const turtle = turtles.get(name);
    if (!turtle) {
      node.logger.error(`Tried to kill turtle [${name}], which does not exist`);
      return;
    }
    turtle.destroy();
    turtles.delete(name);
  }

  function publishPicture(): void {
    canvas.publishPicture({
      background: background.map(({ value }) => value),
      turtles: Array.from(turtles, ([name, { turtle }]) => ({ name, ...turtle.pose })),
    });
  }

  node.createService(Spawn, "spawn", ({ name, ...pose }) => {
    try {
      return { name: spawn(pose, name) };
    } catch (error) {
      node.logger.error(messageOf(error));
      return {};
    }
  });
  node.createService(Kill, "kill", ({ name }) => {
    kill(name);
    return {};
  });
  node.createService(Empty, "clear", () => {
    canvas.clear();
    return {};
  });
  node.createService(Empty, "reset", () => {
    for (const name of turtles.keys()) kill(name);
    lastTurtleNumber = 0;
    canvas.clear();
    spawn(CENTRE);
    return {};
  });

  node.logger.info(`Starting turtlesim with node name ${node.fullName}. To see it, run: bogie station`);
  spawn(CENTRE);
  let ticks = 0;
  node.createWallTimer(TICK_MS, () => {
    for (const turtle of turtles.values()) turtle.tick();
    if (ticks % TICKS_PER_PICTURE === 0) publishPicture();
    ticks++;
  });
}

export const turtlesimNode: DefinedNode = defineNode({
  name: "turtlesim",
  description: `The turtles of ROS's tutorials. It opens no window: to see them, run bogie station.

Its parameters may change while it runs:
  background_r, _g, _b  The background's red, green and blue (0 to 255; default 69, 86, 255)
  holonomic             Turtles obey linear.y too (default false)`,
  declareMore: ({ node }) => declareChangeableParameters(node),
  parameterMistakes: "warn",
  start,
});

export const main: Main = turtlesimNode.main;
