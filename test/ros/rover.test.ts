import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import { all, startRover } from "../rover/rig.ts";
import { startProcess } from "../support/index.ts";
import { ros2, stockEnvironment } from "./stock.ts";

test("a stock node in place of drive control turns the wheels, and the stock tools read the firmware", async () => {
  const { router, firmware, wheelsReach } = await startRover({ control: false });
  const twin = startProcess("python3", [new URL("control_twin.py", import.meta.url).pathname], {
    env: stockEnvironment(router),
  });
  await twin.waitForLine("reported [-400.0, -400.0, -400.0, 400.0]", 60_000);
  await wheelsReach(all(400));
  await twin.stop();
  await wheelsReach(all(0));
  await firmware.waitForLine("command timed out");

  const info = await ros2(router, "node", "info", "--no-daemon", "--spin-time=2", "/drive_firmware_node");
  expect(info).toContain(`/drive_speed_input: ${Float32MultiArray.name}`);
  expect(info).toContain("/drive_motors_status: msg_srv_interface/srv/DriveMotorStatus");
  expect(
    await ros2(router, "param", "get", "--no-daemon", "--spin-time=2", "/drive_firmware_node", "wheel_signs"),
  ).toMatch(/-1.*1.*-1.*-1/);
});
