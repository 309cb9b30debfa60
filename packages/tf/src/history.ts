import { Time } from "@bogie/core";
import { interpolateTransforms } from "@bogie/geometry";
import { ExtrapolationError, quote } from "./errors.ts";
import type { Sample } from "./sample.ts";

/** Ten seconds at 2 kHz. It also bounds the history of a sender whose stamps do not advance. */
const MAX_SAMPLES = 20_000;
/** Only this many samples are searched for a duplicate, so that many samples with one stamp stay cheap. */
const MAX_DUPLICATE_SEARCH = 8;

const describeLink = ({ parent, child }: Sample): string => `the link ${quote(parent)} -> ${quote(child)}`;

/** One frame's samples, oldest first. A static frame has one, which is valid at every time. */
export class FrameHistory {
  readonly isStatic: boolean;
  readonly #samples: Sample[];
  #oldest: Sample;
  #newest: Sample;

  constructor(first: Sample, isStatic: boolean) {
    this.isStatic = isStatic;
    this.#samples = [first];
    this.#oldest = first;
    this.#newest = first;
  }

  get oldest(): Sample {
    return this.#oldest;
  }

  get newest(): Sample {
    return this.#newest;
  }

  get length(): number {
    return this.#samples.length;
  }

  /** Returns how many samples within the cache time were dropped to stay under `MAX_SAMPLES`. */
  insert(sample: Sample, cacheTimeNs: bigint): number {
    const samples = this.#samples;
    // As in tf2, old samples are pruned before the new one is added. This keeps two samples to interpolate between,
    // even if they are further apart than the cache time.
    samples.splice(0, this.#countUpTo(this.#newest.stamp - cacheTimeNs - 1n));
    this.#oldest = samples[0] ?? this.#newest;
    if (sample.stamp < this.#newest.stamp - cacheTimeNs) {
      throw new ExtrapolationError(
        `the stamp ${new Time(sample.stamp)} on ${describeLink(sample)} is too far behind its newest, ${new Time(this.#newest.stamp)} (TF_OLD_DATA). Do two nodes publish it, or was a recording restarted?`,
      );
    }
    const index = this.#countUpTo(sample.stamp);
    if (this.#isDuplicate(sample, index)) return 0;
    samples.splice(index, 0, sample);
    this.#newest = samples.at(-1) ?? sample;
    const dropped = samples.splice(0, Math.max(0, samples.length - MAX_SAMPLES)).length;
    this.#oldest = samples[0] ?? sample;
    return dropped;
  }

  /** The sample at `time`, interpolated if need be, or the newest without a time. Undefined outside the history. */
  at(time: bigint | undefined): Sample | undefined {
    if (this.isStatic || time === undefined || time === this.#newest.stamp) return this.#newest;
    // If several samples share a stamp, the last one is used. As in tf2, the oldest stamp is an exception.
    if (time === this.#oldest.stamp) return this.#oldest;
    const index = this.#countUpTo(time);
    const before = this.#samples[index - 1];
    const after = this.#samples[index];
    if (before?.stamp === time) return before;
    if (!before || !after) return undefined;
    // Transforms into different parents cannot be interpolated.
    if (before.parent !== after.parent) return before;
    const ratio = Number(time - before.stamp) / Number(after.stamp - before.stamp);
    return {
      ...before,
      stamp: time,
      transform: interpolateTransforms(before.transform, after.transform, ratio),
    };
  }

  /** Says why `at` has no sample for `time`. */
  explainGap(time: bigint): string {
    const asked = new Time(time);
    const oldest = new Time(this.#oldest.stamp);
    const newest = new Time(this.#newest.stamp);
    const gap = `${describeLink(this.#newest)} has no data at ${asked}`;
    if (this.length === 1) return `${gap}: its only sample is at ${newest}`;
    return time > this.#newest.stamp
      ? `${gap}, which is ${asked.msSince(newest)} ms into the future: its newest sample is at ${newest}`
      : `${gap}, which is ${oldest.msSince(asked)} ms into the past: its oldest sample is at ${oldest}`;
  }

  #isDuplicate(sample: Sample, end: number): boolean {
    const textOf = ({ parent, transform }: Sample): string => JSON.stringify([parent, transform]);
    const earlier = this.#samples.slice(Math.max(0, end - MAX_DUPLICATE_SEARCH), end);
    return earlier.some((other) => other.stamp === sample.stamp && textOf(other) === textOf(sample));
  }

  /** How many samples are stamped at or before `time`, by binary search. */
  #countUpTo(time: bigint): number {
    let low = 0;
    let high = this.#samples.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#samples[middle]?.stamp ?? time) <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
