import { describe, expect, test } from "vitest";
import { driving, start, THROTTLE, ZEROS } from "./controller.fixture.ts";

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

test("at rest the pad's messages trigger the zeros, and the timer does when the pad is slower", () => {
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
    ({ hold }) => {
      hold({}, 400);
      hold({ [field]: 1 }, 100);
      hold({}, 400);
    },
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

test("a NaN stick stops, and shutting down stops for good", () => {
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

test("at 5 Hz it publishes only once a period, and loses no short press", () => {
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
  test("that is first heard during a drive stops it", () => {
    const { firmware, speed, status } = driving({ withFirmware: false });
    firmware();
    expect([speed(), status().stop]).toEqual([0, "firmware started"]);
  });

  test("counts as silent 3 s after its last status", () => {
    const { firmware, controller } = start();
    firmware();
    expect([2999, 3000].map((now) => controller.status(now).firmware)).toEqual(["heard", "silent"]);
  });

  test.each([
    ["stops and re-arms between two records", "firmware stopped", (rig) => rig.firmware({ stops: 1 })],
    ["is replaced", "firmware restarted", (rig) => rig.firmware({}, "another")],
    [
      "loses its bus",
      "firmware: no CAN bus",
      (rig) => {
        rig.firmware({ stop: "no CAN bus", stops: 1 });
        rig.hold({}, 1000);
        rig.firmware({ stops: 1 });
      },
    ],
    [
      "falls silent",
      "firmware silent",
      (rig) => {
        rig.hold(THROTTLE, 2000);
        rig.firmware();
      },
    ],
  ])(
    "%s: the throttle is ignored, even after a short release, until the operator arms again",
    (_, reason, play) => {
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
    },
  );

  test("has its faults shown in control's status, and its start does not replace control's reason", () => {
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
    controller.letGo("b", 1100);
    step();
    expect(controller.stop).toBeUndefined();
    controller.letGo("a", 1100);
    step();
    expect(published.at(-1)).toMatchObject({ at: 1100, speeds: ZEROS });
    hold(THROTTLE, 1000);
    expect(controller.stop).toBe("driver let go");
  });

  test("letting go after a timeout does not replace that reason", () => {
    const { controller, skip, now } = driving();
    skip(1000);
    controller.letGo("a", now());
    expect(controller.stop).toBe("input timed out");
  });

  test("the status shows the driver's link or, without a driver, that of the last sender", () => {
    const { send, wait, status } = driving();
    send({}, "b");
    expect(status().linkAgeMs).toBe(100);
    wait(500);
    expect(status()).toMatchObject({ driver: null, linkAgeMs: 500 });
  });

  const both = (rig, a, b, ms) =>
    rig.repeat(ms, () => {
      rig.send(a, "a");
      rig.send(b, "b");
    });

  test("the second moves nothing, and its held throttle is still ignored when the first lets go", () => {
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

  test("a button held through a hand-over or through arming does not count as a press, but a new press does", () => {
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

  test("that first announces itself while it drives must arm again", () => {
    const rig = driving({ withFirmware: false });
    rig.controller.pong("a", undefined, rig.now());
    rig.send(THROTTLE);
    expect([rig.speed(), rig.status().stop]).toEqual([0, "pings unanswered"]);
  });

  test("is pinged only while it gives input, and a stock one never", () => {
    const rig = driving({ withFirmware: false });
    expect(rig.sent.ping).toEqual([]);
    holdAnswering(rig, {}, 1000, 100);
    rig.wait(10_000);
    expect(rig.sent.ping.at(-1)).toBeLessThan(rig.now() - 9000);
  });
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

test("before its first step it knows of no link or fault, but already shows a bad parameter", () => {
  const { status, step, published } = start({}, "no such parameter");
  expect(status()).toMatchObject({ stop: "bad parameter", linkAgeMs: null, roundTripMs: null, faults: [] });
  step();
  expect(published).toEqual([{ at: 0, speeds: ZEROS, angles: undefined, acknowledge: false }]);
});

test.each([
  ["x_button", 1],
  ["o_button", -1],
])("a press of %s counts for at least 5 ms, and then the throttle follows the clock", (button, sign) => {
  const { hold, send, step, skip, controller } = start({ smoothing_time: 0 });
  const throttle = () => controller.save().law.throttle.latest.rpm;
  hold({}, 700);
  send({});
  send({ [button]: 1 });
  step();
  expect(throttle()).toBeCloseTo(sign * 25);
  skip(20);
  step();
  expect(throttle()).toBeCloseTo(sign * 125);
});
