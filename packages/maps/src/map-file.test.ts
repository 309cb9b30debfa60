import { encode } from "fast-png";
import { expect, test } from "vitest";
import { readMapImage, readMapMetadata } from "./index.ts";

const metadata = (more = "") =>
  readMapMetadata(Buffer.from(`image: a\r\nresolution:\t1\r\norigin: [-0.5, -0.5, 0]\r\n${more}`));
const cellsOf = (image, more) => [...readMapImage(image, metadata(more)).cells];
const PIXELS = [254, 205, 254, 254, 254, 0];
const PGM = Buffer.from([...Buffer.from("P5\n# a comment\n3 2\n255\n"), ...PIXELS]);
const png = (channels, data, depth = 8) => encode({ width: 3, height: 2, channels, depth, data });

test.each([
  ["binary PGM", PGM],
  ["text PGM", Buffer.from(`P2 3 2 255\r\n${PIXELS.join(" ")}`)],
  ["colour PNG", png(3, Uint8Array.from(PIXELS.flatMap((grey) => [grey, grey, grey])))],
  ["grey PNG with alpha", png(2, Uint8Array.from(PIXELS.flatMap((grey) => [grey, 255])))],
  ["16-bit PNG", png(1, Uint16Array.from(PIXELS.map((grey) => grey * 257)), 16)],
])("the last row of a %s lies at the map's origin, and grey stays unknown", (_, image) => {
  expect(readMapImage(image, metadata())).toEqual({
    width: 3,
    height: 2,
    resolution: 1,
    origin: { x: -0.5, y: -0.5, theta: 0 },
    cells: Int8Array.of(0, 0, 100, 0, -1, 0),
  });
});

test("negate and the thresholds decide what a shade means", () => {
  expect(cellsOf(PGM, "negate: 1")).toEqual([100, 100, 0, 100, 100, 100]);
  expect(cellsOf(PGM, "free_thresh: 0.25")).toEqual([0, 0, 100, 0, 0, 0]);
  expect(cellsOf(PGM, "free_thresh: 0,25")).toEqual([0, 0, 100, 0, -1, 0]);
  expect(cellsOf(PGM, "occupied_thresh: 0.1")).toEqual([0, 0, 100, 0, 100, 0]);
});

test("a broken map names its fault", () => {
  expect(() => cellsOf(PGM.subarray(0, -1))).toThrow("ends after 5 of 6 pixels");
  expect(() => cellsOf(Buffer.from("GIF89a"))).toThrow("neither a PGM nor a PNG");
  expect(() => cellsOf(Buffer.from("P5 100000 100000 255\n"))).toThrow("100000 by 100000 pixels");
  expect(() => metadata("mode: raw")).toThrow("raw is not supported");
  expect(() => readMapMetadata(Buffer.from("image: a\nresolution: 0,05"))).toThrow(
    "resolution must be a number",
  );
});
