import { LuciCameraInfo, LuciImu } from "@bogie/msgs/luci_messages";
import { expect, test } from "vitest";
import { mountingOf, toCameraInfo } from "./camera.ts";
import { IMU_CHOICES, toImu } from "./imu.ts";

const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 5)]));
const DEFAULTS = Object.fromEntries(Object.entries(IMU_CHOICES).map(([name, [first]]) => [name, first]));
const convert = (fields, given = {}) =>
  toImu(LuciImu.create(fields), { ...DEFAULTS, variances: [0, 0, 0], ...given });

test("by default an IMU reading is taken to be in ROS's units", () => {
  const header = { stamp: { sec: 5, nanosec: 6 }, frame_id: "base_link" };
  const imu = convert(
    { header, quaternion_z: 0.61, quaternion_w: 0.8133333, gyro_y: 0.5, accelerometer_z: 9.75 },
    { variances: [1, 2, 3] },
  );
  expect(imu).toMatchObject({
    header,
    orientation: near({ x: 0, y: 0, z: 0.6, w: 0.8 }),
    angular_velocity: { x: 0, y: 0.5, z: 0 },
    linear_acceleration: { x: 0, y: 0, z: 9.75 },
  });
  expect([...imu.angular_velocity_covariance]).toEqual([2, 0, 0, 0, 2, 0, 0, 0, 2]);
});

test("other units and fields are parameters", () => {
  const given = {
    orientation_from: "euler",
    euler_unit: "deg",
    gyro_unit: "deg/s",
    acceleration_from: "acceleration+gravity",
    acceleration_unit: "g",
  };
  expect(convert({ euler_z: 180, gyro_z: 90, acceleration_x: 0.5, gravity_z: 1 }, given)).toMatchObject({
    orientation: near({ z: 1, w: 0 }),
    angular_velocity: near({ z: Math.PI / 2 }),
    linear_acceleration: near({ x: 4.903325, z: 9.80665 }),
  });
});

test("what is impossible or switched off is marked absent", () => {
  const marks = (imu) => [
    imu.orientation_covariance[0],
    imu.angular_velocity_covariance[0],
    imu.linear_acceleration_covariance[0],
  ];
  const garbage = convert({ gyro_z: 3e21, accelerometer_x: NaN });
  expect([marks(garbage), garbage.angular_velocity.z]).toEqual([[-1, -1, -1], 0]);
  expect(marks(convert({ quaternion_w: 1 }, { gyro_unit: "none" }))).toEqual([0, -1, 0]);
});

test("intrinsics become K and P", () => {
  const info = toCameraInfo(LuciCameraInfo.create({ intrinsics: [400, 410, 320, 180] }), 640, 360);
  expect([...info.k]).toEqual([400, 0, 320, 0, 410, 180, 0, 0, 1]);
  expect([...info.p]).toEqual([400, 0, 320, 0, 0, 410, 180, 0, 0, 0, 1, 0]);
  expect(() => toCameraInfo(LuciCameraInfo.create(), 640, 360)).toThrow("no camera's");
});

test("a camera's rotation is read in the unit that it names, and a quaternion without its w is refused", () => {
  const mounting = (type, yaw) =>
    mountingOf(LuciCameraInfo.create({ translation: [1, 2, 3], rotation: [0, 0, yaw], type }), "xyz");
  const expected = {
    translation: { x: 1, y: 2, z: 3 },
    rotation: near({ x: 0, y: 0, z: 0.5, w: 0.8660254 }),
  };
  expect([mounting(0, Math.PI / 3), mounting(1, 60)]).toEqual([expected, expected]);
  expect(() => mounting(2, 0.5)).toThrow("type 2");
  expect(() => mounting(0, NaN)).toThrow("not finite");
});
