import fc from "fast-check";
import { expect, test } from "vitest";
import { Controller } from "../control/controller.ts";
import { CONTROLLER_PARAMETERS, resolveParameters } from "../parameters.ts";
import { ControlTrace, fromExactJson, PAD_FIELDS, toExactJson } from "./format.ts";
import { readTrace } from "./read.ts";
import { Replay } from "./replay.ts";
import { TracedController } from "./traced-controller.ts";

const DEFAULTS = resolveParameters(CONTROLLER_PARAMETERS, {});
const RESTING = Object.fromEntries(PAD_FIELDS.map((field) => [field, 0]));

/** Drives a traced controller as its node does, and keeps the records and what it really answered. */
function start() {
  const controller = new TracedController(DEFAULTS, 0);
  const rig = {
    controller,
    now: 0,
    isWanted: true,
    records: [],
    outputs: [],
    pingAt: undefined,
    handle,
    wait,
    hold,
  };
  function handle(event = () => {}) {
    event(rig.now);
    const output = controller.step(rig.now);
    rig.outputs.push(output);
    if (output.ping) rig.pingAt = rig.now;
    const piece = controller.takeTrace(rig.now, rig.isWanted);
    if (piece) rig.records.push(ControlTrace.encode({ ...piece, node: "/control", run: "r" }));
  }
  function wait(ms) {
    const end = rig.now + ms;
    while (controller.wakeAt <= end) {
      rig.now = Math.max(rig.now, controller.wakeAt) + 0.0123;
      handle();
    }
    rig.now = Math.max(rig.now, end);
  }
  function hold(pad, ms, { sender = "a", ageMs = 0, each = () => {} } = {}) {
    for (let held = 0; held < ms; held += 70) {
      handle((now) => controller.input({ ...RESTING, ...pad }, { sender, sentMs: 4e8 + now - ageMs }, now));
      each();
      wait(70.1);
    }
  }
  handle();
  return rig;
}

const replayAll = (pieces, parameters = DEFAULTS) => {
  const replay = new Replay(parameters);
  return Object.assign(
    pieces.flatMap((piece) => replay.feed(piece)),
    { gaps: replay.gaps },
  );
};
const differing = (steps) => steps.filter(({ differences }) => differences.length > 0);

const axis = fc.constantFrom(0, -0, 0.3, -0.71, 1);
const button = fc.constantFrom("x", "o", "triangle", "square", "l1", "r2", "l2", "home", "start");
const act = fc.record({
  kind: fc.constantFrom(
    "press",
    "press",
    "press",
    "rest",
    "rest",
    "steer",
    "late",
    "quiet",
    "cmd_vel",
    "rare",
  ),
  rare: fc.constantFrom("firmware", "latched", "emergencyStop", "releaseOwnLatch", "resetEnded", "invalid"),
  sender: fc.constantFrom("a", "a", "measured"),
  ms: fc.integer({ min: 50, max: 1300 }),
  button,
  x: axis,
  y: axis,
});

function perform(rig, { kind, rare, sender, ms, button, x, y }) {
  const { controller } = rig;
  const answer = () => {
    if (sender === "measured") controller.pong(sender, rig.pingAt, rig.now);
  };
  const hold = (pad, time = ms, more = {}) => rig.hold(pad, time, { sender, each: answer, ...more });
  const twist = { linear: { x, y: 0, z: 0 }, angular: { x: 0, y: 0, z: y } };
  const drive = () => rig.handle((now) => controller.velocity(twist, { sender: "nav", sentMs: now }, now));
  const status = { stop: null, stops: 0, emergencyStop: rare === "latched", motors: [] };
  if (controller.stop && ms % 4 > 0) {
    for (const emergencyStop of [true, false])
      rig.handle((now) => controller.firmwareStatus({ ...status, emergencyStop }, "f", now));
    hold({}, 800);
  }
  if (kind === "press") hold({ [`${button}_button`]: 1 });
  else if (kind === "rest") hold({}, 700);
  else if (kind === "steer") hold({ x_button: 1, l_stick_x: x, l_stick_y: y, r_stick_y: x });
  else if (kind === "late") hold({}, 4 * ms, { ageMs: 400 });
  else if (kind === "quiet" && ms % 2) rig.handle((now) => controller.letGo(sender, now));
  else if (kind === "quiet") rig.wait(ms);
  else if (kind === "cmd_vel") {
    hold({ home_button: 1 }, 70);
    hold({}, ms, {
      each: () => {
        answer();
        drive();
      },
    });
  } else if (rare === "invalid") hold({ l_stick_x: Number.NaN }, 70);
  else if (rare === "firmware" || rare === "latched")
    rig.handle((now) => controller.firmwareStatus(status, "f", now));
  else rig.handle((now) => controller[rare](now));
}

test("any drive replays bit for bit, from its start or from any piece", () => {
  let moved = 0;
  const property = fc.property(fc.array(act, { minLength: 10, maxLength: 20 }), (acts) => {
    const rig = start();
    rig.hold({}, 700);
    for (const each of acts) perform(rig, each);
    rig.handle(() => rig.controller.shutDown());
    const pieces = rig.records.map(readTrace);
    const steps = replayAll(pieces);
    expect(differing(steps)).toEqual([]);
    expect(toExactJson(steps.map(({ replayed }) => replayed.speeds))).toBe(
      toExactJson(rig.outputs.slice(1).map(({ command }) => command?.speeds ?? null)),
    );
    expect(pieces.flatMap((_, index) => differing(replayAll(pieces.slice(index, index + 2))))).toEqual([]);
    const restored = new Controller(DEFAULTS, 0);
    restored.restore(fromExactJson(toExactJson(rig.controller.save())));
    expect(restored.save()).toEqual(rig.controller.save());
    moved += steps.filter(({ recorded }) => recorded.speeds?.some(Boolean)).length;
  });
  fc.assert(property, { seed: 8, numRuns: 8, endOnFailure: true });
  expect(moved).toBeGreaterThan(100);
});

test("every way to tell a controller something is recorded", () => {
  const readers = ["constructor", "wakeAt", "stop", "status", "save", "restore"];
  const methods = Object.getOwnPropertyNames(Controller.prototype).filter((name) => !readers.includes(name));
  expect(Object.getOwnPropertyNames(TracedController.prototype)).toEqual(expect.arrayContaining(methods));
});

test("a changed parameter shows where it first matters", () => {
  const rig = start();
  rig.hold({}, 2000);
  const pressedAt = rig.now;
  rig.hold({ x_button: 1 }, 2000);
  const [first] = differing(replayAll(rig.records.map(readTrace), { ...DEFAULTS, throttle_rate: 5001 }));
  expect(first).toMatchObject({ now: pressedAt, differences: ["speeds"], cause: { pad: { x_button: 1 } } });
});

test("nothing is recorded without a reader, and the time without one is a gap", () => {
  const rig = start();
  rig.hold({}, 2500);
  rig.isWanted = false;
  const before = rig.records.length;
  rig.hold({ x_button: 1 }, 2000);
  expect(rig.records).toHaveLength(before);
  rig.isWanted = true;
  rig.hold({ x_button: 1 }, 2500);
  const steps = replayAll(rig.records.map(readTrace));
  expect([steps.gaps, differing(steps), steps.at(-1).recorded.stop]).toEqual([1, [], null]);
});

test("a stop ends the piece at once", () => {
  const rig = start();
  rig.hold({}, 700);
  rig.handle((now) => rig.controller.emergencyStop(now));
  expect(readTrace(rig.records.at(-1)).events.at(-1).result.stop).toBe("emergency stop");
});

test("a record of another version, or a damaged one, is refused", () => {
  const rig = start();
  rig.wait(1500);
  const trace = ControlTrace.decode(rig.records[0]);
  const read = (change) => () => readTrace(ControlTrace.encode({ ...trace, ...change }));
  expect(read({ version: 2 })).toThrow("its version is 2");
  expect(read({ events: trace.events.subarray(0, -8) })).toThrow("end early");
  expect(read({ start: trace.start.replace('"gear":1', '"gear":"1"') })).toThrow("state.law.gear");
});
