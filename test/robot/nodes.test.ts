import { readFileSync } from "node:fs";
import { join } from "node:path";
import { QoS } from "@bogie/core";
import { PoseWithCovarianceStamped, Twist, TwistStamped } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { ToggleFilterProcessing } from "@bogie/msgs/robot_localization";
import { JointState, Joy } from "@bogie/msgs/sensor_msgs";
import { Bool, String as Text } from "@bogie/msgs/std_msgs";
import { TransformBroadcaster } from "@bogie/tf";
import { describe, expect, test } from "vitest";
import { ekfNode } from "../../apps/navigation/src/ekf/ekf-node.ts";
import { controllerNode } from "../../apps/nodes/src/control/controller-node.ts";
import { muxNode } from "../../apps/nodes/src/control/mux-node.ts";
import { defineJointStateNode } from "../../apps/nodes/src/description/joint-state-node.ts";
import { defineRobotStateNode } from "../../apps/nodes/src/description/robot-state-node.ts";
import { joyTeleopNode } from "../../apps/nodes/src/teleop/joy-teleop-node.ts";
import { describeWith, REPOSITORY } from "../support/index.ts";
import { createRig } from "./rig.ts";

const COURSE_PARAMETERS = join(REPOSITORY, "deploy/robot/robot.yaml");
const ARM = join(REPOSITORY, "test/robot/arm/arm.urdf.xacro");
const corpus = (path) => join(process.env.BOGIE_CORPUS, path);
const CMD_VEL = "diff_drive_controller/cmd_vel";
const STEP_MS = 50;
const WHEEL_RADIUS = 0.033;

describe("the controller", () => {
  async function start(...parameters) {
    const rig = await createRig();
    const running = await rig.start(
      controllerNode,
      "diff_drive_controller",
      COURSE_PARAMETERS,
      ...parameters.map((text) => `diff_drive_controller:${text}`),
    );
    const commands = rig.listen(JointState, "wheel_commands");
    const position = [0, 0];
    /** Lets time pass with ideal wheels, which turn at just the commanded speed. */
    async function runWheels(ms, beforeEachStep = () => {}) {
      for (let passed = 0; passed < ms; passed += STEP_MS) {
        await beforeEachStep();
        await rig.advance(STEP_MS);
        for (const side of [0, 1]) position[side] += commands.at(-1).velocity[side] / (1000 / STEP_MS);
        await rig.send(JointState, "wheel_states", {
          header: { stamp: rig.peer.now() },
          name: commands[0].name,
          position,
        });
      }
    }
    return {
      ...rig,
      running,
      runWheels,
      speeds: () => Array.from(commands.at(-1).velocity, (speed) => Number(speed.toFixed(3))),
    };
  }

  test.each([
    ["Twist", Twist, { linear: { x: 0.33 } }],
    ["TwistStamped", TwistStamped, { twist: { linear: { x: 0.33 } } }],
  ])(
    "follows a %s within its limits, integrates the odometry, and stops after the timeout",
    async (_name, type, message) => {
      const { runWheels, send, speeds, listen, buffer, log } = await start("enable_odom_tf:=true");
      const odometry = listen(Odometry, "diff_drive_controller/odom");
      const joints = listen(JointState, "joint_states");
      await runWheels(50);
      await runWheels(50, () => send(type, CMD_VEL, message));
      expect(speeds()).toEqual([1.212, 1.212]);
      await runWheels(1000, () => send(type, CMD_VEL, message));
      expect([speeds(), odometry.at(-1).twist.twist.linear.x]).toEqual([[10, 10], expect.closeTo(0.33)]);
      await runWheels(1000);
      const distance = joints.at(-1).position[0] * WHEEL_RADIUS;
      expect([speeds(), buffer.lookupTransform("odom", "base_footprint").transform.translation.x]).toEqual([
        [0, 0],
        expect.closeTo(distance, 9),
      ]);
      expect(log()).not.toContain("mismatch");
    },
  );

  test("ignores an old stamp, and stops on a NaN, when wheel_states falls silent, and at shutdown", async () => {
    const { runWheels, send, speeds, peer, advance, running, log } = await start(
      "angular.z.has_acceleration_limits:=false",
    );
    const turn = (z = 1) => send(Twist, CMD_VEL, { angular: { z } });
    await runWheels(200, () =>
      send(TwistStamped, CMD_VEL, {
        header: { stamp: peer.now().plusMs(-600) },
        twist: { angular: { z: 1 } },
      }),
    );
    expect([speeds(), log()]).toEqual([[0, 0], expect.stringContaining("stamped 0.60 s ago")]);
    const stops = [
      () => runWheels(50, () => turn(Number.NaN)),
      async () => {
        for (let step = 0; step < 6; step++) {
          await turn();
          await advance(100);
        }
      },
      async () => {
        await running.stop();
        await advance(0);
      },
    ];
    for (const stop of stops) {
      await runWheels(100, turn);
      expect(speeds()).toEqual([-2.576, 2.576]);
      await stop();
      expect(speeds()).toEqual([0, 0]);
    }
  });

  test.each([
    ["linear.x.max_velocty:=0.1", "The nearest is 'linear.x.max_velocity'"],
    ["wheel_radius:=0", "wheel_radius"],
    ["linear.x.max_deceleration:=1", "linear.x.max_deceleration must be negative"],
  ])("refuses %s", (parameter, problem) => expect(start(parameter)).rejects.toThrow(problem));
});

test("the mux prefers a gamepad to a planner in either twist type, and sends a zero on a timeout and on a lock", async () => {
  const { start, send, listen, advance } = await createRig();
  await start(muxNode, "twist_mux", COURSE_PARAMETERS);
  await start(joyTeleopNode, "teleop_twist_joy_node", COURSE_PARAMETERS, "publish_stamped_twist:=true");
  const out = listen(TwistStamped, "cmd_vel_out");
  await send(Joy, "joy", { axes: [0, 1], buttons: [0, 0, 0, 0, 0, 1] });
  await send(Twist, "cmd_vel_joy", { linear: { x: 2 } });
  await send(Twist, "cmd_vel", { linear: { x: 3 } });
  await advance(2000);
  await send(Twist, "cmd_vel", { linear: { x: 4 } });
  await send(Bool, "hold", { data: true });
  await send(Twist, "cmd_vel", { linear: { x: 5 } });
  expect(out.map(({ twist }) => twist.linear.x)).toEqual([0.5, 2, 0, 4, 0]);
});

test("the state publishers turn a slider, a source and a mimic into transforms", async () => {
  const { start, advance, buffer, listen, send, log } = await createRig();
  const { node: joints } = await start(
    defineJointStateNode([]),
    "joints",
    "zeros.joint2:=1",
    "source_list:=[hand]",
  );
  const { node: states } = await start(
    defineRobotStateNode([ARM, "gripper:=true"]),
    "states",
    "frame_prefix:=a/",
  );
  const heard = listen(JointState, "joint_states");
  await advance(50);
  joints.setParameter("zeros.joint1", 0.5);
  await send(JointState, "hand", { name: ["joint3", "other"], position: [-0.1, 7] });
  await advance(200);
  expect([heard.at(-1).name, [...heard.at(-1).position]]).toEqual([
    ["joint1", "joint2", "joint3", "joint9"],
    [0.5, 1, -0.1, 0.05],
  ]);
  expect(buffer.canTransform("a/link0", "a/link9")).toBe(true);
  expect(() => joints.setParameter("zeros.joint1", 3)).toThrow("not within -0.25 to 2");
  expect(() => states.setParameter("robot_description", "<robot name='r'>\n<link/></robot>")).toThrow(
    "robot_description:2: <link> has no name",
  );

  states.setParameter(
    "robot_description",
    readFileSync(ARM, "utf8").replace(
      /<robot.*/s,
      '<robot name="r"><link name="a"/><link name="b"/><joint name="j" type="continuous"><parent link="a"/><child link="b"/></joint></robot>',
    ),
  );
  const descriptions = listen(Text, "robot_description", QoS.latched);
  await advance(200);
  expect([heard.at(-1).name, descriptions.length, joints.hasParameter("zeros.joint1")], log()).toEqual([
    ["j"],
    1,
    false,
  ]);
});

describe("the EKF node", () => {
  async function start(...parameters) {
    const rig = await createRig();
    await rig.start(
      ekfNode,
      "ekf_filter_node",
      COURSE_PARAMETERS,
      ...parameters.map((text) => `ekf_filter_node:${text}`),
    );
    const filtered = rig.listen(Odometry, "odometry/filtered");
    async function drive(ms, beforeEachStep = () => {}) {
      for (let passed = 0; passed < ms; passed += STEP_MS) {
        await rig.send(Odometry, "odom", {
          header: { stamp: rig.peer.now() },
          twist: { twist: { linear: { x: 1 } } },
        });
        beforeEachStep();
        await rig.advance(STEP_MS);
      }
    }
    return { ...rig, drive, x: () => filtered.at(-1).pose.pose.position.x };
  }

  test("predicts while its input is silent, stands still while toggled off, and obeys set_pose", async () => {
    const { drive, advance, x, send, call, buffer } = await start();
    await drive(1000);
    await advance(1000);
    expect(x()).toBeCloseTo(2, 1);
    await call(ToggleFilterProcessing, "toggle", { on: false });
    await drive(1000);
    await call(ToggleFilterProcessing, "toggle", { on: true });
    await drive(50);
    expect(x()).toBeCloseTo(2, 1);
    await send(PoseWithCovarianceStamped, "set_pose", { pose: { pose: { position: { x: -7 } } } });
    await advance(100);
    expect(buffer.lookupTransform("odom", "base_footprint").transform.translation.x).toBe(-7);
  });

  test.each([
    ["odom", 'both "/ekf_filter_node" and "/peer" broadcast the transform to "base_footprint"'],
    ["map", /^(?!.*broadcast the)/s],
  ])(
    "with world_frame %s, warns of another odometry broadcaster only if they conflict",
    async (world, expected) => {
      const { drive, peer, log, buffer } = await start(`world_frame:=${world}`);
      const other = new TransformBroadcaster(peer);
      await drive(300, () =>
        other.sendTransform({ header: { frame_id: "odom" }, child_frame_id: "base_footprint" }),
      );
      expect(log()).toMatch(expected);
      expect(buffer.canTransform(world, "base_footprint")).toBe(true);
    },
  );

  test.each([
    ["publish_acceleration:=true", "lacks robot_localization's publish_acceleration"],
    ["filter_type:=ukf", "filter_type ukf"],
    ["odom0_config:=[true]", "must have 15 values, not 1"],
    ["imu0_relativ:=true", "The nearest is 'imu0_relative'"],
    ["world_frame:=base_footprint", "world_frame must be"],
  ])("refuses %s", (parameter, problem) => expect(start(parameter)).rejects.toThrow(problem));
});

describeWith("corpus", "stock parameter files", () => {
  test("robot_localization's example starts the filter", async () => {
    const { start, log } = await createRig();
    await start(ekfNode, "ekf_filter_node", corpus("params/ekf.yaml"));
    expect(log()).toContain("Fusing example/odom, example/odom2, example/imu, example/pose, example/twist");
  });

  test("ros2_control's diffbot file starts the controller, once the node has the name of its section", async () => {
    const { start, send, listen, advance } = await createRig();
    const file = corpus("params/diffbot_controllers.yaml");
    await expect(start(controllerNode, "diff_drive_controller", file)).rejects.toThrow(
      "-r __node:=diffbot_base_controller",
    );
    await start(controllerNode, "diffbot_base_controller", file);
    const limited = listen(TwistStamped, "diffbot_base_controller/cmd_vel_out");
    const odometry = listen(Odometry, "diffbot_base_controller/odom");
    await send(Twist, "diffbot_base_controller/cmd_vel", { linear: { x: 5 } });
    await advance(400);
    expect([limited.at(-1).twist.linear.x, odometry.at(-1).pose.pose.position.x]).toEqual([
      expect.closeTo(0.4),
      expect.closeTo(0.084, 3),
    ]);
  });
});
