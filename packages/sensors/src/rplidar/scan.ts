import { RADIANS_PER_DEGREE } from "@bogie/geometry";
import type { LaserScan } from "@bogie/msgs/sensor_msgs";
import type { LidarSample } from "./protocol.ts";

const RANGE_MIN = 0.15;
const RANGE_MAX = 12;

export interface ScanOptions {
  /** One bin for each degree, so that every scan has the same angles. */
  readonly compensate: boolean;
  /** The lidar is mounted upside down. */
  readonly inverted: boolean;
  /** The lidar's zero angle points along +x, instead of −x. */
  readonly flipped: boolean;
}

/** For each whole degree, the first sample that has a return. */
function intoBins(samples: readonly LidarSample[]): (LidarSample | undefined)[] {
  const bins = new Array<LidarSample | undefined>(360).fill(undefined);
  for (const sample of samples) {
    const index = Math.trunc(sample.degrees);
    if (sample.metres > 0) bins[index] ??= sample;
  }
  return bins;
}

/** Lays out one revolution, which took `seconds`, as rplidar_ros does. The lidar's angle `a` is 180° − `a` in ROS. */
export function toLaserScan(
  samples: readonly LidarSample[],
  seconds: number,
  { compensate, inverted, flipped }: ScanOptions,
): Omit<LaserScan, "header"> {
  const correctForMounting = (sample: LidarSample): LidarSample => {
    const upright = inverted ? 360 - sample.degrees : sample.degrees;
    return { ...sample, degrees: (upright + (flipped ? 180 : 0)) % 360 };
  };
  const clockwise = samples.map(correctForMounting).sort((a, b) => a.degrees - b.degrees);
  const rays = (compensate ? intoBins(clockwise) : clockwise).toReversed();
  const first = compensate ? 0 : (clockwise[0]?.degrees ?? 0);
  const last = compensate ? 359 : (clockwise.at(-1)?.degrees ?? 0);
  return {
    angle_min: (180 - last) * RADIANS_PER_DEGREE,
    angle_max: (180 - first) * RADIANS_PER_DEGREE,
    angle_increment: ((last - first) * RADIANS_PER_DEGREE) / (rays.length - 1),
    time_increment: seconds / (rays.length - 1),
    scan_time: seconds,
    range_min: RANGE_MIN,
    range_max: RANGE_MAX,
    ranges: Float32Array.from(rays, (ray) => (ray && ray.metres > 0 ? ray.metres : Number.POSITIVE_INFINITY)),
    intensities: Float32Array.from(rays, (ray) => ray?.quality ?? 0),
  };
}
