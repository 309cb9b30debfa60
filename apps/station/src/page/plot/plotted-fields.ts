import type { EndpointInfo } from "@bogie/core";
import type { Station } from "../station.ts";
import { DynamicSubscription } from "../topics.ts";
import { readerOf } from "./fields.ts";
import { Series } from "./series.ts";

export const MAX_SERIES = 16;
const MIN_SAMPLE_SPACING_SECONDS = 1e-6;

/** Seconds since the Unix epoch, from a monotonic clock. */
export const plotTime = (): number => (performance.timeOrigin + performance.now()) / 1000;

export interface Line {
  readonly series: Series;
  /** Selects the line's colour and dashes. It does not change when other lines are removed. */
  readonly style: number;
  readonly topic: string;
  read(message: unknown): number | undefined;
}

/** The plotted fields and their subscriptions, one for each topic. */
export class PlottedFields {
  lines: readonly Line[] = [];
  readonly #subscriptions = new Map<string, DynamicSubscription>();
  #lastSampleTime = 0;

  problemOf({ topic }: Line): string | undefined {
    return this.#subscriptions.get(topic)?.problem;
  }

  add(station: Station, source: EndpointInfo, path: string): void {
    const topic = source.name;
    const name = path ? `${topic}.${path}` : topic;
    if (this.lines.some(({ series }) => series.name === name)) throw new Error(`${name} is plotted already.`);
    const usedStyles = new Set(this.lines.map(({ style }) => style));
    let style = 0;
    while (usedStyles.has(style)) style++;
    if (style >= MAX_SERIES) throw new Error(`${MAX_SERIES} series are the limit.`);
    this.lines = [...this.lines, { series: new Series(name), style, topic, read: readerOf(path) }];
    if (this.#subscriptions.has(topic)) return;
    const subscription = new DynamicSubscription(station, source, (decode) =>
      this.#addSamples(topic, decode()),
    );
    this.#subscriptions.set(topic, subscription);
  }

  remove(line: Line): void {
    this.lines = this.lines.filter((other) => other !== line);
    if (this.lines.some(({ topic }) => topic === line.topic)) return;
    this.#subscriptions.get(line.topic)?.destroy();
    this.#subscriptions.delete(line.topic);
  }

  #addSamples(topic: string, message: unknown): void {
    // A browser's clock is coarse, and each message needs a time of its own.
    const time = Math.max(plotTime(), this.#lastSampleTime + MIN_SAMPLE_SPACING_SECONDS);
    this.#lastSampleTime = time;
    for (const line of this.lines)
      if (line.topic === topic) line.series.add(time, line.read(message) ?? Number.NaN);
  }
}
