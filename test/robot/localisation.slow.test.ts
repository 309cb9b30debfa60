import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { openBag } from "@bogie/bag";
import { Time } from "@bogie/core";
import { formatLine, LineReader } from "@bogie/course-robot/wheel-lines";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { Imu, JointState } from "@bogie/msgs/sensor_msgs";
import { CourseRobot, STEP_MS } from "@bogie/sim/course-robot";
import { Room } from "@bogie/sim/world/room";
import { StaticTransformBroadcaster } from "@bogie/tf";
import { expect, test } from "vitest";
import { BoardTopics } from "../../apps/course-robot/src/board-topics.ts";
import { wheelLinkNode } from "../../apps/course-robot/src/wheel-link-node.ts";
import { ekfNode } from "../../apps/navigation/src/ekf/ekf-node.ts";
import { controllerNode } from "../../apps/nodes/src/control/controller-node.ts";
import { peerPython } from "../../scripts/python-peers.js";
import { describeWith, REPOSITORY, temporaryFolder } from "../support/index.ts";
import { createRig } from "./rig.ts";

const COURSE_PARAMETERS = join(REPOSITORY, "deploy/robot/robot.yaml");
const ORIGIN = { x: 0, y: 0, theta: 0 };
const OPEN_FLOOR = new Room({ width: 1, height: 1, resolution: 1, origin: ORIGIN, cells: new Int8Array(1) });

/** Drives curves for 20 s. Gives the RMS position errors of the controller's odometry and of the filter, in that order. */
async function drive(seed) {
  const rig = await createRig();
  const robot = new CourseRobot(OPEN_FLOOR, { seed, noise: 1, start: ORIGIN });
  const link = (await rig.graph.init()).createLifecycleNode("wheel_link");
  const { parameters: defaults } = await wheelLinkNode.readParameters({ args: [] });
  const topics = new BoardTopics(link, defaults);
  await link.configure();
  await link.activate();
  new StaticTransformBroadcaster(link).sendTransform({
    header: { frame_id: "base_footprint" },
    child_frame_id: "imu_link",
  });
  link.createSubscription(JointState, "wheel_commands", ({ velocity }) =>
    robot.receive(formatLine([...velocity].reverse())),
  );
  await rig.start(controllerNode, "diff_drive_controller", COURSE_PARAMETERS);
  await rig.start(
    ekfNode,
    "ekf_filter_node",
    COURSE_PARAMETERS,
    "ekf_filter_node:odom0:=diff_drive_controller/odom",
  );
  const estimates = [
    rig.listen(Odometry, "diff_drive_controller/odom"),
    rig.listen(Odometry, "odometry/filtered"),
  ];
  const reader = new LineReader(2);
  const squaredErrors = [0, 0];
  const steps = 20_000 / STEP_MS;
  for (let step = 0; step < steps; step++) {
    const twist = {
      linear: { x: 0.3 + 0.2 * Math.sin(seed + step / 150) },
      angular: { z: Math.sin(3 * seed + step / 70) },
    };
    if (step % 4 === 0) await rig.send(Twist, "diff_drive_controller/cmd_vel", twist);
    for (const line of reader.push(robot.step().wheels)) topics.publish(line, link.now());
    await rig.advance(STEP_MS);
    for (const [index, messages] of estimates.entries()) {
      const { x, y } = messages.at(-1)?.pose.pose.position ?? ORIGIN;
      squaredErrors[index] += (x - robot.pose.x) ** 2 + (y - robot.pose.y) ** 2;
    }
  }
  return squaredErrors.map((sum) => Math.sqrt(sum / steps));
}

test("over 20 seeded drives with wheel slip, the filter's error is at most half of raw odometry's", async () => {
  const errors = [];
  for (let seed = 1; seed <= 20; seed++) errors.push(await drive(seed));
  const [raw, filtered] = [0, 1].map(
    (index) => errors.reduce((sum, pair) => sum + pair[index], 0) / errors.length,
  );
  console.log(`Mean RMS error: wheels ${raw.toFixed(3)} m, filtered ${filtered.toFixed(3)} m`);
  expect(filtered).toBeLessThanOrEqual(raw / 2);
});

describeWith("corpus", "a real Jackal's recording", () => {
  describeWith("bagReaders", "converted from ROS 1", () => {
    test("ends where robot_localization's own test expects", async () => {
      const folder = join(process.env.BOGIE_CORPUS, "ekf");
      const converted = join(temporaryFolder(), "jackal");
      const converter = join(dirname(peerPython("bags")), "rosbags-convert");
      execFileSync(converter, [
        "--src",
        join(folder, "jackal.bag"),
        "--dst",
        converted,
        "--dst-storage",
        "mcap",
      ]);
      const settings = readFileSync(join(folder, "jackal.yaml"), "utf8");
      const expectedValue = (name) => Number(new RegExp(`${name}: (.*)`).exec(settings)[1]);

      const { start, send, listen } = await createRig();
      await start(ekfNode, "test_ekf_localization_node_bag2_ekf", join(folder, "jackal.yaml"));
      const filtered = listen(Odometry, "odometry/filtered");
      const bag = await openBag(converted);
      for await (const { topic, logTime, data } of bag.messages()) {
        const type = topic.name.includes("imu") ? Imu : Odometry;
        await send(Clock, "/clock", { clock: new Time(logTime) });
        await send(type, topic.name, type.decode(data));
      }
      const { x, y, z } = filtered.at(-1).pose.pose.position;
      const distance = Math.hypot(
        x - expectedValue("final_x"),
        y - expectedValue("final_y"),
        z - expectedValue("final_z"),
      );
      console.log(
        `The Jackal ends at ${[x, y, z].map((value) => value.toFixed(4))}, ${distance.toFixed(4)} m away`,
      );
      expect(distance).toBeLessThan(expectedValue("tolerance"));
    });
  });
});
