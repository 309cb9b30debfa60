// Gamepad messages in, simulated wheels out, through the real router and one process for each service.
import { DriveMotorDiagnostic, DriveMotorStatus } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { watchRover } from "@bogie/operator";
import { expect, test } from "vitest";
import { waitFor } from "../support/index.ts";
import { all, armed, startOperator, startRover } from "./rig.ts";

const LONG = { timeout: 90_000 };
const THROTTLE = { x_button: 1 };
// A busy machine can stall a process for longer than the default timeouts, whose values the unit tests cover.
const LONG_TIMEOUTS = { control: ["input_timeout:=1"], firmware: ["command_timeout:=1"] };

async function startDriving() {
  const rover = await startRover(LONG_TIMEOUTS);
  const operator = await startOperator(rover.router);
  const watch = watchRover(operator.node);
  operator.pad = {};
  await armed(rover.control, rover.firmware);
  // Control stops once more when it first hears the firmware.
  await waitFor(() => watch.status.armed && watch.status.control.firmware === "heard");
  operator.pad = THROTTLE;
  await rover.wheelsReach(all(400));
  return { ...rover, operator };
}

test("drives, shifts, pivots, steers, and reports and acknowledges a fault", LONG, async () => {
  const { operator, probe, control, firmware, wheelsReach } = await startDriving();
  operator.pad = { ...THROTTLE, r2_button: 1 };
  await wheelsReach(all(800));
  operator.pad = { l1_button: 1 };
  await wheelsReach([800, -800, -800, 800]);
  operator.pad = { triangle_button: 1, l_stick_y: 0.5, r_stick_y: -0.25 };
  await wheelsReach([-200, 400, 400, -200]);
  await control.waitForLine("Gear 2, tank mode");

  const speeds = operator.listen(Float32MultiArray, "drive_speeds_info");
  const motors = operator.listen(DriveMotorDiagnostic, "drive_motors_info");
  await waitFor(() => String(speeds.at(-1)?.data) === "200,200,-400,400" && motors.at(-1)?.lf_state === 6);
  expect(motors.at(-1).lf_temperature).toBeNaN();

  const client = operator.node.createClient(DriveMotorStatus, "drive_motors_status");
  await client.waitForService();
  await probe.inject({ op: "fault", wheel: "RB", bits: 0x40 });
  await firmware.waitForLine("RB motor: over current");
  expect(await client.call({})).toEqual({ rf_ok: true, rb_ok: false, lb_ok: true, lf_ok: true });
  await wheelsReach(all(0));
  operator.pad = { square_button: 1 };
  await waitFor(async () => (await client.call({})).rb_ok, { intervalMs: 100 });

  await armed(control, firmware);
  operator.pad = { triangle_button: 1, l_stick_x: -0.7, l_stick_y: 0.7 };
  await wheelsReach(all(135), "steeringTarget");
});
