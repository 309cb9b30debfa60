import { join } from "node:path";
import { expect, test } from "vitest";
import { freePort, REPOSITORY, startBogie, startProcess, startRouter } from "../support/index.ts";
import { ros2, stockEnvironment } from "./stock.ts";

test("ros2 drives turtlesim, with the types of ROS's own package", async () => {
  const router = await startRouter();
  await startBogie(["run", "turtlesim", "turtlesim_node"], { BOGIE_ROUTER: router.url }).waitForLine(
    "Spawning",
  );
  expect(await ros2(router, "service", "call", "/spawn", "turtlesim/srv/Spawn", "{x: 2, y: 3}")).toContain(
    "name='turtle2'",
  );
  expect(
    await ros2(
      router,
      "action",
      "send_goal",
      "/turtle2/rotate_absolute",
      "turtlesim/action/RotateAbsolute",
      "{theta: 0.5}",
    ),
  ).toContain("SUCCEEDED");
  expect(
    await ros2(router, "topic", "echo", "--once", "--no-daemon", "/turtle2/pose", "turtlesim/msg/Pose"),
  ).toMatch(/x: 2.0\ny: 3.0\ntheta: 0.4[89]/);
});

test("rclpy and tf2 read the course robot as slam_toolbox and Nav2 would, and drive it", async () => {
  const router = await startRouter();
  await startBogie(["launch", "robot", "robot.launch.ts"], { BOGIE_ROUTER: router.url }).waitForLine(
    "Fusing",
    60_000,
  );
  const planner = startProcess("python3", [join(REPOSITORY, "test/ros/planner.py")], {
    env: stockEnvironment(router),
  });
  const [, wall] = /^ranges \{360\} 360 wall (.*)/.exec(await planner.waitForLine("ranges", 60_000));
  // The room's wall, behind the robot. A scan is stamped at its end.
  expect(Math.abs(Number(wall) + 1.9)).toBeLessThan(0.1);
});

test("the native transport needs no router but an unmodified rmw_zenohd", async () => {
  const endpoint = `tcp/127.0.0.1:${await freePort()}`;
  const stock = stockEnvironment({ endpoint });
  expect(await startBogie(["native", "build"]).exitCode()).toBe(0);
  startProcess("ros2", ["run", "rmw_zenoh_cpp", "rmw_zenohd"], {
    env: { ...stock, ZENOH_CONFIG_OVERRIDE: `listen/endpoints=["${endpoint}"]` },
  });
  const native = { ...stock, BOGIE_TRANSPORT: "native", BOGIE_ROUTER: undefined };
  const talker = startBogie(["run", "demo_nodes", "talker"], native);
  startBogie(["run", "demo_nodes", "add_two_ints_server"], native);
  await talker.waitForLine("Hello World: 3");
  expect(
    await ros2({ endpoint }, "topic", "echo", "--once", "--no-daemon", "/chatter", "std_msgs/msg/String"),
  ).toContain("Hello World");
  expect(await ros2({ endpoint }, "node", "list", "--no-daemon")).toContain("/talker");
  expect(
    await ros2(
      { endpoint },
      "service",
      "call",
      "/add_two_ints",
      "example_interfaces/srv/AddTwoInts",
      "{a: 40, b: 2}",
    ),
  ).toContain("sum=42");
}, 900_000);
