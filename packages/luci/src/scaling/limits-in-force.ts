import { clamp } from "@bogie/geometry";
import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { type Origin, SenderClock, SenderTable } from "@bogie/safety";
import { areUsable, toFraction } from "../scale.ts";
import { ALL_LIMIT_FIELDS } from "../zones.ts";
import type { ScalerParameters } from "./parameters.ts";

export type LimitsStop = "no limits yet" | "stale limits" | "invalid limits";

interface Sender {
  readonly clock: SenderClock;
  readonly limits: LuciZoneScaling;
  readonly expiresAt: number;
}

/** The lowest of every publisher's fresh limits, rising and falling no faster than the parameters allow. */
export class LimitsInForce {
  /** All zero while there is a `stop`. */
  readonly values: LuciZoneScaling = LuciZoneScaling.create();
  stop: LimitsStop | undefined = "no limits yet";
  /** When the first of the fresh limits goes stale. Call `advance` then. */
  expiresAt: number = Number.POSITIVE_INFINITY;
  readonly #parameters: ScalerParameters;
  readonly #senders = new SenderTable<Sender>();
  readonly #wanted = LuciZoneScaling.create();
  #advancedAt = 0;

  constructor(parameters: ScalerParameters) {
    this.#parameters = parameters;
  }

  input(limits: LuciZoneScaling, { sender, sentMs }: Origin, now: number): void {
    // The time since the last step belongs to the limits that held during it.
    this.advance(now);
    const timeoutMs = this.#parameters.limits_timeout * 1000;
    const clock = this.#senders.get(sender)?.clock ?? new SenderClock(timeoutMs);
    this.#senders.set(sender, { clock, limits, expiresAt: now - clock.observe(sentMs, now) + timeoutMs });
    this.#combine(now);
    this.advance(now);
  }

  advance(now: number): void {
    if (now >= this.expiresAt) this.#combine(now);
    const seconds = (now - this.#advancedAt) / 1000;
    this.#advancedAt = now;
    const { max_scale_increase: rise, max_scale_decrease: fall } = this.#parameters;
    for (const field of ALL_LIMIT_FIELDS) {
      const lowest = fall ? this.values[field] - fall * seconds : 0;
      const highest = rise ? this.values[field] + rise * seconds : 1;
      // A stop does not wait for the rate of fall.
      this.values[field] = this.stop ? 0 : clamp(this.#wanted[field], lowest, highest);
    }
  }

  #combine(now: number): void {
    const fresh = [...this.#senders.values()].filter(({ expiresAt }) => now < expiresAt);
    const areValid = fresh.every(({ limits }) => areUsable(limits));
    this.stop = fresh.length === 0 ? "stale limits" : areValid ? undefined : "invalid limits";
    this.expiresAt = Math.min(...fresh.map(({ expiresAt }) => expiresAt));
    for (const field of ALL_LIMIT_FIELDS)
      this.#wanted[field] = fresh.reduce(
        (least, { limits }) => Math.min(least, toFraction(limits[field])),
        1,
      );
  }
}
