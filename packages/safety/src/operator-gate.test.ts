import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OperatorGate } from "./operator-gate.ts";

const DAYS = 3 * 86_400_000;

/** A gate whose input is its own state, and senders at 20 Hz whose clocks are days off. */
function setUp(armingMs = 500) {
  const gate = new OperatorGate({ timeoutMs: 300, armingMs, classify: (state) => state });
  const world = {
    gate,
    now: 1000,
    /** `delay` gives each message's time on the way, from the time since this call. */
    play(ms, states, delay = () => 0, distrust = undefined) {
      const verdicts = new Set();
      for (let elapsed = 50; elapsed <= ms; elapsed += 50) {
        world.now += 50;
        gate.advance(world.now);
        for (const [sender, state] of Object.entries(states)) {
          const sentMs = world.now - delay(elapsed) + (sender === "a" ? DAYS : -DAYS);
          verdicts.add(gate.input(state, { sender, sentMs }, world.now, distrust));
        }
      }
      return [...verdicts];
    },
    drive() {
      world.play(550, { a: "resting" });
      world.play(200, { a: "moving" });
      expect(gate.current).toMatchObject({ input: "moving", sender: "a" });
      return world;
    },
  };
  return world;
}

test("opens only after half a second of unbroken neutral", () => {
  const { gate, play } = setUp();
  play(2000, { a: "moving" });
  play(500, { a: "neutral" });
  play(300, {});
  play(500, { a: "resting" });
  expect(gate.stop).toBe("no input yet");
  expect(play(50, { a: "resting" })).toEqual(["accepted"]);
  expect(gate.stop).toBeUndefined();
});

test.each([
  ["input timed out", ({ play }) => play(300, {})],
  ["invalid input", ({ play }) => play(50, { a: "invalid" })],
  ["stale input", ({ play }) => play(50, { a: "moving" }, () => 301)],
  ["slow link", ({ play }) => play(50, { a: "moving" }, undefined, "slow link")],
  ["fault", ({ gate }) => gate.close("fault")],
])("after '%s', a throttle held throughout moves nothing", (reason, cause) => {
  const world = setUp().drive();
  cause(world);
  expect(world.play(5000, { a: "moving" })).toEqual(["ignored"]);
  expect([world.gate.stop, world.gate.current]).toEqual([reason, undefined]);
  world.drive();
});

test("a hold outranks other reasons, and neutral input during it does not count", () => {
  const world = setUp().drive();
  const { gate, play } = world;
  gate.hold("emergency stop");
  gate.hold("no bus");
  gate.release("no bus");
  gate.release("never held");
  expect([play(1000, { a: "resting" }), play(50, { a: "invalid" })]).toEqual([["ignored"], ["refused"]]);
  gate.release("emergency stop");
  play(500, { a: "resting" });
  expect(gate.stop).toBe("emergency stop");
  world.drive();
});

test("the newest hold is the reason shown, whatever else happens", () => {
  const { gate, play } = setUp().drive();
  gate.hold("emergency stop");
  gate.hold("no bus");
  gate.close("fault");
  play(50, { a: "invalid" });
  expect(gate.stop).toBe("no bus");
  gate.release("no bus");
  expect(gate.stop).toBe("emergency stop");
});

test.each([
  ["a gap as long as the timeout", ({ play }) => play(250, {})],
  ["one refused message", ({ play }) => play(50, { a: "invalid" })],
])("after %s, arming starts again", (_, interrupt) => {
  const world = setUp();
  world.play(300, { a: "resting" });
  interrupt(world);
  expect(world.play(500, { a: "resting" })).toEqual(["ignored"]);
});

test("a gap closes the gate even if `advance` was not called during it", () => {
  const { gate, now } = setUp().drive();
  gate.input("moving", { sender: "a", sentMs: now + 300 + DAYS }, now + 300);
  expect([gate.stop, gate.current]).toEqual(["input timed out", undefined]);
});

describe("age", () => {
  test.each([
    [299, "accepted"],
    [300, "refused"],
    [Number.NaN, "refused"],
  ])("input that is %d ms old is %s", (ageMs, verdict) => {
    const { gate, now } = setUp().drive();
    expect(gate.input("moving", { sender: "a", sentMs: now - ageMs + DAYS }, now)).toBe(verdict);
  });

  test("input expires by when it was sent, not by when it came", () => {
    const world = setUp().drive();
    world.play(50, { a: "moving" }, () => 200);
    expect(world.gate.expiresAt - world.now).toBeCloseTo(100, 0);
  });

  test.each([5000, 600_000])(
    "nothing old from a stall of %i ms is accepted, however it drains",
    (stallMs) => {
      for (const speed of [1.1, 2, 100]) {
        const { play } = setUp().drive();
        play(stallMs, {});
        const drainMs = (stallMs - 1000) / (speed - 1);
        expect(
          play(Math.min(drainMs, 20_000), { a: "resting" }, (elapsed) => stallMs - elapsed * (speed - 1)),
        ).not.toContain("accepted");
      }
    },
  );

  test("a queue that is draining at first contact does not arm", () => {
    expect(setUp().play(5000, { a: "resting" }, (elapsed) => 9000 - elapsed / 4)).toEqual(["ignored"]);
  });

  test.each([5, 20, 200])(
    "a queue that grows by %i ms a second causes a stop before its delay is much over the timeout",
    (rate) => {
      const { gate, play } = setUp().drive();
      play((400 / rate) * 1000, { a: "moving" }, (elapsed) => (elapsed * rate) / 1000);
      expect(gate.current).toBeUndefined();
    },
  );

  test.each([-DAYS, 280, 1000, DAYS])(
    "after a clock step of %i ms the rover can be armed within 5 s, and stays so",
    (stepMs) => {
      const { gate, play } = setUp().drive();
      const jittery = (elapsed) => stepMs + ((elapsed * 7) % 90);
      play(4800, { a: "resting" }, jittery);
      expect(play(20_000, { a: "moving" }, jittery)).toEqual(["accepted"]);
      expect(gate.current.ageMs).toBeLessThan(100);
    },
  );

  test("an hour of drift at 500 ppm causes no stop", () => {
    expect(
      setUp()
        .drive()
        .play(3_600_000, { a: "moving" }, (elapsed) => elapsed / 2000),
    ).toEqual(["accepted"]);
  });
});

describe("one driver", () => {
  test("a second sender changes nothing, and does not inherit the controls with its throttle held", () => {
    const { gate, play } = setUp().drive();
    for (const b of ["resting", "neutral", "invalid", "resting", "moving"]) play(600, { a: "moving", b });
    expect(gate.current).toMatchObject({ sender: "a", input: "moving" });
    play(2000, { a: "resting", b: "moving" });
    expect(gate.current).toMatchObject({ sender: "a", input: "resting" });
    play(2000, { b: "moving" });
    expect(gate.stop).toBe("input timed out");
  });

  test("the controls pass to an armed sender once the driver has rested", () => {
    const { gate, play } = setUp().drive();
    play(600, { a: "moving", b: "resting" });
    play(500, { a: "resting", b: "neutral" });
    expect(gate.current.sender).toBe("a");
    play(50, { a: "resting", b: "moving" });
    play(1000, { a: "moving", b: "moving" });
    expect(gate.current.sender).toBe("b");
  });

  test("a second sender's bad input is no stop", () => {
    const { gate, play } = setUp().drive();
    play(50, { a: "moving", b: "invalid" });
    expect(gate.stop).toBeUndefined();
  });

  test("a sender that touches nothing does not take over", () => {
    const { gate, play } = setUp().drive();
    play(1000, { a: "resting", b: "resting" });
    expect(play(50, { b: "resting" })).toEqual(["ignored"]);
    expect(gate.current.sender).toBe("a");
  });

  test("rest from before a stop does not count toward a hand-over", () => {
    const { gate, play } = setUp(0);
    play(1000, { a: "resting" });
    gate.close("fault");
    play(50, { a: "resting", b: "neutral" });
    expect(gate.current.sender).toBe("a");
  });

  test("a crowd of new senders cannot push the driver out", () => {
    const { gate, play } = setUp().drive();
    const crowd = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`n${index}`, "resting"]));
    play(1000, { ...crowd, a: "moving" });
    expect(gate.current).toMatchObject({ sender: "a", input: "moving" });
  });
});

describe("the limit of 64 senders", () => {
  /** Each of `count` new senders sends one message. */
  function addSenders({ gate, now }, count) {
    for (let index = 0; index < count; index++)
      gate.input("moving", { sender: `n${index}`, sentMs: now }, now);
  }
  const knownSenders = (gate) => gate.save().senders.map(({ id }) => id);

  test.each([
    [63, "accepted"],
    [64, "ignored"],
  ])("after %i other senders, the message that would complete a sender's arming is %s", (count, verdict) => {
    const world = setUp();
    world.play(500, { a: "resting" });
    addSenders(world, count);
    expect(knownSenders(world.gate)).toHaveLength(64);
    expect(world.play(50, { a: "resting" })).toEqual([verdict]);
  });

  test("the sender that is forgotten is the one heard longest ago, not the one heard first", () => {
    const world = setUp();
    world.play(50, { a: "moving", b: "moving" });
    world.play(50, { a: "moving" });
    addSenders(world, 63);
    expect(knownSenders(world.gate).slice(0, 2)).toEqual(["a", "n0"]);
  });

  test("the driver is kept however many follow it, and still times out", () => {
    const world = setUp().drive();
    addSenders(world, 200);
    expect(knownSenders(world.gate)).toHaveLength(64);
    expect(knownSenders(world.gate).slice(0, 2)).toEqual(["a", "n137"]);
    world.play(300, {});
    expect(world.gate.stop).toBe("input timed out");
  });
});

test("a restored gate has the same driver, deadline and holds", () => {
  const { gate, now } = setUp().drive();
  const copy = setUp().gate;
  copy.restore(gate.save());
  expect(copy).toMatchObject({ stop: undefined, current: gate.current, expiresAt: now + 300 });
  expect(copy.save()).toEqual(gate.save());

  gate.hold("no bus");
  const held = setUp();
  held.gate.restore(gate.save());
  expect([held.play(1000, { b: "resting" }), held.gate.stop]).toEqual([["ignored"], "no bus"]);
});

test("tells how old a sender's latest message was", () => {
  const { gate, play } = setUp().drive();
  play(50, { a: "moving" }, () => 200);
  expect([gate.ageOf("a"), gate.ageOf("unknown")]).toEqual([expect.closeTo(200, 0), 0]);
});

test.each([0, 500])(
  "whatever happens, motion is fresh and follows its own sender's neutral (arming %i ms)",
  (armingMs) => {
    const state = fc.constantFrom("invalid", "moving", "moving", "neutral", "resting", "resting");
    const event = fc.record({
      ms: fc.constantFrom(50, 100, 400, 700),
      states: fc.record({ a: state, b: state }, { requiredKeys: [] }),
      delayMs: fc.constantFrom(0, 0, 0, 100, 350),
      action: fc.constantFrom(
        "advance",
        "advance",
        "advance",
        "advance",
        "close",
        "hold",
        "release",
        "release",
      ),
    });
    let moved = 0;
    fc.assert(
      fc.property(fc.array(event, { maxLength: 40, size: "max" }), (events) => {
        const world = setUp(armingMs);
        const { gate } = world;
        world.play(50, { a: "moving", b: "moving" });
        const neutralSinceStop = new Set();
        let held = false;
        for (const { ms, states, delayMs, action } of events) {
          if (action !== "advance") gate[action]("fault");
          if (action === "close" || action === "hold") neutralSinceStop.clear();
          held = action === "hold" || (held && action !== "release");
          for (let elapsed = 0; elapsed < ms; elapsed += 50) {
            const wasOpen = !gate.stop;
            world.play(50, states, () => delayMs);
            if (wasOpen && gate.stop) neutralSinceStop.clear();
            for (const [sender, shown] of Object.entries(states))
              if (shown === "neutral" || shown === "resting") neutralSinceStop.add(sender);
            expect(gate.current === undefined).toBe(gate.stop !== undefined);
            if (gate.current?.input !== "moving") continue;
            moved++;
            expect([held, neutralSinceStop.has(gate.current.sender)]).toEqual([false, true]);
            expect(gate.expiresAt - world.now).toBeGreaterThan(0);
            expect(gate.expiresAt - world.now).toBeLessThanOrEqual(300);
          }
        }
      }),
      { seed: 5, numRuns: 150 },
    );
    expect(moved).toBeGreaterThan(50);
  },
);
