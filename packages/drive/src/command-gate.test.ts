import fc from "fast-check";
import { expect, test } from "vitest";
import { CommandGate } from "./command-gate.ts";

const ZEROS = [0, 0, 0, 0];
const FORWARD = [400, 400, 400, 400];

test.each([
  ["command timed out", (gate) => gate.advance(500)],
  ["invalid speeds", (gate) => gate.commandSpeeds([1, 2, 3], 1)],
  ["invalid speeds", (gate) => gate.commandSpeeds([0, Number.NaN, 0, 0], 1)],
  ["invalid speeds", (gate) => gate.commandSpeeds([0, 3201, 0, 0], 1)],
  ["invalid angles", (gate) => gate.commandAngles([1], 1)],
  ["invalid angles", (gate) => gate.commandAngles([1, 1, 1, Number.POSITIVE_INFINITY], 1)],
  [
    "no CAN bus",
    (gate) => [gate.hold("no CAN bus"), gate.commandSpeeds(ZEROS, 1), gate.release("no CAN bus")],
  ],
])("after the stop '%s', only a zero re-arms", (reason, stop) => {
  const gate = new CommandGate(500);
  gate.commandSpeeds(ZEROS, 0);
  gate.commandSpeeds(FORWARD, 0);
  gate.commandAngles([1, 1, 1, 1], 0);
  expect(gate).toMatchObject({ stop: undefined, speeds: FORWARD, angles: [1, 1, 1, 1] });
  stop(gate);
  gate.commandSpeeds(FORWARD, 501);
  gate.commandAngles([1, 1, 1, 1], 501);
  expect(gate).toMatchObject({ stop: reason, speeds: ZEROS, angles: undefined });
  gate.commandSpeeds(ZEROS, 502);
  gate.commandSpeeds(FORWARD, 503);
  expect(gate).toMatchObject({ stop: undefined, speeds: FORWARD });
});

test("a speed passes only at the end of an unbroken run of good commands that began with zero", () => {
  const event = fc.tuple(fc.constantFrom("zero", "go", "go", "bad", "hold", "release", "wait"), fc.nat(600));
  fc.assert(
    fc.property(fc.array(event, { maxLength: 60, size: "max" }), (events) => {
      const gate = new CommandGate(500);
      let [now, commandAt, held, armed, going] = [0, 0, false, false, false];
      for (const [kind, ms] of events) {
        now += ms;
        if (now - commandAt >= 500 || kind === "bad" || kind === "hold") [armed, going] = [false, false];
        if (kind === "hold" || kind === "release") {
          gate[kind]("no CAN bus");
          held = kind === "hold";
        } else if (kind !== "wait") {
          gate.commandSpeeds({ zero: ZEROS, go: FORWARD, bad: [] }[kind], now);
          armed ||= kind === "zero" && !held;
          [commandAt, going] = [now, armed && kind === "go"];
        }
        gate.advance(now);
        expect([gate.stop === undefined, gate.speeds]).toEqual([armed, going ? FORWARD : ZEROS]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
