import { clearanceAt } from "@bogie/sim/chair";
import { expect, test } from "vitest";
import { randomDrive } from "./drives.ts";
import { Ride } from "./ride.ts";

test.each([200, 201, 202, 203])("random drive %i touches nothing, and ends through the doorway", (seed) => {
  expect(randomDrive(seed)).toMatchObject({ contacts: 0, passed: true });
});

test.each([
  ["a wall", { x: 2, y: 3.8, theta: 0 }, 100],
  ["the drop-off", { x: 0.7, y: 4.2, theta: -Math.PI / 2 }, 100],
  ["the drop-off behind", { x: 0.7, y: 2.5, theta: Math.PI / 2 }, -100],
])("full stick at %s stops short, and the chair can leave again", (_, pose, stick) => {
  const ride = new Ride();
  ride.chair.place(pose);
  ride.hold([stick, 0], 12);
  const stopped = ride.chair.pose;
  expect([ride.chair.speed, ride.chair.closest]).toEqual([0, expect.closeTo(0.12, 1)]);
  ride.hold([-stick, 0], 2);
  expect(Math.hypot(ride.chair.pose.x - stopped.x, ride.chair.pose.y - stopped.y)).toBeGreaterThan(0.4);
});

test.each([
  ["the limits node hangs", { frozen: true }],
  ["every sensor falls silent", { silent: ["camera", "dropoff", "radar", "ultrasonic"] }],
])("it stops short of the wall whenever %s", (_, fault) => {
  for (let seconds = 1.5; seconds < 6; seconds += 0.5) {
    const ride = new Ride();
    ride.hold([100, 0], seconds);
    expect(ride.chair.speed).toBeGreaterThan(0);
    Object.assign(ride, fault).hold([100, 0], 2.5);
    expect(ride.chair.speed).toBe(0);
    expect(clearanceAt(ride.chair.pose)).toBeGreaterThan(0.05);
  }
});
