import { TWIST_KEY_HELP, TwistKeys } from "@bogie/control/teleop";
import type { Context, Node } from "@bogie/core";
import { createTwistPublisher } from "@bogie/node-parts/twist";
import { type Main, refuseUnknownParameters } from "@bogie/service";
import { declareFlag, declareNumber, declareText, nodeApp, type Running } from "@bogie/service/node-app";
import { readKeys } from "@bogie/service/terminal";

const HELP = [
  ...TWIST_KEY_HELP,
  "q z     both faster, slower     t b  up, down",
  "With Shift, the first three rows go sideways. Any other key stops, and Ctrl-C quits.",
].join("\n");

function start(ros: Context, node: Node): Running {
  const isStamped = declareFlag(node, "stamped", false);
  const send = createTwistPublisher(node, "cmd_vel", isStamped, declareText(node, "frame_id", ""));
  const keys = new TwistKeys(
    declareNumber(node, "speed", 0.5, [0, 100]),
    declareNumber(node, "turn", 1, [0, 100]),
  );
  refuseUnknownParameters(ros);
  const speeds = (): string => `speed ${keys.speed.toFixed(2)}, turn ${keys.turn.toFixed(2)}`;
  return {
    async run(signal) {
      console.log(`${HELP}\n${speeds()}`);
      for await (const key of readKeys(signal)) {
        const before = speeds();
        keys.press(key);
        send(keys.twist);
        if (speeds() !== before) console.log(speeds());
      }
    },
    stop: () => send({}),
  };
}

export const main: Main = nodeApp("teleop_twist_keyboard", start);
