import { expect, test } from "vitest";
import { arcDisplacement, moveAlongArc, ORIGIN, relativePose } from "./index.ts";

const near = (x, y, theta) => ({
  x: expect.closeTo(x, 9),
  y: expect.closeTo(y, 9),
  theta: expect.closeTo(theta, 9),
});
const QUARTER = Math.PI / 2;

test("a quarter circle of radius 2 ends at (2, 2), in one step or many", () => {
  for (const steps of [1, 100]) {
    let pose = ORIGIN;
    for (let step = 0; step < steps; step++) pose = moveAlongArc(pose, Math.PI / steps, QUARTER / steps);
    expect(pose).toEqual(near(2, 2, QUARTER));
  }
});

test("sideways motion follows an arc too", () => {
  expect(moveAlongArc(ORIGIN, 0, QUARTER, Math.PI)).toEqual(near(-2, 2, QUARTER));
});

test.each([0, Number.MIN_VALUE, 1e-12])("a turn of %d is a straight line", (turn) => {
  expect(moveAlongArc({ x: 1, y: 1, theta: QUARTER }, 3, turn)).toEqual(near(1, 4, QUARTER));
  expect(arcDisplacement(0, 3, turn).x).toBe(3);
});

test("the heading at the end of an arc is wrapped", () => {
  expect(moveAlongArc({ x: 0, y: 0, theta: 3 }, 0, 1)).toEqual(near(0, 0, 4 - 2 * Math.PI));
});

test("a relative pose has x ahead of the reference, and y to its left", () => {
  expect(relativePose({ x: 1, y: 1, theta: QUARTER }, { x: 0, y: 3, theta: -3 })).toEqual(
    near(2, 1, 3 * QUARTER - 3),
  );
});
