import { expect, test } from "vitest";
import { Chair } from "./chair.ts";
import { Scan } from "./clouds.ts";
import { clearanceAt } from "./footprint.ts";

function holdStick(chair, forwardBack, leftRight, seconds) {
  for (let ms = 0; ms < seconds * 1000; ms += 50) {
    chair.drive(forwardBack, leftRight);
    chair.advance(50);
  }
  return chair;
}

const pointsOf = ({ data, width }) =>
  Array.from({ length: width }, (_, index) => [...new Float32Array(data.buffer, index * 16, 3)]);

test("full stick gives the measured speeds, right is clockwise, and it brakes when commands stop", () => {
  expect(holdStick(new Chair(), -100, 100, 1)).toMatchObject({ speed: -0.313, turnRate: -0.524 });
  const chair = holdStick(new Chair(), 100, 0, 2);
  expect(chair.speed).toBeCloseTo(1.028);
  chair.advance(1150);
  expect(chair.speed).toBe(0);
});

test("without limits it runs into the wall, once, and can back off", () => {
  const chair = holdStick(new Chair(), 100, 0, 8);
  expect([chair.contacts, chair.closest, chair.pose.x]).toEqual([1, 0, expect.closeTo(6 - 0.65, 1)]);
  expect(holdStick(chair, -100, 0, 2).pose.x).toBeLessThan(5);
});

test("the clearance allows for the walls, the sides of the doorway and the drop-off", () => {
  expect(clearanceAt({ x: 6, y: 2.5, theta: 0 })).toBeCloseTo(0.12);
  expect(clearanceAt({ x: 6, y: 2.5, theta: 0.6 })).toBeLessThan(0);
  expect(clearanceAt({ x: 0.7, y: 2, theta: -Math.PI / 2 })).toBeCloseTo(0.15);
  expect(new Chair().place({ x: 20, y: 2, theta: 0 })).toBe(false);
  expect(new Chair().place({ x: NaN, y: 2, theta: 0 })).toBe(false);
});

test("clouds have y forward and x right, and only one of them shows the drop-off", () => {
  const scan = new Scan({ x: 0.7, y: 2.2, theta: -Math.PI / 2 }, () => 0.5);
  expect(pointsOf(scan.cloud("dropoff"))[0]).toEqual([-0, 1, Math.fround(-0.17)]);
  expect(pointsOf(scan.cloud("radar"))[0]).toEqual([-0, Math.fround(2.2), Math.fround(0.2)]);
  const sides = new Set(pointsOf(scan.cloud("ultrasonic")).map(([x]) => x.toFixed(3)));
  expect([...sides]).toEqual(["0.700"]);
});
