import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Aim } from "./aim.ts";

const { pantiltCommands } = JSON.parse(
  readFileSync(new URL("../../../../test/vectors/rover-drive.json", import.meta.url), "utf8"),
);
const pad = (x, y) => ({ d_pad_x: x, d_pad_y: y });

/** Feeds an `Aim` with [arrival ms, pad, sender, sent ms] messages, and sums its moves, truncated as the board does. */
function play(messages, parameters = {}, stepMs = 7) {
  const aim = new Aim(parameters);
  const total = { pan: 0, tilt: 0, lastMoveMs: undefined };
  for (let ms = 0; ms < 5000; ms++) {
    const due = messages.filter(([at]) => at === ms);
    for (const [, message, sender = "a", sentMs = ms] of due)
      aim.input(message, { sender, sentMs }, ms / 1000);
    const move = due.length > 0 || (aim.moving && ms % stepMs === 0) ? aim.step(ms / 1000) : undefined;
    if (!move) continue;
    total.pan += Math.trunc(2 * move.pan) / 2;
    total.tilt += Math.trunc(move.tilt);
    total.lastMoveMs = ms;
  }
  expect(aim.moving).toBe(false);
  return total;
}

const held = (message, periodMs, forMs) =>
  Array.from({ length: forMs / periodMs }, (_, i) => [i * periodMs, message]);

test.each([250, 100, 20, 4, 1])("a second's hold moves 50°, with a message every %i ms", (periodMs) => {
  const total = play([...held(pad(1, -1), periodMs, 1000), [1000, pad(0, 0)]]);
  expect(total).toEqual({ pan: 50, tilt: -50, lastMoveMs: 1000 });
});

test("the mount stops within one pad period of the last message, and does not make up for the pause later", () => {
  const messages = held(pad(1, 0), 100, 1000);
  expect(play(messages)).toEqual({ pan: 50, tilt: 0, lastMoveMs: 1001 });
  expect(play([...messages, [1201, pad(0, 0)]]).pan).toBe(50);
});

test("a burst of messages moves no further than one", () => {
  expect(play(Array(100).fill([0, pad(1, 0)])).pan).toBe(5);
});

test("a pad at rest, and axes that are no numbers, send nothing", () => {
  expect(play(held(pad(0, 0), 100, 1000)).lastMoveMs).toBeUndefined();
  expect(play(held(pad(NaN, Infinity), 100, 1000)).lastMoveMs).toBeUndefined();
});

test("one axis that is no number stops the other too", () => {
  expect(play(held(pad(1, NaN), 100, 1000)).lastMoveMs).toBeUndefined();
});

test("messages that sat in a queue move nothing, even from a clock that is days off", () => {
  const days = 3e8;
  const late = held(pad(1, 0), 100, 1000).map(([ms, message]) => [1000 + ms, message, "a", days + 500 + ms]);
  expect(play([[0, pad(0, 0), "a", days], ...late]).lastMoveMs).toBeUndefined();
  expect(play([[0, pad(0, 0), "a", days], ...late, [2000, pad(1, 0), "a", days + 2000]]).pan).toBe(5);
});

test.each([1, 0, -1])("a second pad at %i changes nothing while the first is held", (x) => {
  const second = held(pad(x, 0), 100, 900).map(([ms, message]) => [ms + 50, message, "b"]);
  expect(play([...held(pad(1, 0), 100, 1000), ...second, [1000, pad(0, 0)]]).pan).toBe(50);
});

test("a second pad controls the mount once the first is released or falls silent", () => {
  expect(
    play([
      [0, pad(1, 0)],
      [100, pad(0, 0)],
      [150, pad(0, 1), "b"],
    ]),
  ).toMatchObject({ pan: 5, tilt: 5 });
  expect(
    play([
      [0, pad(1, 0)],
      [301, pad(0, 1), "b"],
    ]),
  ).toMatchObject({ pan: 5, tilt: 5 });
});

test("an axis beyond 1 is no faster", () => {
  expect(play([[0, pad(9, -9)]])).toMatchObject({ pan: 5, tilt: -5 });
});

test("speed and invert_pan change the move", () => {
  expect(play(held(pad(1, 1), 100, 1000), { speed: 3, invert_pan: true })).toMatchObject({
    pan: -3,
    tilt: 3,
  });
});

test.each(pantiltCommands)(
  "swap_axes with invert_tilt matches the original node: $d_pad_x, $d_pad_y",
  (recorded) => {
    const [pan, , , tilt] = recorded.written.split(/[,\n]/).map((text) => Number(text) || 0);
    expect(play([[0, recorded]], { swap_axes: true, invert_tilt: true })).toMatchObject({ pan, tilt });
  },
);

test.each([{ speed: 0 }, { speed: NaN }, { input_timeout: -1 }])("refuses %o", (parameters) => {
  expect(() => new Aim(parameters)).toThrow(`${Object.keys(parameters)} must be above 0`);
});
