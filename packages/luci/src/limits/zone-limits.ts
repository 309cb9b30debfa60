import type { Transform } from "@bogie/msgs/geometry_msgs";
import type { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import type { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import type { Origin } from "@bogie/safety";
import { Freshness } from "@bogie/safety/freshness";
import { ALL_LIMIT_FIELDS } from "../zones.ts";
import { CloudError, flattenCloud } from "./cloud.ts";
import { Momentum } from "./momentum.ts";
import type { LimitParameters } from "./parameters.ts";
import { Surroundings } from "./surroundings.ts";
import { ZoneModel } from "./zone-model.ts";

/** Each has its cloud on `luci/<name>_points`. */
export const SENSORS = ["camera", "collision", "dropoff", "radar", "ultrasonic"] as const;
export type Sensor = (typeof SENSORS)[number];

/** The collision cloud only repeats the camera's obstacles. */
export const DEFAULT_SENSORS: readonly Sensor[] = ["camera", "dropoff", "radar", "ultrasonic"];

export interface ZoneLimitsOptions {
  readonly sensors: readonly Sensor[];
  /** Treats points within the outline as parts of the chair and its rider. Default false: they are obstacles. */
  readonly ignoreInside?: boolean;
  /** The pose of a cloud's frame in the base frame. Throws a `CloudError` if there is none. */
  locate(frame: string): Transform;
}

interface SensorState {
  readonly points: Surroundings;
  /** When its last good cloud arrived, less the time that the cloud spent in queues. */
  seenAt: number;
  /** Why its last cloud was refused. */
  refusal: string | undefined;
}

/** The 16 limits, from each sensor's latest cloud. Times are monotonic milliseconds. */
export class ZoneLimits {
  readonly momentum: Momentum;
  /** Whether radar points beyond `radar_range` are dropped. */
  radarFilter = true;
  refusedClouds = 0;
  /** Whether the last limits were held down by a point within the chair's outline. */
  seesInside = false;
  readonly #parameters: LimitParameters;
  readonly #options: ZoneLimitsOptions;
  readonly #model: ZoneModel;
  readonly #sensors = new Map<Sensor, SensorState>();
  /** Scratch space, which both `observe` and `limits` overwrite. */
  readonly #merged: Surroundings;
  readonly #freshness: Freshness;
  readonly #timeoutMs: number;

  constructor(parameters: LimitParameters, options: ZoneLimitsOptions) {
    this.momentum = new Momentum(parameters);
    this.#parameters = parameters;
    this.#options = options;
    this.#model = new ZoneModel(parameters);
    this.#merged = new Surroundings(parameters);
    this.#timeoutMs = parameters.sensor_timeout * 1000;
    this.#freshness = new Freshness(this.#timeoutMs);
    for (const sensor of options.sensors) {
      const points = new Surroundings(parameters);
      this.#sensors.set(sensor, { points, seenAt: Number.NEGATIVE_INFINITY, refusal: undefined });
    }
  }

  /** A cloud that is late, malformed or in an unknown frame changes nothing, and so counts as silence. */
  observe(sensor: Sensor, cloud: PointCloud2, origin: Origin, now: number): void {
    const state = this.#sensors.get(sensor);
    if (!state) return;
    const ageMs = this.#freshness.ageOf(origin, now);
    try {
      if (ageMs >= this.#timeoutMs) throw new CloudError("it was delayed on its way");
      // An empty cloud needs no frame, and often has none.
      const isEmpty = cloud.data.length === 0 && cloud.width * cloud.height === 0;
      this.#merged.clear();
      if (!isEmpty) {
        const transform = this.#options.locate(cloud.header.frame_id);
        flattenCloud(cloud, transform, this.#heightRange(sensor), this.#merged);
      }
      // Only a cloud that could be read replaces the sensor's points.
      state.points.clear();
      state.points.merge(this.#merged, this.#model.reach);
      state.seenAt = now - ageMs;
      state.refusal = undefined;
    } catch (error) {
      if (!(error instanceof CloudError)) throw error;
      this.refusedClouds++;
      state.refusal = error.message;
    }
  }

  /** One reason for each sensor that has no fresh cloud. */
  problems(now: number): string[] {
    const problems: string[] = [];
    for (const [sensor, { seenAt, refusal }] of this.#sensors) {
      if (now - seenAt < this.#timeoutMs) continue;
      if (refusal) problems.push(`the ${sensor} cloud is refused, as ${refusal}`);
      else if (Number.isFinite(seenAt)) problems.push(`the ${sensor} cloud has stopped`);
      else problems.push(`no ${sensor} cloud has come`);
    }
    return problems;
  }

  limits(now: number): LuciZoneScaling {
    const { radar_range, silent_sensor_limit } = this.#parameters;
    const merged = this.#merged;
    let oldestAgeMs = 0;
    let ceiling = 1;
    merged.clear();
    for (const [sensor, { points, seenAt }] of this.#sensors) {
      const ageMs = now - seenAt;
      if (ageMs < this.#timeoutMs) {
        const range = sensor === "radar" && this.radarFilter ? radar_range : this.#model.reach;
        merged.merge(points, range);
        oldestAgeMs = Math.max(oldestAgeMs, ageMs);
      } else {
        ceiling = silent_sensor_limit;
      }
    }
    if (this.#options.ignoreInside) {
      merged.insideAhead = false;
      merged.insideBehind = false;
    }
    this.seesInside = merged.insideAhead || merged.insideBehind;
    const limits = this.#model.limits(merged, this.momentum.at(now), oldestAgeMs / 1000);
    if (ceiling < 1) {
      for (const field of ALL_LIMIT_FIELDS) limits[field] = Math.min(limits[field], ceiling);
    }
    return limits;
  }

  /** Only the cameras see the floor, so only their low points are dropped. A drop-off lies at or below the floor. */
  #heightRange(sensor: Sensor): [number, number] {
    const { min_height, max_height } = this.#parameters;
    return [sensor === "camera" ? min_height : Number.NEGATIVE_INFINITY, max_height];
  }
}
