import { QoS } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import {
  Color,
  Kill,
  Pose,
  RotateAbsolute,
  SetPen,
  Spawn,
  TeleportAbsolute,
  TeleportRelative,
} from "@bogie/msgs/turtlesim";
import { expect, test } from "vitest";
import { turtleBroadcasterNode } from "../../apps/nodes/src/turtlesim/broadcaster-node.ts";
import { turtleListenerNode } from "../../apps/nodes/src/turtlesim/listener-node.ts";
import { turtlesimNode } from "../../apps/nodes/src/turtlesim/turtlesim-node.ts";
import { createRig } from "./rig.ts";

async function start(...parameters) {
  const rig = await createRig();
  await rig.start(turtlesimNode, "turtlesim", ...parameters);
  const poses = rig.listen(Pose, "turtle1/pose", QoS.default);
  const rotations = rig.peer.createActionClient(RotateAbsolute, "turtle1/rotate_absolute");
  const rotate = async (theta) => {
    const goal = rotations.sendGoal({ theta });
    await rig.advance(0);
    return goal;
  };
  const resultOf = async (goal, ms) => {
    const result = goal.getResult();
    await rig.advance(ms);
    return result;
  };
  const turtles = () =>
    [...rig.peer.graph.getTopicNamesAndTypes().keys()].flatMap(
      (name) => /^\/(\w+)\/color_sensor/.exec(name)?.[1] ?? [],
    );
  return { ...rig, pose: () => poses.at(-1), rotate, resultOf, turtles };
}

test("one command moves the turtle for a second, as far as in ROS's turtlesim", async () => {
  const { send, advance, pose } = await start();
  await send(Twist, "turtle1/cmd_vel", { linear: { x: 2, y: 9 } });
  await advance(2000);
  expect(pose()).toMatchObject({
    x: expect.closeTo(7.560444, 5),
    y: expect.closeTo(5.544445, 5),
    linear_velocity: 0,
  });
});

test("a holonomic turtle goes sideways, as far as the wall", async () => {
  const { send, advance, pose, log } = await start("holonomic:=true");
  await send(Twist, "turtle1/cmd_vel", { linear: { x: Number.NaN } });
  await send(Twist, "turtle1/cmd_vel", { linear: { y: 20 } });
  await advance(500);
  expect(pose()).toMatchObject({
    x: expect.closeTo(5.544445),
    y: expect.closeTo(11.088889, 5),
    linear_velocity: 20,
  });
  expect(log()).toContain("I hit the wall");
});

test("teleports draw with the pen, which the colour sensor sees until it is cleared", async () => {
  const { call, advance, pose, listen } = await start();
  const colours = listen(Color, "turtle1/color_sensor");
  await call(SetPen, "turtle1/set_pen", { r: 9, width: 5 });
  await call(TeleportAbsolute, "turtle1/teleport_absolute", { x: 1, y: 2 });
  await call(TeleportRelative, "turtle1/teleport_relative", { linear: 3, angular: Math.PI / 2 });
  await advance(16);
  expect([pose().x, pose().y, colours.at(-1)]).toEqual([
    expect.closeTo(1),
    expect.closeTo(5),
    { r: 9, g: 0, b: 0 },
  ]);
  await call(Empty, "clear");
  await advance(16);
  expect(colours.at(-1)).toEqual({ r: 255, g: 255, b: 255 });
});

test("spawn refuses a taken or invalid name, kill removes a turtle, and reset leaves only the first", async () => {
  const { call, turtles } = await start();
  const names = [];
  for (const name of ["turtle2", "", "turtle2", "no good"])
    names.push((await call(Spawn, "spawn", { name })).name);
  expect(names).toEqual(["turtle2", "turtle3", "", ""]);
  await call(Kill, "kill", { name: "turtle1" });
  expect(turtles()).toEqual(["turtle2", "turtle3"]);
  await call(Empty, "reset");
  expect(turtles()).toEqual(["turtle1"]);
});

test("a rotation succeeds, or is ended by a goal, a command or a cancel", async () => {
  const { rotate, resultOf, send, pose } = await start();
  expect(await resultOf(await rotate(-1.57), 2000)).toEqual({
    status: "succeeded",
    result: { delta: expect.closeTo(1.552, 3) },
  });
  const first = await rotate(1);
  const second = await rotate(2);
  await send(Twist, "turtle1/cmd_vel", {});
  const third = await rotate(0);
  void third.cancel();
  const statuses = [];
  for (const goal of [first, second, third]) statuses.push((await resultOf(goal, 50)).status);
  expect([statuses, pose().angular_velocity]).toEqual([["aborted", "aborted", "canceled"], 0]);
});

test("in the tf2 demo a second turtle comes to the first", async () => {
  const { start: startNode, advance, buffer } = await start();
  for (const name of ["turtle1", "turtle2"])
    await startNode(turtleBroadcasterNode, `of_${name}`, `turtlename:=${name}`);
  await startNode(turtleListenerNode, "listener");
  await advance(12_000);
  const { x, y } = buffer.lookupTransform("turtle1", "turtle2").transform.translation;
  expect(Math.hypot(x, y)).toBeLessThan(0.1);
});
