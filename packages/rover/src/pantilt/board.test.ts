import fc from "fast-check";
import { expect, test } from "vitest";
import { Board } from "./board.ts";

const frame = (text) => Buffer.from(`${String.fromCharCode(text.length + 1)}${text}\0`, "latin1");
const line = (gps = "9,51.45361234,-112.71598765") => Buffer.from(`${gps},0.0,0.0,1.0,0.0,0.0,-2.5\r\n`);
const GPS = frame("g9,51.45361234,-112.71598765,270.50000000");
const ANGLES = frame("p285.5000,180.0000");
const COUNTERS = frame("d120,1,0,0,2,0");

function written(board, move = { pan: 5, tilt: -1 }, taken = true) {
  let text = "";
  board.move(move, (bytes) => {
    text += Buffer.from(bytes).toString("latin1");
    return taken;
  });
  return text;
}

test("nothing is sent until the protocol is detected, also after a reconnection", () => {
  const board = new Board("auto");
  board.push(Buffer.from("t3008000000000000000\rz\r\x07"), 0);
  expect(written(board)).toBe("");
  board.push(Buffer.concat([Buffer.from("\n"), line()]), 0);
  expect(written(board)).toBe("5.0,-1.0\n");
  board.reset();
  expect(written(board)).toBe("");
  board.push(COUNTERS, 0);
  expect(written(board)).toBe("\x0ap5.0,-1.0\0");
});

test("a protocol that is set is used at once, and the other is never read", () => {
  expect(written(new Board("2025"))).toBe("5.0,-1.0\n");
  expect(written(new Board("2026"))).toBe("\x0ap5.0,-1.0\0");
  expect([new Board("2025").push(GPS, 0), new Board("2026").push(line(), 0)]).toEqual([{}, {}]);
});

test("a line inside a frame of the spare UART is no reading", () => {
  const board = new Board("auto");
  const relayed = frame(`t\n${line()}`);
  expect([board.push(relayed, 0), board.protocol]).toEqual([{}, undefined]);
  board.push(ANGLES, 0);
  expect([board.push(relayed.subarray(0, -1), 0), board.protocol]).toEqual([{}, "2026"]);
});

test("each kind of frame is read", () => {
  const board = new Board("2026");
  expect(board.push(Buffer.concat([frame("sGPS Ready"), GPS, ANGLES, COUNTERS]), 0)).toEqual({
    gps: [9, 51.45361234, -112.71598765, 270.5],
    mount: { pan: 5.5, tilt: -10 },
    counters: [120, 1, 0, 0, 2, 0],
  });
  expect(board.badMessages).toBe(0);
});

test.each([
  frame("g9,91.0,-112.0,0.0"),
  frame("g9,nan,-112.0,0.0"),
  frame("g9,51.0,-112.0"),
  frame("p361.0000,0.0000"),
  frame("p280.0000,"),
  frame("x1"),
  ANGLES.subarray(3),
  Buffer.from(`${"\x01".repeat(100_000)}\0`),
])("bad frame %# is counted, and the next one read", (bad) => {
  const board = new Board("2026");
  expect(board.push(bad, 0)).toEqual({});
  expect([board.push(ANGLES, 0).mount, board.badMessages]).toEqual([{ pan: 5.5, tilt: -10 }, 1]);
});

test.each([
  ["2025", line()],
  ["2026", GPS],
])(
  "a %s stream, cut anywhere and with bytes lost and added, recovers and is never taken for the other protocol",
  (year, message) => {
    const damage = fc.record({ at: fc.nat(message.length - 1), lost: fc.nat(80), noise: fc.uint8Array() });
    const cuts = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });
    fc.assert(
      fc.property(fc.array(damage), cuts, (damages, sizes) => {
        const damaged = damages.flatMap(({ at, lost, noise }) => [
          message.subarray(0, at),
          noise,
          message.subarray(at + lost),
        ]);
        const board = new Board("auto");
        const feed = (bytes, now) => {
          for (let at = 0, i = 0; at < bytes.length; i++) {
            const end = at + sizes[i % sizes.length];
            board.push(bytes.subarray(at, end), now);
            expect([undefined, year]).toContain(board.protocol);
            at = end;
          }
        };
        feed(Buffer.concat([...damaged, message]), 0);
        feed(message, 10_000);
        expect(board.fix(10_000)).toMatchObject({ latitude: 51.45361234, longitude: -112.71598765 });
      }),
      { seed: 2026 },
    );
  },
);

test("a 2026 fix expires when the board stops sending it, and each frame is a new one", () => {
  const board = new Board("auto");
  board.push(GPS, 0);
  board.push(GPS, 1000);
  board.push(COUNTERS, 3400);
  expect([board.fix(3400).at, board.fix(3500)]).toEqual([1000, undefined]);
  expect([board.isReporting("board", 3500), board.isReporting("mount", 3500)]).toEqual([true, false]);
});

test("a 2025 fix keeps its time while it is repeated, and needs satellites and a place", () => {
  const board = new Board("auto");
  const fixAfter = (gps, now) => {
    board.push(line(gps), now);
    return board.fix(now);
  };
  expect(fixAfter("5,0.00000000,0.00000000", 0)).toBeUndefined();
  expect([fixAfter("5,1.0,2.0", 10).at, fixAfter("5,1.0,2.0", 9000).at]).toEqual([10, 10]);
  expect(fixAfter("5,1.1,2.0", 9010).at).toBe(9010);
  expect(fixAfter("2,1.1,2.0", 9020)).toBeUndefined();
});

test("the 2025 mount is estimated from the moves that were written, within its range", () => {
  const board = new Board("2025");
  written(board, { pan: 50, tilt: -3 });
  written(board, { pan: -1, tilt: 0 });
  written(board, { pan: -9, tilt: 9 }, false);
  expect(board.push(line(), 0).mount).toEqual({ pan: 44, tilt: -3 });
  board.reset();
  expect(board.push(line(), 0).mount).toEqual({ pan: 0, tilt: 0 });
});
