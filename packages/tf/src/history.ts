import { Time } from "@bogie/core";
import { interpolateTransforms } from "@bogie/geometry";
import { ExtrapolationError, quote } from "./errors.ts";
import type { Sample } from "./sample.ts";

/** Ten seconds at 2 kHz. It also bounds a sender whose stamps stand still. */
const MAX_SAMPLES = 20_000;

const linkOf = ({ parent, child }: Sample): string => `the link ${quote(parent)} -> ${quote(child)}`;

/** One frame's samples, oldest first. A static frame has one, which holds at every time. */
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

  /** Returns how many samples that were still in the window had to go for want of room. */
  insert(sample: Sample, windowNs: bigint): number {
    const samples = this.#samples;
    // Before the new sample counts, as in tf2, so that even a sender slower than the window can be interpolated.
    samples.splice(0, this.#countUntil(this.#newest.stamp - windowNs - 1n));
    this.#oldest = samples[0] ?? this.#newest;
    if (sample.stamp < this.#newest.stamp - windowNs) {
      throw new ExtrapolationError(
        `the stamp ${new Time(sample.stamp)} on ${linkOf(sample)} is too far behind its newest, ${new Time(this.#newest.stamp)} (TF_OLD_DATA). Do two nodes publish it, or was a recording restarted?`,
      );
    }
    const index = this.#countUntil(sample.stamp);
    if (this.#repeats(sample, index)) return 0;
    samples.splice(index, 0, sample);
    this.#newest = samples.at(-1) ?? sample;
    const dropped = samples.splice(0, Math.max(0, samples.length - MAX_SAMPLES)).length;
    this.#oldest = samples[0] ?? sample;
    return dropped;
  }

  /** Without a time, the newest. */
  at(time: bigint | undefined): Sample | undefined {
    if (this.isStatic || time === undefined || time === this.#newest.stamp) return this.#newest;
    // Of several samples with one stamp the last counts, except, in tf2, at the oldest stamp.
    if (time === this.#oldest.stamp) return this.#oldest;
    const index = this.#countUntil(time);
    const [before, after] = [this.#samples[index - 1], this.#samples[index]];
    if (before?.stamp === time) return before;
    if (!before || !after) return undefined;
    if (before.parent !== after.parent) return before;
    const ratio = Number(time - before.stamp) / Number(after.stamp - before.stamp);
    return {
      ...before,
      stamp: time,
      transform: interpolateTransforms(before.transform, after.transform, ratio),
    };
  }

  /** Why `at` gave nothing. */
  explainGap(time: bigint): string {
    const [asked, oldest, newest] = [
      new Time(time),
      new Time(this.#oldest.stamp),
      new Time(this.#newest.stamp),
    ];
    const gap = `${linkOf(this.#newest)} has no data at ${asked}`;
    if (this.length === 1) return `${gap}: its only sample is at ${newest}`;
    return time > this.#newest.stamp
      ? `${gap}, which is ${asked.msSince(newest)} ms into the future: its newest sample is at ${newest}`
      : `${gap}, which is ${oldest.msSince(asked)} ms into the past: its oldest sample is at ${oldest}`;
  }

  #repeats(sample: Sample, end: number): boolean {
    const textOf = ({ parent, transform }: Sample): string => JSON.stringify([parent, transform]);
    // Only the last few, so that a sender whose stamps stand still costs no more than any other.
    const earlier = this.#samples.slice(Math.max(0, end - 8), end);
    return earlier.some((other) => other.stamp === sample.stamp && textOf(other) === textOf(sample));
  }

  /** How many samples are stamped at or before `time`. */
  #countUntil(time: bigint): number {
    let [low, high] = [0, this.#samples.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#samples[middle]?.stamp ?? time) <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
