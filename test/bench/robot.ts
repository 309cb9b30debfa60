// Prints the course robot's share of a core at real time, and how fast its simulation can run.
// Usage: node test/support/run-main.js test/bench/robot.ts [RATE…]
import { setTimeout as sleep } from "node:timers/promises";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { descendantsOf, joinGraph, startBogie, startRouter } from "../support/index.ts";
import { usage } from "./processes.js";

const SECONDS = 15;

async function measure(rate) {
  const router = await startRouter();
  const launch = startBogie(["launch", "robot", "robot.launch.ts", `rate:=${rate}`], {
    BOGIE_ROUTER: router.url,
    ROS_DOMAIN_ID: "0",
  });
  await launch.waitForLine("Fusing", 60_000);
  const ros = await joinGraph(router);
  const node = ros.createNode("bench");
  const wheels = node.createPublisher(Twist, "cmd_vel");
  node.createTimer(100 / rate, () => wheels.publish({ linear: { x: 0.1 }, angular: { z: 0.5 } }));
  let filtered = Odometry.create();
  node.createSubscription(Odometry, "odometry/filtered", (message) => {
    filtered = message;
  });
  await sleep(SECONDS * 1000);

  const pids = [router.pid, launch.pid, ...descendantsOf(launch.pid)];
  const total = (field) => pids.reduce((sum, pid) => sum + usage({ pid })[field], 0);
  const simulated = () => filtered.header.stamp.sec + filtered.header.stamp.nanosec / 1e9;
  const cpuBefore = total("cpuSeconds");
  const timeBefore = simulated();
  await sleep(SECONDS * 1000);
  const cores = (total("cpuSeconds") - cpuBefore) / SECONDS;
  const pace = (simulated() - timeBefore) / SECONDS;
  console.log(
    `rate:=${rate}: ${pace.toFixed(1)} times real time at the filter's output, turning at ${filtered.twist.twist.angular.z.toFixed(2)} rad/s;`,
    `${cores.toFixed(2)} cores and ${total("resident").toFixed(0)} MB in ${pids.length} processes`,
  );
  await Promise.all([ros.shutdown(), launch.stop()]);
  await router.stop();
}

export async function main(rates) {
  for (const rate of rates.length > 0 ? rates : [1, 10, 20]) await measure(Number(rate));
  return 0;
}
