import type { Node } from "@bogie/core";
import { type Firmware, STEERING_ORDER } from "@bogie/drive";
import { DriveMotorDiagnostic, DriveMotorStatus } from "@bogie/msgs/msg_srv_interface";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import { Alarm } from "@bogie/service";

const SPEEDS_PERIOD_MS = 100;
const DIAGNOSTIC_PERIOD_MS = 500;

function diagnostic(firmware: Firmware): DriveMotorDiagnostic {
  const [rf, rb, lb, lf] = [
    firmware.motor("RF"),
    firmware.motor("RB"),
    firmware.motor("LB"),
    firmware.motor("LF"),
  ];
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

/** The original firmware node's topics and service. `step` is called after each command. */
export function serveTopics(node: Node, firmware: Firmware, step: () => void): void {
  node.createSubscription(
    Float32MultiArray,
    "drive_speed_input",
    ({ data }) => {
      firmware.commandSpeeds(data, performance.now());
      step();
    },
    10,
  );
  node.createSubscription(
    Float32MultiArray,
    "drive_steering_input",
    ({ data }) => {
      firmware.commandAngles(data, performance.now());
      step();
    },
    10,
  );
  node.createSubscription(
    Bool,
    "acknowledge_faults",
    ({ data }) => {
      if (!data) return;
      firmware.acknowledgeFaults();
      step();
    },
    10,
  );

  node.createService(DriveMotorStatus, "drive_motors_status", () => ({
    rf_ok: firmware.motor("RF").ok,
    rb_ok: firmware.motor("RB").ok,
    lb_ok: firmware.motor("LB").ok,
    lf_ok: firmware.motor("LF").ok,
  }));

  const speeds = node.createPublisher(Float32MultiArray, "drive_speeds_info", 10);
  const motors = node.createPublisher(DriveMotorDiagnostic, "drive_motors_info", 10);
  let diagnosticAt = 0;
  const alarm = new Alarm(() => {
    const now = performance.now();
    // Resting wheels that nobody is known to watch are not worth ten wake-ups a second.
    const idle = firmware.resting && speeds.getSubscriptionCount() === 0;
    alarm.set(now + (idle ? DIAGNOSTIC_PERIOD_MS : SPEEDS_PERIOD_MS));
    speeds.publish({ data: STEERING_ORDER.map((wheel) => firmware.motor(wheel).rpm) });
    if (now >= diagnosticAt) {
      diagnosticAt = now + DIAGNOSTIC_PERIOD_MS - SPEEDS_PERIOD_MS / 2;
      motors.publish(diagnostic(firmware));
    }
    // At rest this spares the bus a wake-up of its own.
    step();
  });
  alarm.set(0);
  node.onDestroy(() => alarm.cancel());
}
