import { expect, test } from "vitest";
import { startRouter } from "../support/index.ts";
import { ros2, startRos2 } from "./stock.ts";

test("two stock nodes find each other through our router", async () => {
  const router = await startRouter();
  const topic = ["/chatter", "std_msgs/msg/String"];
  startRos2(router, "topic", "pub", "--rate=5", ...topic, "{data: hello}");
  expect(await ros2(router, "topic", "echo", "--once", "--no-daemon", ...topic)).toContain("data: hello");
});
