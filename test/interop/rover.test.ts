import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { startRover } from "../rover/rig.ts";
import { describeWith, python, startProcess } from "../support/index.ts";

const OPERATOR = fileURLToPath(new URL("rover_operator.py", import.meta.url));

describeWith("python", "a Python program that shares no code with Bogie", () => {
  test("drives the rover, reads its speeds and calls its status service", { timeout: 60_000 }, async () => {
    const { router, probe } = await startRover();
    const operator = startProcess(python(), [OPERATOR, router.endpoint]);
    expect(await operator.exitCode(), operator.output).toBe(0);
    expect(JSON.parse(operator.stdout)).toEqual({
      commanded: [400, 400, 400, 400],
      reported: [-400, -400, -400, 400],
      states: [6, 6, 6, 6],
      status: [true, true, true, true],
      stopped: true,
      graph: expect.arrayContaining([
        "drive_control_node NN",
        "drive_control_node MS %gamepad_input_drive",
        "drive_control_node MP %acknowledge_faults",
        "drive_control_node MP %drive_speed_input",
        "drive_control_node MP %drive_steering_input",
        "drive_firmware_node NN",
        "drive_firmware_node MS %acknowledge_faults",
        "drive_firmware_node MS %drive_speed_input",
        "drive_firmware_node MS %drive_steering_input",
        "drive_firmware_node MP %drive_motors_info",
        "drive_firmware_node MP %drive_speeds_info",
        "drive_firmware_node SS %drive_motors_status",
      ]),
    });
    expect((await probe.state()).pose.north).toBeGreaterThan(0.05);
  });
});
