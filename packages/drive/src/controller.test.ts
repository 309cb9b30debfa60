import { expect, test } from "vitest";
import { Controller } from "./controller.ts";
import { CONTROLLER_PARAMETERS, resolveParameters } from "./parameters.ts";

const THROTTLE = { x_button: 1 };
const ZEROS = [0, 0, 0, 0];

function start(parameters = {}) {
  const controller = new Controller(resolveParameters(CONTROLLER_PARAMETERS, parameters), 0);
  const published = [];
  let now = 0;
  const note = (command) => command && published.push({ at: now, ...command });
  const wait = (ms) => {
    const end = now + ms;
    while (controller.wakeAt <= end) {
      now = controller.wakeAt;
      note(controller.step(now));
    }
    now = end;
  };
  const hold = (pad, ms, everyMs = 100) => {
    for (let held = 0; held < ms; held += everyMs) {
      note(controller.input(pad, now));
      wait(everyMs);
    }
  };
  return { controller, published, wait, hold, now: () => now, speed: () => published.at(-1).speeds[0] };
}

test("publishes zeros without pause, and ignores a throttle held from the start", () => {
  const { controller, published, hold } = start();
  hold(THROTTLE, 2000);
  expect(published.map(({ speeds }) => speeds)).toEqual(Array(21).fill(ZEROS));
  expect(controller.status.stop).toBe("no input yet");
});

test("with no gamepad at all, the zeros come at 5 Hz", () => {
  const { published, wait } = start();
  wait(1000);
  expect(published.map(({ at }) => at)).toEqual([0, 200, 400, 600, 800, 1000]);
});

test("arms after half a second of neutral input, and no sooner", () => {
  const { controller, hold } = start();
  hold({}, 500);
  expect(controller.status.stop).toBeDefined();
  hold({}, 100);
  expect(controller.status.stop).toBeUndefined();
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
  expect(rig.controller.status.stop).toBeDefined();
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
  const { controller, published, hold, wait, now, speed } = start({ publish_rate: rate });
  hold({}, 1010, 101);
  hold(THROTTLE, 1000);
  const lastInputAt = now() - 100;
  wait(199);
  expect(speed()).toBe(400);
  wait(1);
  expect(published.at(-1)).toMatchObject({ at: lastInputAt + 300, speeds: ZEROS });
  hold(THROTTLE, 2000);
  expect([speed(), controller.status.stop]).toEqual([0, "input timed out"]);
  hold({}, 600);
  hold(THROTTLE, 1000);
  expect(speed()).toBe(400);
});

test("a gap counts even if no timer ran during it", () => {
  const { controller, hold, now } = start();
  hold({}, 600);
  hold(THROTTLE, 1000);
  expect(controller.input(THROTTLE, now() + 5000).speeds).toEqual(ZEROS);
});

test("a NaN stick stops, and so does shutting down, for good", () => {
  const { controller, hold, now, speed } = start();
  hold({}, 600);
  hold(THROTTLE, 1000);
  hold({ ...THROTTLE, r_stick_x: Number.NaN }, 100);
  hold(THROTTLE, 1000);
  expect([speed(), controller.status.stop]).toEqual([0, "invalid input"]);
  controller.shutDown(now());
  hold({}, 1000);
  expect(controller.status.stop).toBe("shutting down");
});

test("at 5 Hz it publishes only on the beat, and loses no short press", () => {
  const { controller, published, hold } = start({ publish_rate: 5 });
  hold({}, 1020, 20);
  hold({ square_button: 1, r2_button: 1, l_stick_x: 1 }, 20, 20);
  hold({}, 360, 20);
  expect(published.map(({ at }) => at)).toEqual([0, 200, 400, 600, 800, 1000, 1200, 1400]);
  expect(published.slice(-2)).toMatchObject([
    { acknowledge: true, angles: ZEROS },
    { acknowledge: false, angles: undefined },
  ]);
  expect(controller.status.gear).toBe(2);
});
