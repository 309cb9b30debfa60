// The operator, in its own process so that a fault can kill it. Each line on stdin is an order in JSON. The reply
// is "done" and the time at which the operator last sent a message.
import { createInterface } from "node:readline";
import { init } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { createOperator } from "@bogie/operator";
import { now } from "./clock.ts";

const ros = await init({ args: [] });
const node = ros.createNode("operator");
const operator = createOperator(node);
const pads = node.createPublisher(GamePadInput, "gamepad_input_drive");
const speeds = node.createPublisher(Float32MultiArray, "drive_speed_input");
const senders = {
  operator: (pad) => operator.send(pad),
  stock: (pad) => pads.publish(pad),
  speeds: (data) => speeds.publish({ data }),
};

const trueTime = Date.now;
let clockErrorMs = 0;
Date.now = () => trueTime() + clockErrorMs;

let order = {};
let sentAt = 0;
function send(value) {
  if (!value) return;
  sentAt = now();
  senders[order.via](value);
}
setInterval(() => send(order.held), 50);
await ros.waitForRouter();
console.log("ready");

for await (const line of createInterface({ input: process.stdin })) {
  const { clockStepMs, ...next } = JSON.parse(line, (_, value) => (value === "NaN" ? Number.NaN : value));
  if (clockStepMs) clockErrorMs += clockStepMs;
  else {
    order = next;
    send(order.once ?? order.held);
  }
  console.log(`done ${sentAt}`);
}
process.exit();
