import type { Context, Node } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { RotateAbsolute } from "@bogie/msgs/turtlesim";
import { type Main, toError } from "@bogie/service";
import { nodeApp, type Running } from "@bogie/service/node-app";
import { readKeys } from "@bogie/service/terminal";

const ARROWS = new Map(Object.entries({ up: [1, 0], down: [-1, 0], left: [0, 1], right: [0, -1] }));
/** Eighths of a turn. The keys lie around f as the headings do. */
const HEADINGS = new Map(Object.entries({ g: 0, t: 1, r: 2, e: 3, d: 4, c: -3, v: -2, b: -1 }));

const HELP = `Arrow keys move the turtle.
g t r e d c v b turn it to the heading that the key has from f, and f cancels that. q quits.`;

function start(_ros: Context, node: Node): Running {
  const linear = node.declareParameter("scale_linear", 2);
  const angular = node.declareParameter("scale_angular", 2);
  const twists = node.createPublisher(Twist, "turtle1/cmd_vel", 1);
  const rotations = node.createActionClient(RotateAbsolute, "turtle1/rotate_absolute");
  let goal: Promise<{ cancel(): Promise<unknown> } | undefined> | undefined;
  const complain = (error: unknown): undefined => void node.logger.error(toError(error).message);

  function onKey(key: string): void {
    const [[ahead, turn = 0] = [], eighths] = [ARROWS.get(key), HEADINGS.get(key)];
    if (ahead !== undefined)
      twists.publish({ linear: { x: ahead * linear.value }, angular: { z: turn * angular.value } });
    if (eighths !== undefined) goal = rotations.sendGoal({ theta: (eighths * Math.PI) / 4 }).catch(complain);
    if (key === "f") void goal?.then((handle) => handle?.cancel()).catch(complain);
  }

  return {
    async run(signal) {
      console.log(HELP);
      for await (const key of readKeys(signal)) {
        if (key === "q") break;
        onKey(key.toLowerCase());
      }
      await goal;
    },
  };
}

export const main: Main = nodeApp("teleop_turtle", start);
