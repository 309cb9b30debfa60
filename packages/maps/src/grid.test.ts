import { expect, test } from "vitest";
import { cellAt } from "./grid.ts";
import { castRay, discOverlapsObstacle, FREE, OCCUPIED, UNKNOWN } from "./index.ts";

/** The one obstacle covers x from 1.5 to 2.5, and y from −0.5 to 0.5. */
const GRID = {
  width: 3,
  height: 2,
  resolution: 1,
  origin: { x: -0.5, y: -0.5, theta: 0 },
  cells: Int8Array.of(FREE, UNKNOWN, OCCUPIED, FREE, FREE, FREE),
};
const at = (x, y, theta = 0) => ({ x, y, theta });

test("every cell outside the grid is unknown", () => {
  expect(cellAt(GRID, 2, 0)).toBe(OCCUPIED);
  expect([cellAt(GRID, -1, 1), cellAt(GRID, 3, 0), cellAt(GRID, 0, -1), cellAt(GRID, 0, 2)]).toEqual(
    Array(4).fill(UNKNOWN),
  );
});

test("a ray passes through unknown cells, and ends at an obstacle's face", () => {
  expect([0, 0.2, Math.PI].map((theta) => castRay(GRID, at(0, 0, theta), 12))).toEqual([
    1.5,
    expect.closeTo(1.5 / Math.cos(0.2)),
    Infinity,
  ]);
});

test("a ray may start outside the grid or inside an obstacle, and stops at its range", () => {
  expect(castRay(GRID, at(2, -4, Math.PI / 2), 12)).toBeCloseTo(3.5);
  expect(castRay(GRID, at(2, 0), 12)).toBe(0);
  expect(castRay(GRID, at(0, 0), 1.4)).toBe(Infinity);
});

test("a ray allows for the grid's rotation and resolution", () => {
  const rotated = { ...GRID, resolution: 0.5, origin: at(0, 0, Math.PI / 2) };
  expect(castRay(rotated, at(-0.25, 0, Math.PI / 2), 12)).toBeCloseTo(1);
});

test("a disc overlaps an obstacle's side or corner only within its radius", () => {
  expect([0.49, 0.51].map((radius) => discOverlapsObstacle(GRID, at(1, 0), radius))).toEqual([false, true]);
  expect([0.7, 0.71].map((radius) => discOverlapsObstacle(GRID, at(1, 1), radius))).toEqual([false, true]);
});
