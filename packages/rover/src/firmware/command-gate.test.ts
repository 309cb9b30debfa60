import fc from "fast-check";
import { expect, test } from "vitest";
import { CommandGate } from "./command-gate.ts";

const ZEROS = [0, 0, 0, 0];
const FORWARD = [400, 400, 400, 400];
const ANGLES = [1, 1, 1, 1];
const sent = (sentMs, sender = "control") => ({ sender, sentMs });

function driving() {
  const gate = new CommandGate(500);
  gate.commandSpeeds(ZEROS, sent(0), 0);
  gate.commandSpeeds(FORWARD, sent(0), 0);
  gate.commandAngles(ANGLES, sent(0), 0);
  expect(gate).toMatchObject({ stop: undefined, speeds: FORWARD, angles: ANGLES, expiresAt: 500 });
  return gate;
}

test("starts closed, and a hold that ends before any command is not reported", () => {
  const gate = new CommandGate(500);
  gate.hold("no CAN bus");
  gate.release("no CAN bus");
  gate.commandSpeeds(FORWARD, sent(0), 0);
  expect(gate).toMatchObject({ stop: "no command yet", stops: 0, speeds: ZEROS });
});

test.each([
  ["command timed out", (gate) => gate.advance(500)],
  ["stale command", (gate) => gate.commandSpeeds(FORWARD, sent(-501), 1)],
  ["stale command", (gate) => gate.commandAngles(ANGLES, sent(-501), 1)],
  ["invalid speeds", (gate) => gate.commandSpeeds([1, 2, 3], sent(1), 1)],
  ["invalid speeds", (gate) => gate.commandSpeeds([0, Number.NaN, 0, 0], sent(1), 1)],
  ["invalid speeds", (gate) => gate.commandSpeeds([0, 3201, 0, 0], sent(1), 1)],
  ["invalid angles", (gate) => gate.commandAngles([1], sent(1), 1)],
  ["invalid angles", (gate) => gate.commandAngles([1, 1, 1, Number.NaN], sent(1), 1)],
  ["invalid angles", (gate) => gate.commandAngles([1, 1, 1, 90], sent(1), 1)],
  ["invalid angles", (gate) => gate.commandAngles([1, -1, 1, 1], sent(1), 1)],
  [
    "no CAN bus",
    (gate) => {
      gate.hold("no CAN bus");
      gate.commandSpeeds(ZEROS, sent(1), 1);
      gate.release("no CAN bus");
    },
  ],
])("after the stop '%s', only a zero re-arms", (reason, stop) => {
  const gate = driving();
  stop(gate);
  gate.commandSpeeds(FORWARD, sent(501), 501);
  gate.commandAngles(ANGLES, sent(501), 501);
  expect(gate).toMatchObject({ stop: reason, stops: 1, speeds: ZEROS, angles: undefined });
  gate.commandSpeeds(ZEROS, sent(502), 502);
  gate.commandSpeeds(FORWARD, sent(503), 503);
  expect(gate).toMatchObject({ stop: undefined, stops: 1, speeds: FORWARD });
});

test.each([
  ["invalid speeds", (gate) => gate.commandSpeeds([], sent(1), 1)],
  ["motor fault", (gate) => gate.close("motor fault")],
  ["emergency stop", (gate) => gate.hold("emergency stop")],
  ["command timed out", (gate) => gate.commandAngles(ANGLES, sent(500), 500)],
])("the stop '%s' is counted, and drops the angles, before any other call", (reason, stop) => {
  const gate = driving();
  stop(gate);
  expect(gate).toMatchObject({ stop: reason, stops: 1, speeds: ZEROS, angles: undefined });
});

test("the top speed is valid, and so are angles that were rounded just past 0 and π", () => {
  const gate = driving();
  const speeds = [3200, -3200, 0, 0];
  const angles = [-0.005, 0, 3.14, 3.15];
  gate.commandSpeeds(speeds, sent(1), 1);
  gate.commandAngles(angles, sent(1), 1);
  expect(gate).toMatchObject({ stop: undefined, speeds, angles });
});

test.each([
  [499, undefined],
  [500, "stale command"],
])("angles that are %d ms old by the commander's clock give the stop %s", (ageMs, stop) => {
  const gate = new CommandGate(500);
  // The commander's clock is 70 s ahead, and its second command spent 200 ms in a queue.
  gate.commandSpeeds(ZEROS, sent(71_000), 1000);
  gate.commandSpeeds(FORWARD, sent(70_800), 1000);
  gate.commandAngles(ANGLES, sent(71_000 - ageMs), 1000);
  expect(gate.stop).toBe(stop);
});

test("a stale zero does not re-arm", () => {
  const gate = driving();
  gate.commandSpeeds(ZEROS, sent(100), 5000);
  gate.commandSpeeds(FORWARD, sent(5000), 5000);
  expect(gate).toMatchObject({ stop: "stale command", speeds: ZEROS });
});

test("a second commander counts only once the first is silent, however long that rests or is stopped", () => {
  const gate = driving();
  const second = (now) => {
    gate.commandSpeeds(ZEROS, sent(now, "second"), now);
    gate.commandAngles([2, 2, 2, 2], sent(now, "second"), now);
    return gate.commandSpeeds(FORWARD, sent(now, "second"), now);
  };
  for (let now = 100; now <= 3000; now += 100) {
    gate.commandSpeeds(ZEROS, sent(now), now);
    if (now === 2000) gate.close("motor fault");
    expect([second(now), gate.speeds, gate.angles?.[0] ?? 1]).toEqual([false, ZEROS, 1]);
  }
  expect([second(3500), gate.speeds, gate.angles, gate.stops]).toEqual([true, FORWARD, [2, 2, 2, 2], 2]);
});

test("a speed passes only at the end of an unbroken run of good commands that began with zero", () => {
  const event = fc.tuple(fc.constantFrom("zero", "go", "go", "bad", "hold", "release", "wait"), fc.nat(600));
  fc.assert(
    fc.property(fc.array(event, { maxLength: 60, size: "max" }), (events) => {
      const gate = new CommandGate(500);
      let now = 0;
      let commandAt = 0;
      let held = false;
      let armed = false;
      let going = false;
      for (const [kind, ms] of events) {
        now += ms;
        if (now - commandAt >= 500 || kind === "bad" || kind === "hold") {
          armed = false;
          going = false;
        }
        if (kind === "hold" || kind === "release") {
          gate[kind]("no CAN bus");
          held = kind === "hold";
        } else if (kind !== "wait") {
          gate.commandSpeeds({ zero: ZEROS, go: FORWARD, bad: [] }[kind], sent(now), now);
          armed ||= kind === "zero" && !held;
          commandAt = now;
          going = armed && kind === "go";
        }
        gate.advance(now);
        expect([gate.stop === undefined, gate.speeds]).toEqual([armed, going ? FORWARD : ZEROS]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
