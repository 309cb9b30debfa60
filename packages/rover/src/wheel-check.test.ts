import { expect, test } from "vitest";
import { FIRMWARE_PARAMETERS, resolveParameters } from "./parameters.ts";
import { WheelCheck } from "./wheel-check.ts";

function rig() {
  const check = new WheelCheck(resolveParameters(FIRMWARE_PARAMETERS, {}));
  check.setConnected(true);
  let now = 0;
  /** The speeds of every speed frame in that time, after `frozenMs` without a step. */
  function run(ms, frozenMs = 0) {
    const speeds = [];
    now += frozenMs;
    for (const end = now + ms; now < end; now += 5) {
      const { frame } = check.step(now);
      // Every read is answered with zero: no fault, and at rest.
      if (frame && frame.id & 0x200) check.receive({ id: frame.id | 0x400, data: new Uint8Array(8) }, now);
      if (frame?.id === 0x020) speeds.push([...new Int16Array(Uint8Array.from(frame.data).buffer)].join());
    }
    return speeds;
  }
  run(4000);
  return { check, run, turn: (wheel) => check.turn(wheel, now) };
}

test("a turn moves one wheel slowly, ends by itself, and admits no second one", () => {
  const { check, run, turn } = rig();
  turn("LB");
  turn("RF");
  const speeds = run(2000);
  expect(speeds.at(-1)).toBe("0,0,-200,0");
  expect(speeds.filter((text) => !/^0,0,-(\d?\d|1\d\d|200),0$/.test(text))).toEqual([]);
  expect([new Set(run(4000)), check.resting, check.cutShort]).toEqual([
    new Set(["0,0,0,0"]),
    true,
    undefined,
  ]);
});

test.each([
  ["a freeze", () => {}, 600],
  ["a refused frame", (check) => check.frameRefused(), 0],
  ["shutting down", (check) => check.shutDown(), 0],
])("after %s the turn does not go on", (_, stop, frozenMs) => {
  const { check, run, turn } = rig();
  turn("RF");
  run(500);
  stop(check);
  expect(new Set(run(3000, frozenMs))).toEqual(new Set(["0,0,0,0"]));
  expect(check.cutShort).toBeTypeOf("string");
});

test("another host's command is noticed, and a reply is not", () => {
  const { check } = rig();
  check.receive({ id: 0x740, data: new Uint8Array(8) }, 5000);
  expect(check.otherHostHeard).toBe(false);
  check.receive({ id: 0x020, data: new Uint8Array(8) }, 5000);
  expect(check.otherHostHeard).toBe(true);
});

test("offsets stay within the steering's range, and each list has its own wheel order", () => {
  const { check } = rig();
  check.reverse("LF");
  expect([1, 2, 3, 4, 5].map(() => check.nudge("LF", 20))).toEqual([true, true, true, true, false]);
  expect(check.result).toEqual({ wheel_signs: [-1, -1, -1, -1], steering_offsets: [0, 0, 0, 80] });
});
