import type { LaserScan } from "@bogie/msgs/sensor_msgs";
import type { LidarSample } from "./protocol.ts";

export const RANGE_MIN = 0.15;
export const RANGE_MAX = 12;
const RADIANS = Math.PI / 180;

export interface ScanOptions {
  /** One bin for each degree, so that every scan has the same angles. */
  readonly compensate: boolean;
  /** It is mounted upside down. */
  readonly inverted: boolean;
  /** Its zero points along x, and not against it. */
  readonly flipped: boolean;
}

function intoBins(samples: readonly LidarSample[]): (LidarSample | undefined)[] {
  const bins = new Array<LidarSample | undefined>(360).fill(undefined);
  for (const sample of samples) {
    const index = Math.trunc(sample.degrees);
    if (sample.metres > 0) bins[index] ??= sample;
  }
  return bins;
}

/** One revolution as rplidar_ros lays it out: the device's angle `a` is 180° − `a` in ROS. */
export function toLaserScan(
  samples: readonly LidarSample[],
  seconds: number,
  { compensate, inverted, flipped }: ScanOptions,
): Omit<LaserScan, "header"> {
  const turned = samples
    .map((sample) => ({
      ...sample,
      degrees: ((inverted ? 360 - sample.degrees : sample.degrees) + (flipped ? 180 : 0)) % 360,
    }))
    .sort((a, b) => a.degrees - b.degrees);
  const rays = (compensate ? intoBins(turned) : turned).toReversed();
  const [first, last] = compensate ? [0, 359] : [turned[0]?.degrees ?? 0, turned.at(-1)?.degrees ?? 0];
  return {
    angle_min: (180 - last) * RADIANS,
    angle_max: (180 - first) * RADIANS,
    angle_increment: ((last - first) * RADIANS) / (rays.length - 1),
    time_increment: seconds / (rays.length - 1),
    scan_time: seconds,
    range_min: RANGE_MIN,
    range_max: RANGE_MAX,
    ranges: Float32Array.from(rays, (ray) => ray?.metres || Number.POSITIVE_INFINITY),
    intensities: Float32Array.from(rays, (ray) => ray?.quality ?? 0),
  };
}
