// Drives the rover through one of the scenarios below, for the stored black box recordings.
// It prints `NAME PATH` for each recording that it has saved.
import { setTimeout as sleep } from "node:timers/promises";
import { init } from "bogie";
import { Twist } from "bogie/msgs/geometry_msgs";
import { Trigger } from "bogie/msgs/std_srvs";
import { createOperator } from "bogie/operator";

const PERIOD_MS = 50;
const TIMEOUT_MS = 20_000;
/** Longer than the short black box remembers, so that its next recording starts in the present state. */
const SHORT_MEMORY_MS = 4000;
/** Control publishes its trace about once a second. */
const TRACE_DELAY_MS = 1200;

const ros = await init({ args: [] });
const node = ros.createNode("operator");
const operator = createOperator(node);
const velocities = node.createPublisher(Twist, "cmd_vel");

/** Each is repeated while it is set. */
let pad;
let velocity;
node.createTimer(PERIOD_MS, () => {
  if (pad) operator.send(pad);
  if (velocity) velocities.publish(velocity);
});

async function until(condition) {
  const deadline = performance.now() + TIMEOUT_MS;
  while (!operator.status.control || !condition(operator.status.control)) {
    if (performance.now() > deadline)
      throw new Error(`Never ${condition}: ${JSON.stringify(operator.status)}`);
    await sleep(10);
  }
}

async function hold(input, durationMs = 300) {
  pad = input;
  await sleep(durationMs);
}

async function call(service) {
  const client = node.createClient(Trigger, service);
  await client.waitForService({ timeoutMs: TIMEOUT_MS });
  const { success, message } = await client.call({}, { timeoutMs: TIMEOUT_MS });
  if (!success) throw new Error(`${service}: ${message}`);
  return message;
}

async function save(box, name) {
  await sleep(TRACE_DELAY_MS);
  console.log(name, await call(`${box}/save`));
}

async function arm() {
  pad = {};
  await until(({ stop }) => stop === null);
}

async function enableCmdVel() {
  await hold({});
  await hold({ home_button: 1 });
  pad = {};
  await until(({ autonomous }) => autonomous);
  velocity = { linear: { x: 0.3 }, angular: { z: 0.2 } };
}

async function withOperator() {
  await until(({ firmware }) => firmware === "heard");
  await arm();
  await hold({ x_button: 1 }, 800);
  await hold({ x_button: 1, r2_button: 1 });
  await hold({ x_button: 1, l_stick_x: 0.3, l_stick_y: 0.9 }, SHORT_MEMORY_MS);
  await hold({ x_button: 1, l2_button: 1 });
  // The operator is lost.
  pad = undefined;
  await until(({ stop }) => stop !== null);
  await save("short_box", "from-mid-drive");

  await arm();
  await hold({ o_button: 1 });
  await hold({ r1_button: 1 });
  await hold({ square_button: 1 });
  await hold({ triangle_button: 1 });
  await hold({ l_stick_y: 1, r_stick_y: -0.5 });
  await hold({});
  await hold({ triangle_button: 1 });

  // cmd_vel ends by the operator taking over, by the Home button, by its timeout, and by a bad value.
  await enableCmdVel();
  await sleep(SHORT_MEMORY_MS);
  await hold({ x_button: 1 });
  await until(({ autonomous }) => !autonomous);
  await save("short_box", "from-mid-cmd-vel");
  await enableCmdVel();
  await hold({});
  await hold({ home_button: 1 });
  await until(({ autonomous }) => !autonomous);
  await enableCmdVel();
  await hold({});
  velocity = undefined;
  await until(({ autonomous }) => !autonomous);
  await arm();
  await enableCmdVel();
  velocity = { linear: { x: NaN } };
  await until(({ autonomous }) => !autonomous);
  velocity = undefined;

  // One emergency stop is pressed and released on the pad, and one through the graph.
  await arm();
  await hold({ x_button: 1 });
  await hold({ select_button: 1 });
  await until(({ emergencyStop }) => emergencyStop);
  await hold({}, SHORT_MEMORY_MS);
  await hold({ start_button: 1 });
  await until(({ emergencyStop }) => !emergencyStop);
  await arm();
  await save("short_box", "from-mid-emergency-stop");
  await operator.emergencyStop();
  await operator.resetEmergencyStop();
  await arm();

  await hold({ x_button: 1 });
  pad = undefined;
  operator.letGo();
  await until(({ stop }) => stop !== null);
  await save("long_box", "with-operator");
}

/** With require_operator false, and with no firmware, so that control holds the latch itself. */
async function unattended() {
  await call("enable_cmd_vel");
  velocity = { linear: { x: 0.4 } };
  await sleep(500);
  // An operator comes and goes, which does not end cmd_vel.
  await hold({}, 1200);
  await hold(undefined, SHORT_MEMORY_MS);
  velocity = undefined;
  await until(({ autonomous }) => !autonomous);
  await save("short_box", "from-mid-unattended");
  await call("enable_cmd_vel");
  velocity = { angular: { z: -0.5 } };
  await sleep(500);
  await operator.emergencyStop();
  await operator.resetEmergencyStop();
  await arm();
  await hold({ x_button: 1 });
  await save("long_box", "unattended");
}

await { withOperator, unattended }[process.argv[2]]();
await ros.shutdown();
