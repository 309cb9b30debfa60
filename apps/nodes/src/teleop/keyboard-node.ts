import { TWIST_KEY_HELP, TwistKeys } from "@bogie/control/teleop";
import { createTwistPublisher, type SendTwist } from "@bogie/node-parts/twist";
import { defineNode, type Main } from "@bogie/service";
import { readKeys } from "@bogie/service/terminal";

const KEY_HELP = [
  ...TWIST_KEY_HELP,
  "q z     both faster, slower     t b  up, down",
  "With Shift, the first three rows go sideways. Any other key stops, and Ctrl-C quits.",
].join("\n");

function describeSpeeds({ speed, turn }: TwistKeys): string {
  return `speed ${speed.toFixed(2)}, turn ${turn.toFixed(2)}`;
}

/** Sends one twist for each key, until the user quits or `signal` aborts. */
async function driveByKeys(keys: TwistKeys, send: SendTwist, signal: AbortSignal): Promise<void> {
  console.log(`${KEY_HELP}\n${describeSpeeds(keys)}`);
  for await (const key of readKeys(signal)) {
    const speedsBefore = describeSpeeds(keys);
    keys.press(key);
    send(keys.twist);
    const speeds = describeSpeeds(keys);
    if (speeds !== speedsBefore) console.log(speeds);
  }
}

export const main: Main = defineNode({
  name: "teleop_twist_keyboard",
  description: "Publishes a cmd_vel for each key that is pressed in this terminal, and a zero at its end.",
  parameters: {
    stamped: { default: false, description: "Publish TwistStamped, not Twist" },
    frame_id: { default: "", description: "The frame of a TwistStamped" },
    speed: { default: 0.5, min: 0, max: 100, description: "Speed at the start, m/s" },
    turn: { default: 1, min: 0, max: 100, description: "Turn rate at the start, rad/s" },
  },
  start({ node, parameters, signal, onShutdown, stop }) {
    const send = createTwistPublisher(node, "cmd_vel", parameters.stamped, parameters.frame_id);
    onShutdown(() => send({}));
    const keys = new TwistKeys(parameters.speed, parameters.turn);
    driveByKeys(keys, send, signal).then(() => stop(), stop);
  },
}).main;
