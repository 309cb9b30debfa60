import { TestGraph } from "@bogie/core/testing";
import { joystickApi } from "@bogie/luci";
import { Twist, TwistStamped } from "@bogie/msgs/geometry_msgs";
import {
  LuciCameraInfo,
  LuciEncoders,
  LuciImu,
  LuciJoystick,
  LuciZoneScaling,
} from "@bogie/msgs/luci_messages";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { CameraInfo, Imu, PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import {
  quaternionFromRpy,
  StaticTransformBroadcaster,
  Buffer as TfBuffer,
  TransformListener,
} from "@bogie/tf";
import { describe, expect, test } from "vitest";
import { zoneLimitsNode } from "./limits/zone-limits-node.ts";
import { odometryNode } from "./odometry/odometry-node.ts";
import { cmdVelNode } from "./remote/cmd-vel-node.ts";
import { cameraInfoNode } from "./sensors/camera-info-node.ts";
import { framesNode } from "./sensors/frames-node.ts";
import { imuNode } from "./sensors/imu-node.ts";

async function createRig() {
  const graph = new TestGraph();
  const peers = await graph.init();
  const peer = peers.createNode("peer");
  const { buffer } = new TransformListener(new TfBuffer(), peer);
  return {
    graph,
    peers,
    peer,
    buffer,
    advance: (ms) => graph.clock.advance(ms),
    log: () => graph.logs.map(({ message }) => message).join("\n"),
    async start(definedNode, ...parameters) {
      const ros = await graph.init({ args: ["--ros-args", ...parameters.flatMap((text) => ["-p", text])] });
      const running = await definedNode.startIn(ros);
      await graph.clock.settle();
      return running;
    },
    listen(type, topic) {
      const messages = [];
      peer.createSubscription(type, topic, (message) => messages.push(message));
      return messages;
    },
    repeat(type, topic, message) {
      const publisher = peer.createPublisher(type, topic);
      return peer.createWallTimer(100, () => publisher.publish(message));
    },
  };
}

const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 4)]));

const cloud = (frame_id, ...point) => ({
  header: { frame_id },
  fields: ["x", "y", "z"].map((name, axis) => ({ name, offset: 4 * axis, datatype: 7, count: 1 })),
  height: 1,
  width: 1,
  point_step: 12,
  data: new Uint8Array(Float32Array.from(point).buffer),
});

describe("luci_zone_limits_node", () => {
  async function startWithCloud(message, ...parameters) {
    const rig = await createRig();
    const limits = rig.listen(LuciZoneScaling, "luci/scaling");
    const running = await rig.start(zoneLimitsNode, "sensors:=[radar]", ...parameters);
    const source = rig.repeat(PointCloud2, "luci/radar_points", message);
    rig.repeat(Odometry, "luci/odom", {});
    const frontAndBackLimits = async (ms = 200) => {
      await rig.advance(ms);
      return [limits.at(-1).front_fb, limits.at(-1).back_fb];
    };
    return { ...rig, running, source, frontAndBackLimits };
  }
  const mount = (rig, child_frame_id, rotation) =>
    new StaticTransformBroadcaster(rig.peer).sendTransform({
      header: { frame_id: "base_link" },
      child_frame_id,
      transform: { rotation },
    });

  test("knows LUCI's frames without tf, and allows nothing after silence or exit", async () => {
    const rig = await startWithCloud(cloud("base_radar", 0, 0.72, 0));
    expect(await rig.frontAndBackLimits()).toEqual([0, 1]);
    await rig.running.stop();
    expect(await rig.frontAndBackLimits(0)).toEqual([0, 0]);

    const silent = await startWithCloud(cloud("base_radar", 0, 0.72, 0));
    await silent.frontAndBackLimits();
    silent.source.cancel();
    expect(await silent.frontAndBackLimits(1000)).toEqual([0, 0]);
    expect(silent.log()).toContain("the radar cloud has stopped");
  });

  test("finds any other frame in tf", async () => {
    const rig = await startWithCloud(cloud("lidar", 0.55, 0, 0));
    expect(await rig.frontAndBackLimits(1100)).toEqual([0, 0]);
    expect(rig.log()).toContain('tf does not link its frame "lidar" to base_link');
    mount(rig, "lidar", quaternionFromRpy(0, 0, Math.PI));
    expect(await rig.frontAndBackLimits()).toEqual([1, 0]);
  });

  test("refuses LUCI's frames when tf has them on their side", async () => {
    const rig = await startWithCloud(cloud("base_radar", 0, 0.72, 0));
    mount(rig, "base_radar", quaternionFromRpy(-Math.PI / 2, 0, 0));
    expect(await rig.frontAndBackLimits(1100)).toEqual([0, 0]);
    expect(rig.log()).toContain("tf has base_radar on its side");
  });

  test("switches the radar filter by its services", async () => {
    const rig = await startWithCloud(cloud("base_radar", 0, 2.1, 0));
    const call = (verb) => rig.peer.createClient(Empty, `luci/${verb}_radar_filter`).call({});
    expect(await rig.frontAndBackLimits()).toEqual([1, 1]);
    await call("disable");
    expect((await rig.frontAndBackLimits())[0]).toBeLessThan(0.9);
    await call("enable");
    expect(await rig.frontAndBackLimits()).toEqual([1, 1]);
  });

  test("uses none of a real chair's names", async () => {
    const rig = await startWithCloud(cloud("base_radar", 0, 5, 0));
    rig.peers.createNode("interface");
    await rig.advance(0);
    await expect(rig.running.stop()).rejects.toThrow("chair:=real");
    await expect(rig.start(zoneLimitsNode)).rejects.toThrow("chair:=real");

    const beside = await createRig();
    beside.peers.createNode("interface");
    await beside.start(zoneLimitsNode, "chair:=real");
    const offered = ["publisher", "service"].flatMap((kind) =>
      beside.peer.graph.getEndpoints({ kind }).map(({ name }) => name),
    );
    expect(offered.filter((name) => name.startsWith("/luci/"))).toEqual(["/luci/zone_limits"]);
    expect(offered).toContain("/luci_zone_limits_node/disable_radar_filter");
  });
});

test.each([
  [zoneLimitsNode, "sensors:=[camera,sonar]", "one or more of camera, collision"],
  [zoneLimitsNode, "half_widht:=0.4", "half_width"],
  [zoneLimitsNode, "deceleration:=0.0", "deceleration"],
  [odometryNode, "encoder_signs:=[1,0]", "1 or -1"],
  [odometryNode, "port:=socketcan:can0", "parameter port"],
  [cmdVelNode, "turn_sticks:=[18,25,100]", "same length"],
  [imuNode, "gyro_unit:=rpm", "rad/s, deg/s, none"],
])("a bad parameter is refused with its cause (%#)", async (definedNode, parameter, reason) => {
  const rig = await createRig();
  await expect(rig.start(definedNode, parameter)).rejects.toThrow(reason);
});

test("a wrong option is reported alone, and the other mistakes together as a usage error", async () => {
  const failureOf = async (...parameters) => {
    const rig = await createRig();
    return rig.start(cmdVelNode, ...parameters).catch((error) => error);
  };
  expect(await failureOf("source:=both", "cmd_vel_timeout:=9.0")).toMatchObject({
    name: "UsageError",
    message: 'parameter source must be one of shared, auto, not "both".',
  });
  expect(await failureOf("stamped:=7")).toMatchObject({ name: "ParameterError" });
  expect(await failureOf("cmd_vel_timeout:=9.0", "stampd:=true")).toMatchObject({
    name: "UsageError",
    message: expect.stringMatching(/cmd_vel_timeout.*; .*stampd/),
  });
});

test("luci_odometry_node gives pose, twist and tf at the encoders' stamps, and resets", async () => {
  const rig = await createRig();
  const poses = rig.listen(Odometry, "odom");
  await rig.start(odometryNode, "wheel_circumference:=1.0", "gear_ratio:=1.0");
  const encoders = rig.peer.createPublisher(LuciEncoders, "luci/encoders");
  const send = async (sec, left_angle, right_angle) => {
    encoders.publish({ header: { stamp: { sec } }, left_angle, right_angle, edge_timestamp: sec * 100 });
    await rig.advance(100);
    return poses.at(-1);
  };
  await send(1, 10, 350);
  expect(await send(2, 334, 26)).toMatchObject({
    header: { stamp: { sec: 2 }, frame_id: "odom" },
    child_frame_id: "base_link",
    pose: { pose: { position: near({ x: 0.1, y: 0 }) } },
    twist: { twist: { linear: near({ x: 1 }) } },
  });
  expect(
    rig.buffer.lookupTransform("odom", "base_link", { sec: 2, nanosec: 0 }).transform.translation.x,
  ).toBeCloseTo(0.1);
  await rig.peer.createClient(Empty, "luci_odometry_node/reset").call({});
  expect((await send(3, 334, 26)).pose.pose.position.x).toBe(0);
});

test("the frames and the converters put a camera where the chair says it is", async () => {
  const rig = await createRig();
  const infos = rig.listen(CameraInfo, "luci/left_camera/camera_info");
  const imus = rig.listen(Imu, "imu/data");
  await rig.start(framesNode);
  await rig.start(cameraInfoNode, "width:=848");
  await rig.start(imuNode, "gyro_unit:=deg/s", "frame_id:=imu_link");
  const info = {
    intrinsics: [400, 400, 320, 180],
    translation: [-0.3, 0.2, 0.5],
    rotation: [-90, 0, 0],
    type: 1,
  };
  rig.repeat(LuciCameraInfo, "luci/left_camera_info", { ...info, header: { frame_id: "left_camera" } });
  rig.repeat(LuciCameraInfo, "luci/rear_camera_info", { ...info, type: 2 });
  rig.repeat(LuciImu, "luci/imu", { gyro_z: 180 });
  await rig.advance(200);

  const ahead = {
    header: { frame_id: "left_camera", stamp: { sec: 0, nanosec: 0 } },
    point: { x: 0, y: 0, z: 1 },
  };
  expect(rig.buffer.transform(ahead, "base_footprint").point).toEqual(near({ x: 1.2, y: 0.3, z: 0.67 }));
  expect(infos[0]).toMatchObject({ header: { frame_id: "left_camera" }, width: 848, height: 360 });
  expect(rig.log()).toContain("No transform for the rear camera: its rotation has type 2");
  expect(imus[0]).toMatchObject({ header: { frame_id: "imu_link" }, angular_velocity: near({ z: Math.PI }) });
  expect(rig.log()).toContain("Left out as impossible: orientation.");
});

describe("luci_cmd_vel_node", () => {
  const LEFT_CURVE = { linear: { x: 0.514 }, angular: { z: 0.131 } };
  function serve(rig) {
    const calls = [];
    for (const name of ["set_shared", "remove_shared", "set_auto", "remove_auto"]) {
      rig.peer.createService(Empty, `luci/${name}_remote_input`, () => {
        calls.push(name);
        return {};
      });
    }
    return calls;
  }

  test("selects its source once, sends 20 Hz, zeroes after silence and releases on exit", async () => {
    const rig = await createRig();
    const commands = rig.listen(LuciJoystick, "luci/remote_joystick");
    const running = await rig.start(cmdVelNode);
    const planner = rig.repeat(Twist, "cmd_vel", LEFT_CURVE);
    await rig.advance(1000);
    expect(commands).toEqual(
      Array(20).fill({ forward_back: 0, left_right: 0, joystick_zone: 8, input_source: 5 }),
    );
    const calls = serve(rig);
    await rig.advance(200);
    expect(commands.at(-1)).toEqual({ forward_back: 50, left_right: -25, joystick_zone: 1, input_source: 5 });
    planner.cancel();
    await rig.advance(550);
    expect(commands.at(-1)).toMatchObject({ forward_back: 0, left_right: 0, input_source: 5 });
    await running.stop();
    expect(calls).toEqual(["set_shared", "remove_shared"]);
  });

  test("feeds the scaling node beside a real chair, from stamped velocities", async () => {
    const rig = await createRig();
    const calls = serve(rig);
    await rig.start(cmdVelNode, "chair:=real", "source:=auto", "stamped:=true");
    rig.repeat(TwistStamped, "cmd_vel", { twist: LEFT_CURVE });
    await rig.advance(200);
    expect(calls).toEqual([]);
    const requests = rig.listen(LuciJoystick, "luci/remote_request");
    await rig.advance(200);
    expect([calls, requests.at(-1).forward_back, requests.at(-1).input_source]).toEqual([
      ["set_auto"],
      50,
      1,
    ]);
  });

  test("may leave the source to others, and names a cmd_vel of the other type", async () => {
    const rig = await createRig();
    const calls = serve(rig);
    rig.listen(LuciJoystick, "luci/remote_joystick");
    const running = await rig.start(cmdVelNode, "select_source:=false");
    rig.peer.createPublisher(TwistStamped, "cmd_vel");
    await rig.advance(5000);
    await running.stop();
    expect([calls, rig.log()]).toEqual([[], expect.stringContaining("set stamped:=true")]);
  });

  test("switches by drive mode with the 1.4 messages", async () => {
    const rig = await createRig();
    const modes = rig.listen(LuciDriveMode, "luci/drive_mode");
    const commands = rig.listen(joystickApi("1.4").Joystick, "luci/remote_joystick");
    const running = await rig.start(cmdVelNode, "api:=1.4", "source:=auto");
    rig.repeat(Twist, "cmd_vel", LEFT_CURVE);
    await rig.advance(300);
    expect(commands.at(-1)).toMatchObject({ forward_back: 50, left_right: -25 });
    await running.stop();
    await rig.advance(0);
    expect(modes.map(({ mode }) => mode)).toEqual([LuciDriveMode.AUTO, LuciDriveMode.USER]);
  });
});
