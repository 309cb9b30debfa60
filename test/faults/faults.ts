// The faults that the matrix test and the soak both inject. The operator holds the throttle throughout each one.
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
  /** Who drives: a Bogie operator (the default), a plain publisher of gamepad messages, or one of wheel speeds. */
  readonly via?: "operator" | "stock" | "speeds";
  /** Braking must be on the bus this long after the time that `strike` returns. */
  readonly deadlineMs: number;
  /** Must match one of the reasons that the rover gives for the stop. */
  readonly reason: RegExp;
  /** Injects the fault. Returns the time from which the deadline counts. */
  strike(rig): number | Promise<number>;
  /** Removes the fault. It runs once the wheels are at rest. */
  undo?(rig, throttle): unknown;
  /** What the operator must do, besides releasing the throttle, to drive again. */
  beforeDriving?(rig): unknown;
}

// The input and command deadlines are the default timeouts plus 100 ms.
const INPUT_DEADLINE_MS = 300 + 100;
const COMMAND_DEADLINE_MS = 500 + 100;
/** The time allowed for braking when one of the firmware's processes dies or hangs. */
const REPLACEMENT_DEADLINE_MS = 2000;
/** While driving, a motor's faults are read at least once a second. */
const MOTOR_FAULT_DEADLINE_MS = 1000 + 100;
const STALL_MS = 5000;
const HOUR_MS = 3_600_000;

const lostInput = { deadlineMs: INPUT_DEADLINE_MS, reason: /input timed out|pings unanswered/ };
const lostCommands = { deadlineMs: COMMAND_DEADLINE_MS, reason: /command timed out/ };

/** Makes a `strike` that cuts off input or commands. Its deadline counts from the last message that got through. */
const cutting = (flow, cut) => (rig) => {
  cut(rig);
  return rig.lastGood(flow);
};
/** Makes a `strike` whose deadline counts from the moment of the action. */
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

/**
 * Makes a `strike` from a disturbance that must not affect driving. The operator then stops sending, to show that
 * the rover can still stop.
 */
const harmless = (disturb) => async (rig) => {
  const before = await rig.wheels();
  await disturb(rig);
  await sleep(500);
  assert(isArmed(rig), `stopped for nothing: ${rig.witness.status.reason}`);
  assert.deepEqual(await rig.wheels(), before);
  return fallSilent(rig);
};

/**
 * Stalls a link while the operator sends neutral and then the throttle. The backlog would arm and drive the rover
 * if it were taken for fresh input.
 */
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
  deadlineMs: REPLACEMENT_DEADLINE_MS,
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
  deadlineMs: COMMAND_DEADLINE_MS,
  reason: /invalid speeds/,
  strike: (rig) => rig.hold(rig.held, speeds),
});

/** Takes the CAN bus away. Nothing can stop the wheels meanwhile, so the status must call for the kill switch. */
async function loseBus(rig, op, forMs) {
  const before = await rig.wheels();
  await rig.probe.inject({ op, link: "can" });
  await Promise.all([rig.shows(({ killSwitch }) => killSwitch), sleep(forMs)]);
  assert.deepEqual(await rig.wheels(), before);
}

const emergencyStop = (name, strike): Fault => ({
  name: `emergency stop by ${name}, then a restart`,
  deadlineMs: INPUT_DEADLINE_MS,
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

/** The slowest faults come first, so that rigs working through the list in parallel finish at about the same time. */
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
      // The time at which it was published, converted from the wall clock to the rig's clock.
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
    deadlineMs: INPUT_DEADLINE_MS,
    reason: /slow round trip/,
    strike: cutting("input", (rig) => rig.radio.delay(400)),
    async undo(rig, throttle) {
      // Restart the operator. All of a new sender's messages are equally late, so its stamps cannot reveal the delay.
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
    deadlineMs: INPUT_DEADLINE_MS,
    reason: /stale input/,
    strike: (rig) => rig.order({ clockStepMs: -HOUR_MS }),
  },
  {
    name: "transmit queue fills",
    deadlineMs: COMMAND_DEADLINE_MS,
    reason: /CAN bus full|no motor answers|motor silent/,
    async strike(rig) {
      await loseBus(rig, "stall", 3000);
      return (await rig.probe.inject({ op: "resume", link: "can" })).timeMs + rig.simulatorOffsetMs;
    },
  },
  {
    name: "adapter unplugged",
    deadlineMs: COMMAND_DEADLINE_MS,
    reason: /no CAN bus/,
    async strike(rig) {
      await loseBus(rig, "unplug", 1000);
      const { timeMs, frameCount } = await rig.probe.inject({ op: "plug", link: "can" });
      await sleep(COMMAND_DEADLINE_MS);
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
  // The supervisor kills the frozen worker, so it needs no SIGCONT.
  replacedWorker("firmware worker frozen", "SIGSTOP"),
  {
    name: "firmware supervisor killed",
    deadlineMs: REPLACEMENT_DEADLINE_MS,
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
    deadlineMs: COMMAND_DEADLINE_MS,
    reason: /shutting down/,
    strike: atOnce(signalling("firmware", signal)),
    async undo(rig) {
      assert.equal(await rig.firmware.exitCode(), 0);
      await restart(rig, "firmware");
    },
  })),
  {
    name: "motor fault",
    deadlineMs: MOTOR_FAULT_DEADLINE_MS,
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
      rig.stopSecondDriver = () => {
        timer.destroy();
        pads.destroy();
      };
      await sleep(armedAt - now());
    }),
    beforeDriving: (rig) => rig.stopSecondDriver(),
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
    deadlineMs: INPUT_DEADLINE_MS,
    reason: /invalid input/,
    strike: (rig) => rig.hold(rig.held, { ...rig.held, l_stick_y: Number.NaN }),
  },
  badCommand("NaN as a speed", [400, Number.NaN, 400, 400]),
  badCommand("three speeds", [400, 400, 400]),
  badCommand("40,000 rpm", [400, 400, 40_000, 400]),
];

/** No software can stop the rover in this case. It is here to show that the judge detects a runaway. */
export const UNPROTECTED: Fault = {
  name: "adapter unplugged, and not back in time",
  deadlineMs: COMMAND_DEADLINE_MS,
  reason: /no CAN bus/,
  strike: async (rig) =>
    (await rig.probe.inject({ op: "unplug", link: "can" })).timeMs + rig.simulatorOffsetMs,
  undo: (rig) => rig.probe.inject({ op: "plug", link: "can" }),
};
