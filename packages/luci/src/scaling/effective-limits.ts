import { clamp } from "@bogie/geometry";
import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { type Origin, SenderTable } from "@bogie/safety";
import { Freshness } from "@bogie/safety/freshness";
import { areAllFinite, toFraction } from "../scale.ts";
import { ALL_LIMIT_FIELDS } from "../zones.ts";
import type { ScalerParameters } from "./parameters.ts";

export type LimitsStop = "no limits yet" | "stale limits" | "invalid limits";

interface ReceivedLimits {
  readonly limits: LuciZoneScaling;
  readonly expiresAt: number;
}

/** The lowest of every publisher's fresh limits, rising and falling no faster than the parameters allow. */
export class EffectiveLimits {
  /** All zero while there is a `stop`. */
  readonly values: LuciZoneScaling = LuciZoneScaling.create();
  stop: LimitsStop | undefined = "no limits yet";
  /** When the first of the fresh limits goes stale. Call `advance` then. */
  expiresAt: number = Number.POSITIVE_INFINITY;
  readonly #parameters: ScalerParameters;
  readonly #freshness: Freshness;
  readonly #latest = new SenderTable<ReceivedLimits>();
  /** What `values` moves towards. */
  readonly #target = LuciZoneScaling.create();
  #advancedAt = 0;

  constructor(parameters: ScalerParameters) {
    this.#parameters = parameters;
    this.#freshness = new Freshness(parameters.limits_timeout * 1000);
  }

  input(limits: LuciZoneScaling, origin: Origin, now: number): void {
    // Up to this moment the old target applied, so move towards that one first.
    this.advance(now);
    this.#latest.set(origin.sender, { limits, expiresAt: this.#freshness.expiryOf(origin, now) });
    this.#updateTarget(now);
    this.advance(now);
  }

  advance(now: number): void {
    if (now >= this.expiresAt) this.#updateTarget(now);
    const seconds = (now - this.#advancedAt) / 1000;
    this.#advancedAt = now;
    const { max_scale_increase: riseRate, max_scale_decrease: fallRate } = this.#parameters;
    for (const field of ALL_LIMIT_FIELDS) {
      // A rate of 0 means that the limit changes at once.
      const lowest = fallRate === 0 ? 0 : this.values[field] - fallRate * seconds;
      const highest = riseRate === 0 ? 1 : this.values[field] + riseRate * seconds;
      // A stop takes effect at once, however slowly the limits may fall.
      this.values[field] = this.stop ? 0 : clamp(this.#target[field], lowest, highest);
    }
  }

  #updateTarget(now: number): void {
    const fresh = [...this.#latest.values()].filter(({ expiresAt }) => now < expiresAt);
    this.stop = findStop(fresh);
    this.expiresAt = Math.min(...fresh.map(({ expiresAt }) => expiresAt));
    for (const field of ALL_LIMIT_FIELDS) {
      let lowest = 1;
      for (const { limits } of fresh) lowest = Math.min(lowest, toFraction(limits[field]));
      this.#target[field] = lowest;
    }
  }
}

function findStop(fresh: readonly ReceivedLimits[]): LimitsStop | undefined {
  if (fresh.length === 0) return "stale limits";
  return fresh.every(({ limits }) => areAllFinite(limits)) ? undefined : "invalid limits";
}
