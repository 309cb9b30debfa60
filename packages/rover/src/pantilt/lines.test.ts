import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodeMoveLine, LineDecoder } from "./lines.ts";

const { pantiltTelemetry } = JSON.parse(
  readFileSync(new URL("../../../../test/vectors/rover-drive.json", import.meta.url), "utf8"),
);
const GOOD = "9,51.5,-112.5,0.0,0.0,1.0,0.0,0.0,-2.5\r\n";
const READING = { gps: [9, 51.5, -112.5], imu: [0, 0, 1, 0, 0, -2.5] };

test.each(pantiltTelemetry)("as recorded: $what", ({ chunks, gps, imu, defects }) => {
  const decoder = new LineDecoder();
  const readings = chunks.flatMap((chunk) => decoder.push(Buffer.from(chunk)) ?? []);
  // Where the original invents a reading or crashes, there is none.
  const expected = defects?.includes("D15") ? [] : [[...gps, ...imu].map(Math.fround)];
  expect(readings.map((reading) => [...reading.gps, ...reading.imu].map(Math.fround))).toEqual(expected);
});

test("a line fed one byte at a time gives one reading", () => {
  const decoder = new LineDecoder();
  expect([...Buffer.from(GOOD)].flatMap((byte) => decoder.push(Uint8Array.of(byte)) ?? [])).toEqual([
    READING,
  ]);
});

test("of a backlog only the newest reading is given", () => {
  expect(new LineDecoder().push(Buffer.from(`1${GOOD}${GOOD}junk\n9,5`))).toEqual(READING);
});

test.each([
  GOOD.replace("51.5", ""),
  GOOD.replace("51.5", "nan"),
  GOOD.replace("51.5", "0x10"),
  GOOD.replace("51.5", "91"),
  GOOD.replace("9,", "-9,"),
  GOOD.replace("\r", ",1\r"),
  GOOD.replace("\r", "0".repeat(100_000)),
  "\xff\x00\x1b[2J\n",
])("bad line %# is counted, and the next one read", (line) => {
  const decoder = new LineDecoder();
  expect(decoder.push(Buffer.from(line, "latin1"))).toBeUndefined();
  expect([decoder.push(Buffer.from(`\r\n${GOOD}`)), decoder.badLines]).toEqual([READING, 1]);
});

test("a reset forgets half a line", () => {
  const decoder = new LineDecoder();
  decoder.push(Buffer.from("1"));
  decoder.reset();
  expect(decoder.push(Buffer.from(GOOD))).toEqual(READING);
});

test("a move is one line", () => {
  expect(Buffer.from(encodeMoveLine({ pan: -2.5, tilt: 0 })).toString()).toBe("-2.5,0.0\n");
});
