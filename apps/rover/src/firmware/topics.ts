import type { MessageInfo, Node } from "@bogie/core";
import { DriveMotorDiagnostic, DriveMotorStatus } from "@bogie/msgs/msg_srv_interface";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import { type Firmware, STEERING_ORDER } from "@bogie/rover";
import type { Latch } from "@bogie/safety/latch";
import type { Bus } from "./bus.ts";

const SPEEDS_PERIOD_MS = 100;
/** Just under half a second, so that the status, which shares this timer, goes out at least once a second. */
const DIAGNOSTIC_PERIOD_MS = 490;
/** So that a burst of `false` cannot push out a `true`. */
const EMERGENCY_STOP_DEPTH = 1000;
const SECOND_COMMANDER_LOG_MS = 10_000;

const sentMs = ({ sourceTimestamp }: MessageInfo): number => Number(sourceTimestamp / 1000n) / 1000;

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

/** Latches on `true`, and releases only through the service. */
export function serveEmergencyStop(node: Node, bus: Bus, latch: Latch): void {
  const set = (latched: boolean): Promise<void> => {
    bus.firmware.setEmergencyStop(latched);
    // This only starts the write, so the stop frame does not wait for the disk.
    const stored = latch.store(latched);
    bus.step();
    return stored.then(() => bus.step());
  };
  node.createSubscription(
    Bool,
    "emergency_stop",
    ({ data }) => void (data && (!bus.firmware.emergencyStop || latch.problem) && set(true)),
    EMERGENCY_STOP_DEPTH,
  );
  node.createService(Trigger, "reset_emergency_stop", async () => {
    if (!bus.firmware.emergencyStop) return { success: true, message: "the emergency stop was not latched" };
    await set(false);
    if (bus.firmware.emergencyStop)
      return { success: false, message: "the emergency stop was latched again" };
    return { success: true, message: `released${latch.problem ? `, but ${latch.problem}` : ""}` };
  });
}

/** The original firmware node's topics and service, and the speeds for odometry. */
export function serveTopics(node: Node, bus: Bus): void {
  const { firmware } = bus;
  const step = (): void => bus.step();
  const nodeOf = (gid: string | undefined) => (gid ? node.graph.findEndpoint(gid)?.node : undefined);
  let warnAt = 0;
  node.createSubscription(
    Float32MultiArray,
    "drive_speed_input",
    ({ data }, info) => {
      const now = node.steadyNowMs();
      const heeded = firmware.commandSpeeds(data, { sender: info.publisherGid, sentMs: sentMs(info) }, now);
      step();
      if (heeded || now < warnAt) return;
      warnAt = now + SECOND_COMMANDER_LOG_MS;
      const [second, first] = [info.publisherGid, firmware.commander].map(
        (gid) => nodeOf(gid)?.fullName ?? gid,
      );
      node.logger.warn(`Ignoring a second commander, ${second}, while ${first} sends speeds`);
    },
    10,
  );
  node.createSubscription(
    Float32MultiArray,
    "drive_steering_input",
    ({ data }, info) => {
      // Each topic has its own publisher, so the commander is known by its node.
      const { commander } = firmware;
      const sender =
        commander && nodeOf(commander) === nodeOf(info.publisherGid) ? commander : info.publisherGid;
      firmware.commandAngles(data, { sender, sentMs: sentMs(info) }, node.steadyNowMs());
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
  const expected = node.createPublisher(Float32MultiArray, "drive_speeds_expected", 10);
  let diagnosticAt = 0;
  const alarm = node.createAlarm(() => {
    const now = node.steadyNowMs();
    // Resting wheels that nobody is known to watch are not worth ten wake-ups a second.
    const followed = expected.getSubscriptionCount() > 0;
    const idle = firmware.resting && !followed && speeds.getSubscriptionCount() === 0;
    alarm.set(now + (idle ? DIAGNOSTIC_PERIOD_MS : SPEEDS_PERIOD_MS));
    speeds.publish({ data: STEERING_ORDER.map((wheel) => firmware.motor(wheel).rpm) });
    if (followed) expected.publish({ data: [...firmware.expectedRpm] });
    if (now >= diagnosticAt) {
      diagnosticAt = now + DIAGNOSTIC_PERIOD_MS - SPEEDS_PERIOD_MS / 2;
      motors.publish(diagnostic(firmware));
    }
    // At rest this spares the bus, the status and the heartbeat a wake-up of their own.
    step();
  });
  alarm.set(0);
}
