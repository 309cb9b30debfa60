import { expect, test } from "vitest";
import { startProcess, startRouter } from "../support/index.ts";

test("two stock nodes find each other through our router", async () => {
  const { endpoint } = await startRouter();
  const overrides = [
    `connect/endpoints=["${endpoint}"]`,
    'listen/endpoints=["tcp/127.0.0.1:0"]',
    "scouting/multicast/enabled=false",
  ];
  const env = { RMW_IMPLEMENTATION: "rmw_zenoh_cpp", ZENOH_CONFIG_OVERRIDE: overrides.join(";") };
  const topic = ["/chatter", "std_msgs/msg/String"];
  startProcess("ros2", ["topic", "pub", "--rate=5", ...topic, "{data: hello}"], { env });
  const echo = startProcess("ros2", ["topic", "echo", "--once", "--no-daemon", ...topic], { env });
  expect(await echo.exitCode(), echo.output).toBe(0);
  expect(echo.stdout).toContain("data: hello");
});
