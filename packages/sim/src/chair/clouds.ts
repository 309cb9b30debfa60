// The point clouds that LUCI's sensors would give in the simulated room.

import { type PlanarPose, toDegrees, toRadians } from "@bogie/geometry";
import { PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";
import { DROP_EDGES, type Segment, toChairFrame, WALLS } from "./room.ts";

export const CLOUDS = ["camera", "collision", "dropoff", "radar", "ultrasonic"] as const;
export type CloudName = (typeof CLOUDS)[number];

/** There is one ray for each degree, anticlockwise from straight ahead. So a ray's index is also its angle. */
const RAYS = 360;
const RAY_X = Float64Array.from({ length: RAYS }, (_, ray) => Math.cos(toRadians(ray)));
const RAY_Y = Float64Array.from({ length: RAYS }, (_, ray) => Math.sin(toRadians(ray)));

// Lengths are in metres, and angles in degrees from straight ahead.
const MAX_NOISE = 0.005;
const FLOOR_Z = -0.17;
/** Two cameras look ahead and to the sides, and one looks back. They leave a blind sector on each side. */
const CAMERA = { range: 4, blindFrom: 110, blindTo: 135 };
/** The camera's points on a wall take turns among a few heights. */
const WALL_POINTS = { heights: 4, spacing: 0.3 };
/** The camera also sees a ring of points on the floor. */
const FLOOR_POINTS = { range: 1, everyDegrees: 5 };
const RADAR = { range: 8, halfFieldOfView: 120, everyDegrees: 4, z: 0.2 };
const ULTRASONIC_RANGE = 1.5;

const BYTES_PER_FLOAT = 4;
/** x, y, z and one float of padding, as PCL lays a point out. */
const FLOATS_PER_POINT = 4;
const FIELDS = ["x", "y", "z"].map((name, index) => ({
  name,
  offset: index * BYTES_PER_FLOAT,
  datatype: PointField.FLOAT32,
  count: 1,
}));

/** Each cloud is built here and then copied out. A ray gives at most two points. */
const scratch = new Float32Array(2 * RAYS * FLOATS_PER_POINT);
const EMPTY = PointCloud2.create({ fields: FIELDS, height: 1, is_dense: true });

const degreesFromAhead = (ray: number): number => Math.min(ray, RAYS - ray);
const isInCameraView = (ray: number): boolean =>
  degreesFromAhead(ray) <= CAMERA.blindFrom || degreesFromAhead(ray) >= CAMERA.blindTo;
const bearingOf = (x: number, y: number): number => toDegrees(Math.atan2(y, x));

/** For each ray from the origin, the distance to the nearest segment, or infinity. */
function castRays(segments: readonly Segment[]): Float64Array {
  const ranges = new Float64Array(RAYS).fill(Number.POSITIVE_INFINITY);
  for (const [x1, y1, x2, y2] of segments) {
    // Only the rays between the segment's ends can hit it. The cross product tells which end comes first.
    const cross = x1 * y2 - y1 * x2;
    const first = cross > 0 ? bearingOf(x1, y1) : bearingOf(x2, y2);
    let last = cross > 0 ? bearingOf(x2, y2) : bearingOf(x1, y1);
    if (last < first) last += RAYS;
    for (let angle = Math.ceil(first); angle <= last; angle++) {
      const ray = (angle + RAYS) % RAYS;
      const range = cross / ((RAY_X[ray] ?? 0) * (y2 - y1) - (RAY_Y[ray] ?? 0) * (x2 - x1));
      if (range > 0 && range < (ranges[ray] ?? 0)) ranges[ray] = range;
    }
  }
  return ranges;
}

/** What the chair's sensors see from one pose. `random` gives numbers from 0 to 1, for up to 5 mm of noise. */
export class Scan {
  readonly #wallRanges: Float64Array;
  readonly #dropRanges: Float64Array;
  readonly #random: () => number;
  #pointCount = 0;

  constructor(pose: PlanarPose, random: () => number) {
    this.#wallRanges = castRays(toChairFrame(pose, WALLS));
    this.#dropRanges = castRays(toChairFrame(pose, DROP_EDGES));
    this.#random = random;
  }

  /** The caller fills in the header's stamp. */
  cloud(name: CloudName): PointCloud2 {
    this.#pointCount = 0;
    for (let ray = 0; ray < RAYS; ray++) this.#addPointsOnRay(name, ray);
    const frame_id = name === "radar" || name === "ultrasonic" ? `base_${name}` : "base_camera";
    const width = this.#pointCount;
    const point_step = FLOATS_PER_POINT * BYTES_PER_FLOAT;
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

  #addPointsOnRay(name: CloudName, ray: number): void {
    const wall = this.#wallRanges[ray] ?? 0;
    const drop = this.#dropRanges[ray] ?? 0;
    const cameraSeesWall = isInCameraView(ray) && wall <= CAMERA.range;
    switch (name) {
      case "camera": {
        if (cameraSeesWall) this.#addPoint(ray, wall, (ray % WALL_POINTS.heights) * WALL_POINTS.spacing);
        const seesFloor = isInCameraView(ray) && Math.min(wall, drop) > FLOOR_POINTS.range;
        if (seesFloor && ray % FLOOR_POINTS.everyDegrees === 0)
          this.#addPoint(ray, FLOOR_POINTS.range, FLOOR_Z);
        break;
      }
      case "collision":
        if (cameraSeesWall) this.#addPoint(ray, wall, 0);
        break;
      case "dropoff":
        // An edge of the drop-off that lies along a wall is seen as that wall.
        if (drop < Math.min(wall - MAX_NOISE, CAMERA.range)) this.#addPoint(ray, drop, FLOOR_Z);
        break;
      case "radar": {
        const hasBeam = ray % RADAR.everyDegrees === 0 && degreesFromAhead(ray) <= RADAR.halfFieldOfView;
        if (hasBeam && wall <= RADAR.range) this.#addPoint(ray, wall, RADAR.z);
        break;
      }
      case "ultrasonic":
        if (wall <= ULTRASONIC_RANGE) this.#addPoint(ray, wall, 0);
        break;
    }
  }

  /** In the clouds' frames, y is forward and x is right. */
  #addPoint(ray: number, range: number, z: number): void {
    const measured = range + (2 * this.#random() - 1) * MAX_NOISE;
    const offset = this.#pointCount * FLOATS_PER_POINT;
    scratch[offset] = -measured * (RAY_Y[ray] ?? 0);
    scratch[offset + 1] = measured * (RAY_X[ray] ?? 0);
    scratch[offset + 2] = z;
    this.#pointCount++;
  }
}
