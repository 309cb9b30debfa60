import type { PlanarPose } from "@bogie/geometry";
import { PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";
import { DROP_EDGES, type Segment, seenFrom, WALLS } from "./room.ts";

export const CLOUDS = ["camera", "collision", "dropoff", "radar", "ultrasonic"] as const;
export type CloudName = (typeof CLOUDS)[number];

/** One ray a degree, anticlockwise from straight ahead. */
const RAYS = 360;
const RAY_X = Float64Array.from({ length: RAYS }, (_, ray) => Math.cos((ray * Math.PI) / 180));
const RAY_Y = Float64Array.from({ length: RAYS }, (_, ray) => Math.sin((ray * Math.PI) / 180));
const NOISE = 0.005;
const FLOOR_Z = -0.17;
const CAMERA_RANGE = 4;
/** As PCL pads x, y and z. */
const FLOATS_PER_POINT = 4;
const FIELDS = ["x", "y", "z"].map((name, index) => ({
  name,
  offset: index * 4,
  datatype: PointField.FLOAT32,
  count: 1,
}));

const scratch = new Float32Array(2 * RAYS * FLOATS_PER_POINT);
const EMPTY = PointCloud2.create({ fields: FIELDS, height: 1, is_dense: true });

const offAxis = (ray: number): number => Math.min(ray, RAYS - ray);
/** Two cameras look ahead and to the sides, and one looks back. */
const inCameraView = (ray: number): boolean => offAxis(ray) <= 110 || offAxis(ray) >= 135;

function castRays(segments: readonly Segment[]): Float64Array {
  const ranges = new Float64Array(RAYS).fill(Number.POSITIVE_INFINITY);
  const degrees = (x: number, y: number) => (Math.atan2(y, x) * 180) / Math.PI;
  for (const [x1, y1, x2, y2] of segments) {
    const cross = x1 * y2 - y1 * x2;
    const from = cross > 0 ? degrees(x1, y1) : degrees(x2, y2);
    const to = cross > 0 ? degrees(x2, y2) : degrees(x1, y1);
    for (let angle = Math.ceil(from); angle <= (to < from ? to + RAYS : to); angle++) {
      const ray = (angle + RAYS) % RAYS;
      const range = cross / ((RAY_X[ray] ?? 0) * (y2 - y1) - (RAY_Y[ray] ?? 0) * (x2 - x1));
      if (range > 0 && range < (ranges[ray] ?? 0)) ranges[ray] = range;
    }
  }
  return ranges;
}

/** What the chair's sensors see from one pose. `random` gives numbers from 0 to 1, for up to 5 mm of noise. */
export class Scan {
  readonly #walls: Float64Array;
  readonly #drops: Float64Array;
  readonly #random: () => number;
  #count = 0;

  constructor(pose: PlanarPose, random: () => number) {
    this.#walls = castRays(seenFrom(pose, WALLS));
    this.#drops = castRays(seenFrom(pose, DROP_EDGES));
    this.#random = random;
  }

  /** It has no stamp. */
  cloud(name: CloudName): PointCloud2 {
    this.#count = 0;
    for (let ray = 0; ray < RAYS; ray++) this.#look(name, ray);
    const frame_id = name === "radar" || name === "ultrasonic" ? `base_${name}` : "base_camera";
    const width = this.#count;
    const point_step = FLOATS_PER_POINT * 4;
    const data = new Uint8Array(scratch.buffer.slice(0, width * point_step));
    return {
      ...EMPTY,
      header: { ...EMPTY.header, frame_id },
      width,
      point_step,
      row_step: data.length,
      data,
    };
  }

  #look(name: CloudName, ray: number): void {
    const wall = this.#walls[ray] ?? 0;
    const drop = this.#drops[ray] ?? 0;
    const isSeen = inCameraView(ray) && wall <= CAMERA_RANGE;
    if (name === "camera") {
      if (isSeen) this.#add(ray, wall, (ray % 4) * 0.3);
      if (ray % 5 === 0 && inCameraView(ray) && Math.min(wall, drop) > 1) this.#add(ray, 1, FLOOR_Z);
    } else if (name === "collision") {
      if (isSeen) this.#add(ray, wall, 0);
    } else if (name === "dropoff") {
      if (drop < Math.min(wall - NOISE, CAMERA_RANGE)) this.#add(ray, drop, FLOOR_Z);
    } else if (name === "radar") {
      if (ray % 4 === 0 && offAxis(ray) <= 120 && wall <= 8) this.#add(ray, wall, 0.2);
    } else if (wall <= 1.5) this.#add(ray, wall, 0);
  }

  /** In the clouds' frames y is forward and x is right. */
  #add(ray: number, range: number, z: number): void {
    const measured = range + (2 * this.#random() - 1) * NOISE;
    const at = this.#count++ * FLOATS_PER_POINT;
    scratch[at] = -measured * (RAY_Y[ray] ?? 0);
    scratch[at + 1] = measured * (RAY_X[ray] ?? 0);
    scratch[at + 2] = z;
  }
}
