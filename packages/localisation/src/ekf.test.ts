import { quaternionFromRpy, transformVector } from "@bogie/geometry";
import { Transform, TwistWithCovariance } from "@bogie/msgs/geometry_msgs";
import { Imu } from "@bogie/msgs/sensor_msgs";
import { expect, test } from "vitest";
import { DEFAULT_PROCESS_NOISE, Ekf, Sensor } from "./index.ts";
import { predictState } from "./state.ts";

const ZEROS = Array(15).fill(0);
const diagonal = (size, value) =>
  Array.from({ length: size * size }, (_, at) => (at % (size + 1) ? 0 : value));
const close = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

const filter = (settings = {}) =>
  new Ekf({
    processNoise: DEFAULT_PROCESS_NOISE,
    initialCovariance: Array(15).fill(1e-9),
    initialState: ZEROS,
    historySeconds: 1,
    ...settings,
  });

function sensor(indices, settings = {}, mount = Transform.create()) {
  const thresholds = { pose: 1e9, twist: 1e9, acceleration: 1e9 };
  const config = ZEROS.map((_, index) => indices.includes(index));
  return new Sensor(
    { config, gravity: 0, thresholds, ...settings },
    { toWorld: () => mount, toBase: () => mount },
  );
}

const poseAt = (x, y, yaw = 0) => ({
  pose: { position: { x, y, z: 0 }, orientation: quaternionFromRpy(0, 0, yaw) },
  covariance: diagonal(6, 0.01),
});
const twist = (x, z = 0) =>
  TwistWithCovariance.create({ twist: { linear: { x }, angular: { z } }, covariance: diagonal(6, 1e-6) });
const valuesByIndex = ([{ indices, values }]) =>
  Object.fromEntries(indices.map((index) => [index, +values[index].toFixed(6) || 0]));

test("the motion model rotates the body's velocity by its orientation", () => {
  const angles = [0.3, -0.5, 2];
  const velocity = { x: 1, y: 2, z: 3 };
  const moved = predictState([0, 0, 0, ...angles, 1, 2, 3, 0, 0, 0, 0, 0, 0], 1);
  expect(moved.slice(0, 3)).toEqual(
    close(Object.values(transformVector(velocity, { rotation: quaternionFromRpy(...angles) }))),
  );
});

test("two measurements are weighted by their variances", () => {
  const ekf = filter();
  const x = sensor([0]);
  ekf.add(x.pose(poseAt(1, 0), "", 0)[0]);
  ekf.add(x.pose(poseAt(2, 0), "", 0.2)[0]);
  // The prior's variance is 0.01 + 0.2 × 0.05.
  expect([ekf.state[0], ekf.estimate.covariance.get(0, 0)]).toEqual(close([1 + 2 / 3, 0.02 / 3]));
});

test("a heading is fused the short way round", () => {
  const ekf = filter();
  const yaw = sensor([5]);
  for (const angle of [3.1, -3]) ekf.add(yaw.pose(poseAt(0, 0, angle), "", 0)[0]);
  expect(ekf.state[5]).toBeCloseTo(0.05 - Math.PI);
});

test("late measurements give the same estimate as punctual ones, within the history", () => {
  const wheels = sensor([6, 11]);
  const all = Array.from(
    { length: 40 },
    (_, step) => wheels.twist(twist(Math.sin(step), 1), "", step / 20, ZEROS)[0],
  );
  const punctual = filter();
  const late = filter();
  for (const each of all) punctual.add(each);
  for (const each of [...all.toSpliced(25, 3), all[27], all[25], all[26]]) late.add(each);
  expect(late.state).toEqual(punctual.state);
  expect(late.add(all[5])).toBe("too late");
});

test("an outlier and a value that is not finite change nothing", () => {
  const ekf = filter();
  const xy = sensor([0, 1], { thresholds: { pose: 3 } });
  expect([0, 5].map((x) => ekf.add(xy.pose(poseAt(x, 0), "", 0)[0]))).toEqual(["fused", "rejected"]);
  expect(() => xy.pose(poseAt(Number.NaN, 0), "", 1)).toThrow("not finite");
  expect(valuesByIndex(sensor([6, 11]).twist(twist(1, Infinity), "", 0, ZEROS))).toEqual({ 6: 1 });
  expect(ekf.state).toEqual(ZEROS);
});

test("relative poses count from the first, and differential ones become speeds", () => {
  const second = (settings) => {
    const each = sensor([0, 1, 5], settings);
    each.pose(poseAt(5, 5, Math.PI / 2), "", 1);
    return valuesByIndex(each.pose(poseAt(5, 6, 2), "", 1.5));
  };
  expect(second({ isRelative: true })).toEqual({ 0: 1, 1: 0, 5: 0.429204 });
  expect(second({ isDifferential: true, isRelative: true })).toEqual({ 6: 2, 7: 0, 11: 0.858407 });
});

test("2D mode also measures every value out of the plane", () => {
  expect(
    Object.keys(valuesByIndex(sensor([6], { isPlanar: true }).twist(twist(1), "", 0, ZEROS))).join(),
  ).toBe("2,3,4,6,8,9,10,14");
});

test("an IMU that is mounted on its side is rotated into the base's frame, without gravity", () => {
  const rotation = quaternionFromRpy(Math.PI / 2, 0, 0);
  const imu = Imu.create({
    orientation: quaternionFromRpy(Math.PI / 2, 0, 1),
    angular_velocity: { y: 0.5 },
    linear_acceleration: { x: 2, y: 9.8 },
  });
  const mounted = sensor([3, 4, 5, 10, 12, 13], { gravity: 9.8 }, Transform.create({ rotation }));
  expect(mounted.imu(imu, 0, ZEROS).map((each) => valuesByIndex([each]))).toEqual([
    { 3: 0, 4: 0, 5: 1 },
    { 11: 0.5 },
    { 12: 2, 14: 0 },
  ]);
  imu.angular_velocity_covariance[0] = -1;
  expect(mounted.imu(imu, 0, ZEROS)).toHaveLength(2);
});

test("a commanded velocity accelerates the prediction, until it is old", () => {
  const response = { limits: Array(6).fill(1), gains: Array(6).fill(10) };
  const ekf = filter({
    control: { timeoutSeconds: 0.55, isUsed: [true], accelerating: response, decelerating: response },
  });
  ekf.add(sensor([6]).twist(twist(0), "", 0, ZEROS)[0]);
  ekf.control = { seconds: 0, velocity: [2, 0, 0, 0, 0, 0] };
  const speeds = [];
  for (const seconds of [0.25, 0.5, 0.75]) {
    ekf.predictTo(seconds);
    speeds.push(ekf.state[6]);
  }
  expect(speeds).toEqual(close([0.25, 0.5, 0.25]));
});
