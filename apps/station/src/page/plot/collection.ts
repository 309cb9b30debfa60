import type { EndpointInfo } from "@bogie/core";
import type { Station } from "../station.ts";
import { Follower } from "../topics.ts";
import { readerOf } from "./fields.ts";
import { Series } from "./series.ts";

export const MAX_SERIES = 16;

/** Seconds since the Unix epoch, on a clock that never steps. */
export const plotTime = (): number => (performance.timeOrigin + performance.now()) / 1000;

export interface Line {
  readonly series: Series;
  /** Chooses its colour and dashes, which it keeps when others go. */
  readonly style: number;
  readonly topic: string;
  read(message: unknown): number | undefined;
}

/** The plotted fields. They go on being collected while another view is open. */
export class Collection {
  lines: readonly Line[] = [];
  readonly #followers = new Map<string, Follower>();
  #takenAt = 0;

  problemOf({ topic }: Line): string | undefined {
    return this.#followers.get(topic)?.problem;
  }

  add(station: Station, source: EndpointInfo, path: string): void {
    const topic = source.name;
    const name = path ? `${topic}.${path}` : topic;
    if (this.lines.some(({ series }) => series.name === name)) throw new Error(`${name} is plotted already.`);
    const style = Array.from({ length: MAX_SERIES }, (_, index) => index).find((free) =>
      this.lines.every((line) => line.style !== free),
    );
    if (style === undefined) throw new Error(`${MAX_SERIES} series are the limit.`);
    this.lines = [...this.lines, { series: new Series(name), style, topic, read: readerOf(path) }];
    if (!this.#followers.has(topic))
      this.#followers.set(topic, new Follower(station, source, (decode) => this.#take(topic, decode())));
  }

  remove(line: Line): void {
    this.lines = this.lines.filter((other) => other !== line);
    if (this.lines.some(({ topic }) => topic === line.topic)) return;
    this.#followers.get(line.topic)?.destroy();
    this.#followers.delete(line.topic);
  }

  #take(topic: string, message: unknown): void {
    // A browser's clock is coarse, and each message needs a time of its own.
    const time = Math.max(plotTime(), this.#takenAt + 1e-6);
    this.#takenAt = time;
    for (const line of this.lines)
      if (line.topic === topic) line.series.add(time, line.read(message) ?? Number.NaN);
  }
}
