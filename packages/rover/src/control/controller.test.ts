import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { driving, start, THROTTLE, twist, ZEROS } from "./controller.fixture.ts";

test("publishes zeros without pause, and ignores a throttle held from the start", () => {
  const { status, published, hold } = start();
  hold(THROTTLE, 2000);
  expect(published.map(({ speeds }) => speeds)).toEqual(Array(20).fill(ZEROS));
  expect(status().stop).toBe("no input yet");
});

test("with no gamepad at all, the zeros come at 5 Hz", () => {
  const { published, wait } = start();
  wait(1000);
  expect(published.map(({ at }) => at)).toEqual([0, 200, 400, 600, 800, 1000]);
});

test("at rest the zeros keep time with the pad, and go on when it is slower", () => {
  const { published, hold } = start();
  hold({}, 400);
  hold({}, 560, 280);
  expect(published.map(({ at }) => at)).toEqual([0, 100, 200, 300, 400, 525, 650, 775, 900]);
});

test("arms after half a second of neutral input, and no sooner", () => {
  const { status, hold } = start();
  hold({}, 500);
  expect(status().stop).not.toBeNull();
  hold({}, 100);
  expect(status().stop).toBeNull();
});

test.each([
  ["with gaps in it", ({ hold }) => hold({}, 4000, 400)],
  ["that arrives in one burst", ({ hold }) => hold({}, 50, 1)],
  ...["x_button", "o_button", "l1_button", "r1_button", "l_stick_x", "r_stick_y"].map((field) => [
    `broken by ${field}`,
    ({ hold }) => [hold({}, 400), hold({ [field]: 1 }, 100), hold({}, 400)],
  ]),
])("neutral input %s does not arm", (_, play) => {
  const rig = start();
  play(rig);
  expect(rig.status().stop).not.toBeNull();
});

test("answers a press between two ticks at once", () => {
  const { published, hold, wait, now } = start();
  hold({}, 1000);
  wait(20);
  const pressedAt = now();
  hold(THROTTLE, 1, 1);
  expect(published.at(-1).at).toBe(pressedAt);
  expect(published.at(-1).speeds[0]).toBeGreaterThan(0);
});

test.each([10, 5])("at %d Hz, silence is zero after 300 ms, and a held throttle does not re-arm", (rate) => {
  const { status, published, hold, wait, now, speed } = start({ publish_rate: rate });
  hold({}, 1010, 101);
  hold(THROTTLE, 1000);
  const lastInputAt = now() - 100;
  wait(199);
  expect(speed()).toBe(400);
  wait(1);
  expect(published.at(-1)).toMatchObject({ at: lastInputAt + 300, speeds: ZEROS });
  hold(THROTTLE, 2000);
  expect([speed(), status().stop]).toEqual([0, "input timed out"]);
  hold({}, 600);
  hold(THROTTLE, 1000);
  expect(speed()).toBe(400);
});

test("a gap counts even if no timer ran during it", () => {
  const { hold, skip, send, speed } = start();
  hold({}, 600);
  hold(THROTTLE, 1000);
  skip(5000);
  send(THROTTLE);
  expect(speed()).toBe(0);
});

test("a NaN stick stops, and so does shutting down, for good", () => {
  const { controller, status, hold, speed } = start();
  hold({}, 600);
  hold(THROTTLE, 1000);
  hold({ ...THROTTLE, r_stick_x: Number.NaN }, 100);
  hold(THROTTLE, 1000);
  expect([speed(), status().stop]).toEqual([0, "invalid input"]);
  controller.shutDown();
  hold({}, 1000);
  expect(status().stop).toBe("shutting down");
});

test("at 5 Hz it publishes only on the beat, and loses no short press", () => {
  const { status, published, hold } = start({ publish_rate: 5 });
  hold({}, 1020, 20);
  hold({ square_button: 1, r2_button: 1, l_stick_x: 1 }, 20, 20);
  hold({}, 360, 20);
  expect(published.map(({ at }) => at)).toEqual([0, 200, 400, 600, 800, 1000, 1200, 1400]);
  expect(published.slice(-2)).toMatchObject([
    { acknowledge: true, angles: ZEROS },
    { acknowledge: false, angles: undefined },
  ]);
  expect(status().gear).toBe(2);
});

test("a bad parameter keeps it at zero, and the status says which", () => {
  const { hold, status, published } = start({}, "rover.yaml:3: no such parameter");
  hold({}, 1000);
  hold(THROTTLE, 1000);
  expect(published.map(({ speeds }) => speeds)).toEqual(Array(20).fill(ZEROS));
  expect(status()).toMatchObject({
    stop: "bad parameter",
    blocked: true,
    detail: expect.stringMatching(/:3:/),
  });
});

test("a backlog that lands at once moves nothing, though it holds both neutral and throttle", () => {
  const { wait, send, published, status } = driving({ withFirmware: false });
  wait(5000);
  const from = published.length;
  for (let ageMs = 5000; ageMs > 0; ageMs -= 50) send(ageMs > 2000 ? {} : THROTTLE, "a", ageMs);
  wait(100);
  expect(published.slice(from).flatMap(({ speeds }) => speeds.filter(Boolean))).toEqual([]);
  expect(status()).toMatchObject({ stop: "stale input", lastStop: "input timed out" });
});

describe("the firmware", () => {
  test.each([
    ["stops and re-arms between two records", "firmware stopped", (rig) => rig.firmware({ stops: 1 })],
    ["is replaced", "firmware restarted", (rig) => rig.firmware({}, "another")],
    [
      "loses its bus",
      "firmware: no CAN bus",
      (rig) => [
        rig.firmware({ stop: "no CAN bus", stops: 1 }),
        rig.hold({}, 1000),
        rig.firmware({ stops: 1 }),
      ],
    ],
    ["falls silent", "firmware silent", (rig) => [rig.hold(THROTTLE, 2000), rig.firmware()]],
  ])("%s: a held throttle stays out, also through zero, until neutral", (_, reason, play) => {
    const rig = driving();
    play(rig);
    expect(rig.speed()).toBe(0);
    rig.hold(THROTTLE, 300);
    rig.hold({}, 200);
    rig.hold({ o_button: 1 }, 500);
    expect([rig.speed(), rig.status().stop, rig.status().lastStop]).toEqual([0, reason, reason]);
    rig.hold({}, 600);
    rig.hold(THROTTLE, 600);
    expect(rig.speed()).toBe(400);
  });

  test("names its faults through control, and its start is no reason of its own", () => {
    const { firmware, status } = start();
    firmware({ stop: "no command yet" });
    firmware({ motors: [{ wheel: "RB", faults: ["over current"] }] });
    expect(status()).toMatchObject({ stop: "no input yet", blocked: false, faults: ["RB: over current"] });
  });
});

describe("two senders", () => {
  test("the driver's letting go stops at once, and another's does not", () => {
    const { controller, hold, step, published } = start();
    hold({}, 600);
    hold(THROTTLE, 500);
    step(controller.letGo("b", 1100));
    expect(controller.stop).toBeUndefined();
    step(controller.letGo("a", 1100));
    expect(published.at(-1)).toMatchObject({ at: 1100, speeds: ZEROS });
    hold(THROTTLE, 1000);
    expect(controller.stop).toBe("driver let go");
  });

  const both = (rig, a, b, ms) => rig.repeat(ms, () => [rig.send(a, "a"), rig.send(b, "b")]);

  test("the second moves nothing, and its held throttle stays out when the first lets go", () => {
    const rig = driving({ withFirmware: false });
    both(rig, THROTTLE, {}, 1000);
    both(rig, THROTTLE, { o_button: 1 }, 1000);
    expect(rig.speed()).toBe(400);
    both(rig, {}, { o_button: 1 }, 2000);
    expect([rig.speed(), rig.status().driver]).toEqual([0, "a"]);
    both(rig, {}, {}, 600);
    both(rig, {}, { o_button: 1 }, 600);
    expect([rig.speed(), rig.status().driver]).toEqual([-400, "b"]);
  });

  test("a button held through a hand-over or through arming is no press, but a new one is", () => {
    const rig = start();
    const held = { r2_button: 1, triangle_button: 1, home_button: 1 };
    both(rig, { l2_button: 1 }, held, 1000);
    both(rig, {}, held, 1000);
    expect(rig.status()).toMatchObject({ driver: "b", gear: 1, mode: "standard", autonomous: false });
    both(rig, {}, {}, 700);
    both(rig, { r2_button: 1 }, {}, 100);
    expect(rig.status()).toMatchObject({ driver: "a", gear: 2 });
  });
});

describe("the emergency stop", () => {
  const SELECT = { select_button: 1 };
  const START = { start_button: 1 };
  const LATCHED = { stop: "emergency stop", stops: 1, emergencyStop: true };

  test.each([
    ["the driver", (rig) => rig.send({ ...THROTTLE, ...SELECT })],
    ["a stranger with a broken stick", (rig) => rig.send({ ...SELECT, l_stick_x: Number.NaN }, "b")],
    ["a stale message", (rig) => [rig.send({}, "b"), rig.send(SELECT, "b", 9000)]],
    ["the topic", (rig) => rig.step(rig.controller.emergencyStop(rig.now()))],
  ])("from %s acts at once, and is repeated until the firmware shows it", (_, play) => {
    const rig = driving();
    play(rig);
    expect(rig.published.at(-1)).toMatchObject({ at: rig.now(), speeds: ZEROS });
    rig.firmware();
    rig.hold({}, 500);
    rig.hold(START, 500);
    expect([rig.sent.emergencyStop.length, rig.sent.reset]).toEqual([10, []]);
    rig.firmware(LATCHED);
    rig.hold({}, 1000);
    expect([rig.sent.emergencyStop.length, rig.status().stop]).toEqual([10, "emergency stop"]);
  });

  test("only a fresh press of Start at neutral asks for a reset, and arming starts after it", () => {
    const rig = driving();
    rig.send(START);
    rig.firmware(LATCHED);
    rig.hold(START, 200);
    for (const pad of [{}, { ...START, ...THROTTLE }, {}, { ...START, ...SELECT }, {}]) rig.send(pad);
    rig.send(START, "a", 400);
    rig.send(START, "newcomer");
    expect(rig.sent.reset).toEqual([]);
    rig.hold({}, 1000);
    rig.hold(START, 300);
    expect(rig.sent.reset).toHaveLength(1);
    rig.controller.resetEnded();
    rig.firmware({ stops: 1 });
    rig.hold({}, 500);
    expect(rig.status().stop).toBe("emergency stop released");
    rig.hold({}, 100);
    expect(rig.status().stop).toBeNull();
  });

  test("a Select that a reset overtakes is not lost", () => {
    const rig = driving();
    rig.firmware(LATCHED);
    for (const pad of [{}, START, SELECT, {}]) rig.send(pad);
    rig.firmware(LATCHED);
    rig.controller.resetEnded();
    rig.firmware({ stops: 1 });
    rig.hold({}, 1000);
    expect([rig.status().stop, rig.sent.emergencyStop.at(-1)]).toEqual(["emergency stop", rig.now() - 100]);
  });

  test("without a Bogie firmware, control holds it until Start", () => {
    const rig = driving({ withFirmware: false });
    rig.send(SELECT);
    rig.hold({}, 5000);
    expect(rig.status()).toMatchObject({ stop: "emergency stop", firmware: "none" });
    rig.send(START);
    rig.hold({}, 600);
    expect([rig.status().stop, rig.sent.reset]).toEqual([null, []]);
  });
});

describe("a Bogie sender", () => {
  /** Holds `pad`, and answers each ping after `roundTripMs`. */
  function holdAnswering(rig, pad, ms, roundTripMs) {
    rig.repeat(ms, () => {
      const answered = rig.sent.ping.findLast((sentMs) => sentMs === rig.now() - roundTripMs);
      rig.controller.pong("a", answered, rig.now());
      rig.send(pad);
    });
  }

  test.each([
    [400, "slow round trip"],
    [Number.POSITIVE_INFINITY, "pings unanswered"],
  ])("with a round trip of %d ms cannot arm, and is stopped", (roundTripMs, stop) => {
    const rig = start();
    holdAnswering(rig, {}, 3000, roundTripMs);
    expect(rig.status().stop).toBe(stop);
    holdAnswering(rig, {}, 1000, 100);
    holdAnswering(rig, THROTTLE, 1000, 100);
    expect([rig.speed(), rig.status().roundTripMs]).toEqual([400, 100]);
    holdAnswering(rig, THROTTLE, 600, roundTripMs);
    expect(rig.speed()).toBe(0);
    holdAnswering(rig, THROTTLE, 1000, 100);
    expect(rig.speed()).toBe(0);
  });

  test("is pinged only while it gives input, and a stock one never", () => {
    const rig = driving({ withFirmware: false });
    expect(rig.sent.ping).toEqual([]);
    holdAnswering(rig, {}, 1000, 100);
    rig.wait(10_000);
    expect(rig.sent.ping.at(-1)).toBeLessThan(rig.now() - 9000);
  });
});

describe("cmd_vel", () => {
  function autonomous() {
    const rig = start();
    const cruise = (value, ms, pad = {}) => rig.repeat(ms, () => [pad && rig.send(pad), rig.velocity(value)]);
    cruise(twist(0.1), 1000);
    expect(rig.speed()).toBe(0);
    cruise(twist(0.1), 300, { home_button: 1 });
    cruise(twist(0.1), 300);
    expect(rig.speed()).toBeCloseTo(159.15);
    return { ...rig, cruise };
  }

  test("keeps its curve within the gear, with the wheels straight", () => {
    const { cruise, published } = autonomous();
    cruise(twist(6, 5), 100);
    expect(published.at(-1)).toMatchObject({
      speeds: [400, 200, 200, 400],
      angles: Array(4).fill(Math.PI / 2),
    });
  });

  test.each([
    ["Home again", null, (rig) => rig.send({ home_button: 1 })],
    ["any other button", null, (rig) => rig.send({ square_button: 1 })],
    ["an unarmed stranger's stick", null, (rig) => rig.send({ r_stick_y: 1 }, "b")],
    ["a lost operator", "input timed out", (rig) => rig.cruise(twist(0.1), 200, null)],
    ["NaN", "invalid cmd_vel", (rig) => rig.velocity(twist(0.1, Number.NaN))],
    ["an overflow", "invalid cmd_vel", (rig) => rig.velocity(twist(1e308))],
    ["silence", "cmd_vel timed out", (rig) => rig.hold({}, 400)],
    ["a late message", "stale cmd_vel", (rig) => rig.velocity(twist(0.1), "nav", 600)],
  ])("is ended by %s, until it is enabled anew", (_, lastStop, play) => {
    const rig = autonomous();
    play(rig);
    expect(rig.speed()).toBe(0);
    rig.cruise(twist(0), 1000);
    rig.cruise(twist(0.1), 1000);
    expect([rig.speed(), rig.status()]).toMatchObject([0, { autonomous: false, stop: null, lastStop }]);
  });

  test("may pause after a zero, and has one sender at a time", () => {
    const rig = autonomous();
    rig.velocity(twist(-1), "other");
    expect(rig.speed()).toBeGreaterThan(0);
    rig.velocity(twist(0));
    rig.hold({}, 3000);
    rig.velocity(twist(-1), "other");
    expect(rig.speed()).toBe(-400);
  });
});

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
  const holds = (events) => {
    const rig = start();
    const heardAt = {};
    const neutralSince = {};
    const armed = new Set();
    let stops = 0;
    let checked = 0;
    const disarm = (...senders) => {
      for (const name of senders) [armed.delete(name), delete neutralSince[name]];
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
    const pass = (ms) => check(rig.wait(ms));
    // Gives each clock its baseline.
    for (const name of ["a", "b"]) rig.send(THROTTLE, name);
    for (const [kind, value, other, count] of events) {
      if (kind === "wait") pass(value);
      if (kind === "velocity") rig.velocity(twist(value));
      if (kind === "late") [disarm(other), rig.send(value, other, 2000)];
      if (kind === "firmware") {
        if (value || other) disarm("a", "b", stops++);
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
  fc.assert(fc.property(fc.array(event, { minLength: 20, maxLength: 60 }), holds), { seed: 5, numRuns: 200 });
  expect(moved).toBeGreaterThan(500);
});

test("a throttle edge just after a step changes the command by whole rpm", () => {
  const { hold, send, speed } = start();
  hold({}, 700);
  send({});
  send(THROTTLE);
  expect(speed()).toBeGreaterThan(1);
  hold(THROTTLE, 1000);
  send(THROTTLE);
  send({});
  expect(speed()).toBeLessThan(399);
});
