import { expect, test } from "vitest";
import { startBogie, startRouter } from "../support/index.ts";
import { ros2, startRos2 } from "./stock.ts";

test("the demo nodes work with the stock tools, as in ROS's tutorials", async () => {
  const router = await startRouter();
  const run = (name) =>
    startBogie(["run", "demo_nodes", name], { BOGIE_ROUTER: router.url, ROS_DOMAIN_ID: "0" });
  const [, listener, server] = ["talker", "listener", "add_two_ints_server"].map(run);
  const topic = ["/chatter", "std_msgs/msg/String"];
  expect(await ros2(router, "topic", "echo", "--once", "--no-daemon", ...topic)).toMatch(
    /data: 'Hello World: \d+'/,
  );
  startRos2(router, "topic", "pub", ...topic, "{data: from stock}");
  await listener.waitForLine("I heard: [from stock]", 60_000);
  const call = ["/add_two_ints", "example_interfaces/srv/AddTwoInts", "{a: 40, b: 2}"];
  expect(await ros2(router, "service", "call", ...call)).toContain("sum=42");
  await server.waitForLine("a: 40 b: 2");
});
