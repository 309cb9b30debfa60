import type { Parameter } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { RotateAbsolute } from "@bogie/msgs/turtlesim";
import { defineNode, type Main, type NodeScope } from "@bogie/service";
import { readKeys } from "@bogie/service/terminal";
import { messageOf } from "@bogie/util/errors";

const ARROW_KEYS = new Map([
  ["up", { ahead: 1, turn: 0 }],
  ["down", { ahead: -1, turn: 0 }],
  ["left", { ahead: 0, turn: 1 }],
  ["right", { ahead: 0, turn: -1 }],
]);
/** Headings in eighths of a turn. On a QWERTY keyboard, each key lies in that direction from f. */
const HEADING_KEYS = new Map(Object.entries({ g: 0, t: 1, r: 2, e: 3, d: 4, c: -3, v: -2, b: -1 }));

const KEY_HELP = `Arrow keys move the turtle.
g t r e d c v b turn it to the heading that the key has from f, and f cancels that. q quits.`;

interface Parameters {
  readonly linearScale: Parameter<number>;
  readonly angularScale: Parameter<number>;
}

interface SentGoal {
  cancel(): Promise<unknown>;
}

function start({ node, parameters, signal, stop }: NodeScope<Parameters>): void {
  const { linearScale, angularScale } = parameters;
  const twists = node.createPublisher(Twist, "turtle1/cmd_vel", 1);
  const rotations = node.createActionClient(RotateAbsolute, "turtle1/rotate_absolute");
  /** Resolves once the server has answered the latest goal, to undefined if sending it failed. */
  let latestGoal: Promise<SentGoal | undefined> | undefined;

  function logError(error: unknown): undefined {
    node.logger.error(messageOf(error));
  }

  async function cancelRotation(): Promise<void> {
    const goal = await latestGoal;
    await goal?.cancel();
  }

  function onKey(key: string): void {
    const arrow = ARROW_KEYS.get(key);
    const eighths = HEADING_KEYS.get(key);
    if (arrow) {
      twists.publish({
        linear: { x: arrow.ahead * linearScale.value },
        angular: { z: arrow.turn * angularScale.value },
      });
    } else if (eighths !== undefined) {
      latestGoal = rotations.sendGoal({ theta: (eighths * Math.PI) / 4 }).catch(logError);
    } else if (key === "f") {
      cancelRotation().catch(logError);
    }
  }

  async function readUntilQuit(): Promise<void> {
    console.log(KEY_HELP);
    for await (const key of readKeys(signal)) {
      if (key === "q") break;
      onKey(key.toLowerCase());
    }
    // Keys from a pipe end at once, and the last goal must still get out.
    await latestGoal;
  }

  readUntilQuit().then(() => stop(), stop);
}

export const main: Main = defineNode({
  name: "teleop_turtle",
  description: `Steers turtle1 from this terminal. ${KEY_HELP}

Its parameters may change while it runs:
  scale_linear   Speed of an arrow key, units/s (default 2)
  scale_angular  Turn rate of an arrow key, rad/s (default 2)`,
  declareMore: ({ node }) => ({
    linearScale: node.declareParameter("scale_linear", 2, { description: "Speed of an arrow key, units/s" }),
    angularScale: node.declareParameter("scale_angular", 2, {
      description: "Turn rate of an arrow key, rad/s",
    }),
  }),
  parameterMistakes: "warn",
  start,
}).main;
