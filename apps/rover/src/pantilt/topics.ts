import type { Node, TimeFields } from "@bogie/core";
import type { Vector3 } from "@bogie/msgs/geometry_msgs";
import { Imu, JointState, NavSatFix, NavSatStatus } from "@bogie/msgs/sensor_msgs";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import type { Board, Fix, Move, Readings } from "@bogie/rover/pantilt";
import type { PantiltParameters } from "./parameters.ts";

const RADIANS_PER_DEGREE = Math.PI / 180;
/** The board reports acceleration in multiples of this, m/s². */
const GRAVITY = 9.80665;
/** A first element of -1 is how ROS says that there is no such estimate. */
const NOT_ESTIMATED = [-1, 0, 0, 0, 0, 0, 0, 0, 0];
/**
 * The original rover's two topics are published at this period even with no subscriber on the graph, because a
 * program that reads them through plain Zenoh does not appear there.
 */
const UNSUBSCRIBED_PERIOD_MS = 500;
/** How often `gps/fix` is published while the receiver has no new solution. */
export const FIX_REPEAT_MS = 1000;

/** Returns a function that is true at most once a period. */
function rateLimiter(periodMs: number): (now: number) => boolean {
  let dueAt = 0;
  return (now) => {
    if (now < dueAt) return false;
    // A late reading does not shift the schedule, but the next one still waits at least half a period.
    dueAt = Math.max(dueAt + periodMs, now + periodMs / 2);
    return true;
  };
}

/** The first three numbers, times `unit`. */
function scaledVector([x = 0, y = 0, z = 0]: readonly number[], unit: number): Vector3 {
  return { x: x * unit, y: y * unit, z: z * unit };
}

export interface Topics {
  publish(readings: Readings, now: number): void;
  /** Call it every `FIX_REPEAT_MS`: a board without a fix may send nothing at all. */
  reportNoFix(now: number): void;
}

/** A reading is published only as it arrives. The standard messages are built only for subscribers, to save CPU. */
export function createTopics(node: Node, board: Board, parameters: PantiltParameters): Topics {
  const originalImu = node.createPublisher(Float32MultiArray, "roverIMUData", 10);
  const originalGps = node.createPublisher(Float32MultiArray, "roverGPSData", 10);
  const fixes = node.createPublisher(NavSatFix, "gps/fix", 10);
  const imus = node.createPublisher(Imu, "imu/data_raw", 10);
  const joints = node.createPublisher(JointState, "joint_states", 10);
  const periodMs = 1000 / parameters.telemetry_rate;
  const isDue = { gps: rateLimiter(periodMs), imu: rateLimiter(periodMs), mount: rateLimiter(periodMs) };
  const isDueUnsubscribed = {
    gps: rateLimiter(UNSUBSCRIBED_PERIOD_MS),
    imu: rateLimiter(UNSUBSCRIBED_PERIOD_MS),
  };
  let latest: { fix: Fix; stamp: TimeFields; sentAt: number } | undefined;

  function sendFix(stamp: TimeFields, fix?: Fix): void {
    if (fixes.getSubscriptionCount() === 0) return;
    fixes.publish({
      header: { stamp, frame_id: parameters.gps_frame },
      status: {
        status: fix ? NavSatStatus.STATUS_FIX : NavSatStatus.STATUS_NO_FIX,
        service: NavSatStatus.SERVICE_GPS,
      },
      latitude: fix?.latitude ?? Number.NaN,
      longitude: fix?.longitude ?? Number.NaN,
      altitude: Number.NaN,
      position_covariance_type: NavSatFix.COVARIANCE_TYPE_UNKNOWN,
    });
  }

  function publishGps(gps: number[], now: number): void {
    if (originalGps.getSubscriptionCount() > 0 || isDueUnsubscribed.gps(now))
      originalGps.publish({ data: gps });
    const fix = board.fix(now);
    if (!fix) return;
    // A solution that the board merely repeats keeps its first stamp.
    if (fix !== latest?.fix) latest = { fix, stamp: node.now().toMsg(), sentAt: -Infinity };
    if (now - latest.sentAt < FIX_REPEAT_MS) return;
    latest.sentAt = now;
    sendFix(latest.stamp, fix);
  }

  function publishImu(imu: number[], now: number): void {
    if (originalImu.getSubscriptionCount() > 0 || isDueUnsubscribed.imu(now))
      originalImu.publish({ data: imu });
    if (imus.getSubscriptionCount() === 0) return;
    imus.publish({
      header: { stamp: node.now().toMsg(), frame_id: parameters.imu_frame },
      orientation_covariance: NOT_ESTIMATED,
      linear_acceleration: scaledVector(imu, GRAVITY),
      angular_velocity: scaledVector(imu.slice(3), RADIANS_PER_DEGREE),
    });
  }

  function publishMount({ pan, tilt }: Move): void {
    if (joints.getSubscriptionCount() === 0) return;
    joints.publish({
      header: { stamp: node.now().toMsg() },
      name: [parameters.pan_joint, parameters.tilt_joint],
      position: [pan * RADIANS_PER_DEGREE, tilt * RADIANS_PER_DEGREE],
    });
  }

  return {
    publish({ gps, imu, mount }, now) {
      if (imu && isDue.imu(now)) publishImu(imu, now);
      if (gps && isDue.gps(now)) publishGps(gps, now);
      if (mount && isDue.mount(now)) publishMount(mount);
    },
    reportNoFix(now) {
      if (!board.fix(now)) sendFix(node.now().toMsg());
    },
  };
}
