// What the motors report, on the original rover's topics and service, and the expected speeds for odometry.
import type { Node } from "@bogie/core";
import { DriveMotorDiagnostic, DriveMotorStatus } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { type Firmware, STEERING_ORDER } from "@bogie/rover";
import type { Bus } from "./bus.ts";

const QUEUE_DEPTH = 10;
const SPEEDS_PERIOD_MS = 100;
/** Just under half a second, so that the status, which shares this alarm, goes out at least once a second. */
const DIAGNOSTIC_PERIOD_MS = 490;

function diagnosticOf(firmware: Firmware): DriveMotorDiagnostic {
  const rf = firmware.motor("RF");
  const rb = firmware.motor("RB");
  const lb = firmware.motor("LB");
  const lf = firmware.motor("LF");
  // The ESCs do not report their temperature.
  return {
    rf_voltage: rf.volts,
    rf_current: rf.amperes,
    rf_state: rf.state,
    rf_temperature: Number.NaN,
    rb_voltage: rb.volts,
    rb_current: rb.amperes,
    rb_state: rb.state,
    rb_temperature: Number.NaN,
    lb_voltage: lb.volts,
    lb_current: lb.amperes,
    lb_state: lb.state,
    lb_temperature: Number.NaN,
    lf_voltage: lf.volts,
    lf_current: lf.amperes,
    lf_state: lf.state,
    lf_temperature: Number.NaN,
  };
}

export function publishTelemetry(node: Node, bus: Bus): void {
  const { firmware } = bus;
  node.createService(DriveMotorStatus, "drive_motors_status", () => ({
    rf_ok: firmware.motor("RF").ok,
    rb_ok: firmware.motor("RB").ok,
    lb_ok: firmware.motor("LB").ok,
    lf_ok: firmware.motor("LF").ok,
  }));

  const speeds = node.createPublisher(Float32MultiArray, "drive_speeds_info", QUEUE_DEPTH);
  const motors = node.createPublisher(DriveMotorDiagnostic, "drive_motors_info", QUEUE_DEPTH);
  const expectedSpeeds = node.createPublisher(Float32MultiArray, "drive_speeds_expected", QUEUE_DEPTH);
  let nextDiagnosticAt = 0;
  const alarm = node.createAlarm(() => {
    const now = node.steadyNowMs();
    const wantsExpected = expectedSpeeds.getSubscriptionCount() > 0;
    // Resting wheels whose speeds have no subscriber are not worth ten wake-ups a second.
    const isIdle = firmware.resting && !wantsExpected && speeds.getSubscriptionCount() === 0;
    alarm.set(now + (isIdle ? DIAGNOSTIC_PERIOD_MS : SPEEDS_PERIOD_MS));
    speeds.publish({ data: STEERING_ORDER.map((wheel) => firmware.motor(wheel).rpm) });
    if (wantsExpected) expectedSpeeds.publish({ data: [...firmware.expectedRpm] });
    if (now >= nextDiagnosticAt) {
      // Half a tick early, so that the tick nearest to the period sends it.
      nextDiagnosticAt = now + DIAGNOSTIC_PERIOD_MS - SPEEDS_PERIOD_MS / 2;
      motors.publish(diagnosticOf(firmware));
    }
    // The status and the heartbeat follow each step, so at rest they need no wake-up of their own.
    bus.step();
  });
  alarm.set(0);
}
