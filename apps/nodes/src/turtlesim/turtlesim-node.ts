import type { Context, Node } from "@bogie/core";
import type { PlanarPose } from "@bogie/geometry";
import { Empty } from "@bogie/msgs/std_srvs";
import { Kill, Spawn } from "@bogie/msgs/turtlesim";
import { type Main, toError } from "@bogie/service";
import { nodeApp, type Running } from "@bogie/service/node-app";
import { TICK_MS, WORLD_SIZE } from "@bogie/sim/turtlesim/turtle";
import { requireFinite, ServedTurtle } from "./served-turtle.ts";
import { Sheet } from "./sheet.ts";

const MAX_TURTLES = 100;
const TICKS_PER_PICTURE = 3;
const CENTRE: PlanarPose = { x: WORLD_SIZE / 2, y: WORLD_SIZE / 2, theta: 0 };

export function start(_ros: Context, node: Node): Running {
  const background = Object.entries({ r: 69, g: 86, b: 255 }).map(([channel, value]) =>
    node.declareParameter(`background_${channel}`, value, {
      type: "integer",
      range: { from: 0, to: 255, step: 1 },
    }),
  );
  const holonomic = node.declareParameter("holonomic", false, { description: "Turtles obey linear.y too" });
  const sheet = new Sheet(node);
  const turtles = new Map<string, ServedTurtle>();
  let count = 0;

  function spawn(pose: PlanarPose, wanted = ""): string {
    if (turtles.has(wanted)) throw new Error(`A turtle named [${wanted}] already exists`);
    if (turtles.size >= MAX_TURTLES) throw new Error(`There are already ${MAX_TURTLES} turtles`);
    requireFinite(pose.x, pose.y, pose.theta);
    let name = wanted;
    while (name === "" || turtles.has(name)) name = `turtle${++count}`;
    turtles.set(name, new ServedTurtle(node, name, pose, sheet, () => holonomic.value));
    const [x, y, theta] = [pose.x, pose.y, pose.theta].map((value) => value.toFixed(6));
    node.logger.info(`Spawning turtle [${name}] at x=[${x}], y=[${y}], theta=[${theta}]`);
    return name;
  }

  function kill(name: string): void {
    turtles.get(name)?.destroy();
    if (!turtles.delete(name)) node.logger.error(`Tried to kill turtle [${name}], which does not exist`);
  }

  node.createService(Spawn, "spawn", ({ name, ...pose }) => {
    try {
      return { name: spawn(pose, name) };
    } catch (error) {
      node.logger.error(toError(error).message);
      return {};
    }
  });
  node.createService(Kill, "kill", ({ name }) => {
    kill(name);
    return {};
  });
  node.createService(Empty, "clear", () => {
    sheet.clear();
    return {};
  });
  node.createService(Empty, "reset", () => {
    for (const name of turtles.keys()) kill(name);
    count = 0;
    sheet.clear();
    spawn(CENTRE);
    return {};
  });

  node.logger.info(`Starting turtlesim with node name ${node.fullName}. To see it, run: bogie station`);
  spawn(CENTRE);
  let ticks = 0;
  node.createWallTimer(TICK_MS, () => {
    for (const turtle of turtles.values()) turtle.tick();
    if (ticks++ % TICKS_PER_PICTURE !== 0) return;
    sheet.show({
      background: background.map(({ value }) => value),
      turtles: Array.from(turtles, ([name, { turtle }]) => ({ name, ...turtle.pose })),
    });
  });
  return {};
}

export const main: Main = nodeApp("turtlesim", start);
