import fc from "fast-check";
import { expect, test } from "vitest";
import { start, THROTTLE, twist } from "./controller.fixture.ts";

test("whatever happens, a wheel moves only on fresh input from a sender who was neutral since the last stop", () => {
  const pads = [
    {},
    {},
    THROTTLE,
    { r2_button: 1 },
    { home_button: 1 },
    { start_button: 1 },
    { l1_button: 1 },
  ];
  const rare = [{ select_button: 1 }, { l_stick_y: Number.NaN }];
  const sender = fc.constantFrom("a", "a", "b");
  const event = fc.oneof(
    { weight: 12, arbitrary: fc.tuple(fc.constant("hold"), fc.constantFrom(...pads), sender, fc.nat(9)) },
    fc.tuple(fc.constant("hold"), fc.constantFrom(...rare), sender, fc.constant(1)),
    fc.tuple(fc.constant("late"), fc.constantFrom(...pads), sender),
    fc.tuple(fc.constant("wait"), fc.nat(600)),
    fc.tuple(fc.constant("firmware"), fc.constantFrom(null, null, "motor fault"), fc.boolean()),
    { weight: 2, arbitrary: fc.tuple(fc.constant("velocity"), fc.constantFrom(0, 9, -9, Number.NaN)) },
  );
  let moved = 0;
  const checkRun = (events) => {
    const rig = start();
    const heardAt = {};
    const neutralSince = {};
    const armed = new Set();
    let stops = 0;
    let checked = 0;
    const disarm = (...senders) => {
      for (const name of senders) {
        armed.delete(name);
        delete neutralSince[name];
      }
    };
    const check = () => {
      for (const { at, speeds } of rig.published
        .slice(checked)
        .filter(({ speeds }) => speeds.some(Boolean))) {
        moved++;
        expect([...armed].some((name) => at - heardAt[name] < 300)).toBe(true);
        expect(Math.max(...speeds.map(Math.abs))).toBeLessThanOrEqual(3200);
      }
      checked = rig.published.length;
    };
    const pass = (ms) => {
      rig.wait(ms);
      check();
    };
    // Gives each clock its baseline.
    for (const name of ["a", "b"]) rig.send(THROTTLE, name);
    for (const [kind, value, other, count] of events) {
      if (kind === "wait") pass(value);
      if (kind === "velocity") rig.velocity(twist(value));
      if (kind === "late") {
        disarm(other);
        rig.send(value, other, 2000);
      }
      if (kind === "firmware") {
        if (value || other) {
          disarm("a", "b");
          stops++;
        }
        rig.firmware({ stop: value, stops });
      }
      for (let sent = 0; kind === "hold" && sent < count; sent++) {
        if (rig.now() - heardAt[other] >= 300 || Number.isNaN(value.l_stick_y)) disarm(other);
        if (value.select_button) disarm("a", "b");
        heardAt[other] = rig.now();
        neutralSince[other] =
          value.x_button || value.l1_button ? undefined : (neutralSince[other] ?? rig.now());
        if (rig.now() - neutralSince[other] >= 500) armed.add(other);
        rig.send(value, other);
        pass(100);
      }
      check();
    }
  };
  fc.assert(fc.property(fc.array(event, { minLength: 20, maxLength: 60 }), checkRun), {
    seed: 5,
    numRuns: 200,
  });
  expect(moved).toBeGreaterThan(500);
});
