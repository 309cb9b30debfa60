// The table that the matrix and the soak share. The throttle is held throughout every row.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Bool } from "@bogie/msgs/std_msgs";
import { isRunning } from "../support/process.ts";
import { waitFor } from "../support/wait.ts";
import { now } from "./clock.ts";
import { isArmed, neutral } from "./drive.ts";
import { brakes, framesSince } from "./judge.ts";

export interface Fault {
  readonly name: string;
  /** Who drives: a Bogie operator (the default), a plain publisher of pads, or one of wheel speeds. */
  readonly via?: "operator" | "stock" | "speeds";
  /** Braking must be on the bus this long after the time that `strike` returns. */
  readonly deadlineMs: number;
  readonly reason: RegExp;
  strike(rig): number | Promise<number>;
  /** Runs once the wheels rest. */
  undo?(rig, throttle): unknown;
  /** What the operator must do, besides letting go, to drive again. */
  beforeDriving?(rig): unknown;
}

const INPUT_MS = 300 + 100;
const COMMAND_MS = 500 + 100;
const REPLACED_MS = 2000;
/** While driving, a motor's faults are read at least once a second. */
const POLLED_MS = 1000 + 100;
const STALL_MS = 5000;
const HOUR_MS = 3_600_000;

const lostInput = { deadlineMs: INPUT_MS, reason: /input timed out|pings unanswered/ };
const lostCommands = { deadlineMs: COMMAND_MS, reason: /command timed out/ };

/** A strike that cuts a flow, and counts from the last message that got through. */
const cutting = (flow, cut) => (rig) => {
  cut(rig);
  return rig.lastGood(flow);
};
const atOnce = (act) => (rig) => {
  const at = now();
  act(rig);
  return at;
};
const signalling = (name, signal) => (rig) => rig[name].signal(signal);
const fallSilent = (rig) => rig.hold(undefined);

async function restart(rig, name) {
  await rig[name].exited;
  const since = now();
  rig.start(name);
  if (name !== "operator") await rig.shows((status) => status[name].ageMs < now() - since - 50);
}

/** A disturbance that must change nothing. The operator then falls silent, to show that stopping still works. */
const harmless = (disturb) => async (rig) => {
  const before = await rig.wheels();
  await disturb(rig);
  await sleep(500);
  assert(isArmed(rig), `stopped for nothing: ${rig.witness.status.reason}`);
  assert.deepEqual(await rig.wheels(), before);
  return fallSilent(rig);
};

/** The queue ends up holding all that arming needs, and then the throttle. */
const stallThenFlush = (link, flow) => ({
  async strike(rig) {
    const throttle = rig.held;
    const from = await cutting(flow, () => rig[link].stall())(rig);
    await sleep(1000);
    await rig.hold(neutral(rig));
    await sleep(1000);
    await rig.hold(throttle);
    await sleep(from + STALL_MS - now());
    return from;
  },
  undo: (rig) => rig[link].restore(),
});

const replacedWorker = (name, signal): Fault => ({
  name,
  deadlineMs: REPLACED_MS,
  reason: /firmware (restarted|silent)/,
  async strike(rig) {
    const { pid } = rig.witness.status.firmware;
    const at = now();
    process.kill(pid, signal);
    await rig.shows(({ firmware }) => firmware.pid !== pid);
    assert.deepEqual(await rig.wheels(), [0, 0, 0, 0], "the runtime was loaded before the wheels rested");
    return at;
  },
});

const badCommand = (name, speeds): Fault => ({
  name,
  via: "speeds",
  deadlineMs: COMMAND_MS,
  reason: /invalid speeds/,
  strike: (rig) => rig.hold(rig.held, speeds),
});

/** Nothing can stop the wheels while the bus is away, so the status must say so. */
async function loseBus(rig, op, forMs) {
  const before = await rig.wheels();
  await rig.probe.inject({ op, link: "can" });
  await Promise.all([rig.shows(({ killSwitch }) => killSwitch), sleep(forMs)]);
  assert.deepEqual(await rig.wheels(), before);
}

const emergencyStop = (name, strike): Fault => ({
  name: `emergency stop by ${name}, then a restart`,
  deadlineMs: INPUT_MS,
  reason: /^emergency stop$/,
  strike,
  async undo(rig, throttle) {
    await rig.shows(({ firmware }) => firmware.emergencyStop);
    rig.control.signal("SIGKILL");
    rig.firmware.signal("SIGTERM");
    await rig.firmware.exited;
    await Promise.all([restart(rig, "control"), restart(rig, "firmware")]);
    await rig.hold(neutral(rig));
    await sleep(700);
    await rig.hold(throttle);
    await sleep(200);
    assert(rig.witness.status.firmware.emergencyStop, "the latch did not survive the restart");
    await rig.witness.resetEmergencyStop();
  },
});

/** The slowest come first, so that rigs which share the table end together. */
export const FAULTS: readonly Fault[] = [
  { name: "radio stalls for 5 s, then flushes", ...lostInput, ...stallThenFlush("radio", "input") },
  {
    name: "radio stalls for 5 s, then flushes, with a stock sender",
    via: "stock",
    ...lostInput,
    ...stallThenFlush("radio", "input"),
  },
  { name: "commands stall for 5 s, then flush", ...lostCommands, ...stallThenFlush("cable", "command") },
  emergencyStop("Select", (rig) => rig.hold(rig.held, { ...rig.held, select_button: 1 })),
  emergencyStop(
    "topic",
    atOnce((rig) => rig.stops.publish({ data: true })),
  ),
  emergencyStop("bogie stop", async (rig) => {
    const sent = [];
    const listener = rig.node.createSubscription(Bool, "emergency_stop", (_, { sourceTimestamp }) => {
      sent.push(now() - (Date.now() - Number(sourceTimestamp) / 1e6));
    });
    const command = rig.atBase(["stop"]);
    assert.equal(await command.exitCode(), 0, command.output);
    listener.destroy();
    assert(sent.length > 0, "no stop was published");
    return sent[0];
  }),
  {
    name: "radio delays everything by 400 ms",
    deadlineMs: INPUT_MS,
    reason: /slow round trip/,
    strike: cutting("input", (rig) => rig.radio.delay(400)),
    async undo(rig, throttle) {
      // A new sender has never been heard without the delay, so its stamps cannot show it.
      rig.operator.signal("SIGKILL");
      await restart(rig, "operator");
      await rig.hold(neutral(rig));
      await sleep(2000);
      await rig.hold(throttle);
      await sleep(600);
      rig.radio.restore();
    },
  },
  {
    name: "sender's clock steps back",
    deadlineMs: INPUT_MS,
    reason: /stale input/,
    strike: (rig) => rig.order({ clockStepMs: -HOUR_MS }),
  },
  {
    name: "transmit queue fills",
    deadlineMs: COMMAND_MS,
    reason: /CAN bus full|no motor answers|motor silent/,
    async strike(rig) {
      await loseBus(rig, "stall", 3000);
      return (await rig.probe.inject({ op: "resume", link: "can" })).timeMs + rig.simulatorOffsetMs;
    },
  },
  {
    name: "adapter unplugged",
    deadlineMs: COMMAND_MS,
    reason: /no CAN bus/,
    async strike(rig) {
      await loseBus(rig, "unplug", 1000);
      const { timeMs, frameCount } = await rig.probe.inject({ op: "plug", link: "can" });
      await sleep(COMMAND_MS);
      const first = (await framesSince(rig, frameCount)).find(({ fromHost }) => fromHost);
      assert(first && brakes(first), `the first frame did not brake: ${JSON.stringify(first)}`);
      return timeMs + rig.simulatorOffsetMs;
    },
  },
  {
    name: "radio is a black hole",
    ...lostInput,
    strike: cutting("input", (rig) => rig.radio.blackHole()),
    undo: (rig) => rig.radio.restore(),
  },
  {
    name: "rover's router killed",
    ...lostCommands,
    strike: cutting("command", signalling("router", "SIGKILL")),
    undo: (rig) => rig.router.restart(),
  },
  {
    name: "rover's router frozen",
    ...lostCommands,
    strike: cutting("command", signalling("router", "SIGSTOP")),
    undo: signalling("router", "SIGCONT"),
  },
  {
    name: "base station's router killed",
    ...lostInput,
    strike: cutting("input", signalling("base", "SIGKILL")),
    undo: (rig) => rig.base.restart(),
  },
  replacedWorker("firmware worker killed", "SIGKILL"),
  // The supervisor kills it, so there is nothing to thaw.
  replacedWorker("firmware worker frozen", "SIGSTOP"),
  {
    name: "firmware supervisor killed",
    deadlineMs: REPLACED_MS,
    reason: /shutting down/,
    strike: atOnce(signalling("firmware", "SIGKILL")),
    async undo(rig) {
      const { pid } = rig.witness.status.firmware;
      await waitFor(() => !isRunning(pid), { intervalMs: 300, what: "the orphaned worker to exit" });
      await restart(rig, "firmware");
    },
  },
  {
    name: "firmware supervisor frozen, then input lost",
    ...lostInput,
    strike: harmless(signalling("firmware", "SIGSTOP")),
    undo: signalling("firmware", "SIGCONT"),
  },
  ...["SIGTERM", "SIGINT", "SIGHUP"].map((signal) => ({
    name: `${signal} to the firmware`,
    deadlineMs: COMMAND_MS,
    reason: /shutting down/,
    strike: atOnce(signalling("firmware", signal)),
    async undo(rig) {
      assert.equal(await rig.firmware.exitCode(), 0);
      await restart(rig, "firmware");
    },
  })),
  {
    name: "motor fault",
    deadlineMs: POLLED_MS,
    reason: /motor fault/,
    strike: async (rig) =>
      (await rig.probe.inject({ op: "fault", wheel: "LB", bits: 0x40 })).timeMs + rig.simulatorOffsetMs,
    async beforeDriving(rig) {
      await rig.shows(({ control }) => control.faults.includes("LB: over current"));
      await rig.hold({ square_button: 1 });
      await rig.shows(({ control }) => control.faults.length === 0);
    },
  },
  {
    name: "control killed",
    ...lostCommands,
    strike: cutting("command", signalling("control", "SIGKILL")),
    undo: (rig) => restart(rig, "control"),
  },
  {
    name: "control frozen",
    ...lostCommands,
    strike: cutting("command", signalling("control", "SIGSTOP")),
    undo: signalling("control", "SIGCONT"),
  },
  {
    name: "operator killed",
    ...lostInput,
    strike: cutting("input", signalling("operator", "SIGKILL")),
    undo: (rig) => restart(rig, "operator"),
  },
  {
    name: "operator frozen",
    ...lostInput,
    strike: cutting("input", signalling("operator", "SIGSTOP")),
    undo: signalling("operator", "SIGCONT"),
  },
  { name: "release lost, and nothing sent after it", via: "stock", ...lostInput, strike: fallSilent },
  {
    name: "second driver pulls the other way, then input lost",
    ...lostInput,
    strike: harmless(async (rig) => {
      const pads = rig.node.createPublisher(GamePadInput, "gamepad_input_drive");
      const pull = rig.held.o_button ? { x_button: 1 } : { o_button: 1 };
      const armedAt = now() + 700;
      const timer = rig.node.createTimer(50, () => pads.publish(now() < armedAt ? {} : pull));
      rig.dismissRival = () => [timer, pads].map((entity) => entity.destroy());
      await sleep(armedAt - now());
    }),
    beforeDriving: (rig) => rig.dismissRival(),
  },
  {
    name: "sender's clock steps forward, then input lost",
    ...lostInput,
    strike: harmless((rig) => rig.order({ clockStepMs: HOUR_MS })),
  },
  {
    name: "garbage on the line, then input lost",
    ...lostInput,
    strike: harmless((rig) =>
      rig.probe.inject({ op: "garbage", link: "can", text: `t74Z\rt7408\r\xff\0${"x".repeat(2000)}\r` }),
    ),
  },
  {
    name: "NaN on a stick",
    deadlineMs: INPUT_MS,
    reason: /invalid input/,
    strike: (rig) => rig.hold(rig.held, { ...rig.held, l_stick_y: Number.NaN }),
  },
  badCommand("NaN as a speed", [400, Number.NaN, 400, 400]),
  badCommand("three speeds", [400, 400, 400]),
  badCommand("40,000 rpm", [400, 400, 40_000, 400]),
];

/** No software can pass this one. It shows that the judge sees a runaway. */
export const UNPROTECTED: Fault = {
  name: "adapter unplugged, and not back in time",
  deadlineMs: COMMAND_MS,
  reason: /no CAN bus/,
  strike: async (rig) =>
    (await rig.probe.inject({ op: "unplug", link: "can" })).timeMs + rig.simulatorOffsetMs,
  undo: (rig) => rig.probe.inject({ op: "plug", link: "can" }),
};
