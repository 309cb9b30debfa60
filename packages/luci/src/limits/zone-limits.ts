import type { Transform } from "@bogie/msgs/geometry_msgs";
import type { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import type { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { type Origin, SenderClock, SenderTable } from "@bogie/safety";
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
  /** Takes points within the outline for the chair and its rider. Default false: they are obstacles. */
  readonly ignoreInside?: boolean;
  /** The pose of a cloud's frame in the base frame. Throws a `CloudError` if there is none. */
  locate(frame: string): Transform;
}

interface View {
  readonly points: Surroundings;
  /** When its last good cloud would have come over the link at its best. */
  seenAt: number;
  /** Why its last cloud was refused. */
  refusal: string | undefined;
}

/** The 16 limits, from each sensor's latest cloud. Times are monotonic milliseconds. */
export class ZoneLimits {
  readonly momentum: Momentum;
  radarFilter = true;
  refusedClouds = 0;
  /** Whether the last limits were held down by a point within the chair's outline. */
  seesInside = false;
  readonly #parameters: LimitParameters;
  readonly #options: ZoneLimitsOptions;
  readonly #model: ZoneModel;
  readonly #views = new Map<Sensor, View>();
  readonly #merged: Surroundings;
  readonly #clocks = new SenderTable<SenderClock>();
  readonly #timeoutMs: number;

  constructor(parameters: LimitParameters, options: ZoneLimitsOptions) {
    this.momentum = new Momentum(parameters);
    this.#parameters = parameters;
    this.#options = options;
    this.#model = new ZoneModel(parameters);
    this.#merged = new Surroundings(parameters);
    this.#timeoutMs = parameters.sensor_timeout * 1000;
    for (const sensor of options.sensors) {
      const points = new Surroundings(parameters);
      this.#views.set(sensor, { points, seenAt: Number.NEGATIVE_INFINITY, refusal: undefined });
    }
  }

  /** A cloud that is late, malformed or in an unknown frame changes nothing, and so counts as silence. */
  observe(sensor: Sensor, cloud: PointCloud2, { sender, sentMs }: Origin, now: number): void {
    const view = this.#views.get(sensor);
    if (!view) return;
    const clock = this.#clocks.get(sender) ?? new SenderClock(this.#timeoutMs);
    this.#clocks.set(sender, clock);
    const ageMs = clock.observe(sentMs, now);
    try {
      if (ageMs >= this.#timeoutMs) throw new CloudError("it was delayed on its way");
      // An empty cloud needs no frame, and often has none.
      const isEmpty = cloud.data.length === 0 && cloud.width * cloud.height === 0;
      this.#merged.clear();
      if (!isEmpty)
        flattenCloud(cloud, this.#options.locate(cloud.header.frame_id), this.#heights(sensor), this.#merged);
      view.points.clear();
      view.points.merge(this.#merged, this.#model.reach);
      view.seenAt = now - ageMs;
      view.refusal = undefined;
    } catch (error) {
      if (!(error instanceof CloudError)) throw error;
      this.refusedClouds++;
      view.refusal = error.message;
    }
  }

  /** Why each sensor that does not count at `now` does not. */
  problems(now: number): string[] {
    return [...this.#views].flatMap(([sensor, { seenAt, refusal }]) => {
      if (now - seenAt < this.#timeoutMs) return [];
      if (refusal) return `the ${sensor} cloud is refused, as ${refusal}`;
      return Number.isFinite(seenAt) ? `the ${sensor} cloud has stopped` : `no ${sensor} cloud has come`;
    });
  }

  limits(now: number): LuciZoneScaling {
    const { radar_range, silent_sensor_limit } = this.#parameters;
    const merged = this.#merged;
    let [oldestMs, ceiling] = [0, 1];
    merged.clear();
    for (const [sensor, { points, seenAt }] of this.#views) {
      if (now - seenAt < this.#timeoutMs) {
        merged.merge(points, sensor === "radar" && this.radarFilter ? radar_range : this.#model.reach);
        oldestMs = Math.max(oldestMs, now - seenAt);
      } else ceiling = silent_sensor_limit;
    }
    if (this.#options.ignoreInside) [merged.insideAhead, merged.insideBehind] = [false, false];
    this.seesInside = merged.insideAhead || merged.insideBehind;
    const limits = this.#model.limits(merged, this.momentum.at(now), oldestMs / 1000);
    if (ceiling < 1) for (const field of ALL_LIMIT_FIELDS) limits[field] = Math.min(limits[field], ceiling);
    return limits;
  }

  /** Only the cameras see the floor, and a drop-off lies at or below it. */
  #heights(sensor: Sensor): [number, number] {
    const { min_height, max_height } = this.#parameters;
    return [sensor === "camera" ? min_height : Number.NEGATIVE_INFINITY, max_height];
  }
}
