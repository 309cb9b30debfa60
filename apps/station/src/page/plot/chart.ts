import uPlot from "uplot";
import { isDark } from "../shell/theme.ts";
import { themeColour } from "../ui.tsx";
import type { Line } from "./collection.ts";

const COLOURS = 6;
const DASHES = [[], [9, 5], [2, 4], [12, 4, 2, 4], [5, 5]];
const PIXELS_PER_COLUMN = 3;

/** With six colours and five dashes, neighbours differ in both. */
export function strokeOf({ style }: Line): { readonly colour: string; readonly dash: number[] } {
  return { colour: themeColour(`line-${style % COLOURS}`), dash: DASHES[style % DASHES.length] ?? [] };
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

const clockTime = (seconds: number, digits: number): string =>
  new Date(1000 * seconds).toTimeString().slice(0, 8) + (seconds % 1).toFixed(digits).slice(1);

/** With the digits that a latitude needs. */
export const formatValue = (value: number): string => String(Number(value.toPrecision(9)));

const widthOfLabels = (_plot: uPlot, labels: readonly string[] | null): number =>
  24 + 9 * Math.max(3, ...(labels ?? []).map(({ length }) => length));

/** Draws lines over a span of time. Dragging across it selects a shorter one. */
export class Chart {
  onSelect: ((span: Span) => void) | undefined;
  readonly #host: HTMLElement;
  #plot: uPlot | undefined;
  #drawn = { lines: "", view: "" };

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  draw(lines: readonly Line[], { from, to }: Span): void {
    const { clientWidth: width, clientHeight: height } = this.#host;
    const wanted = {
      lines: JSON.stringify([isDark(), lines.map(({ series }) => series.name)]),
      view: [from, to, width, height].join(),
    };
    if (wanted.lines !== this.#drawn.lines) this.#rebuild(lines);
    else if (wanted.view === this.#drawn.view) return;
    this.#drawn = wanted;
    if (width !== this.#plot?.width || height !== this.#plot.height) this.#plot?.setSize({ width, height });
    const columns = Math.max(1, Math.round(width / PIXELS_PER_COLUMN));
    // Columns keep to fixed times, or a scrolling line would shimmer.
    const step = (to - from) / columns;
    const start = Math.ceil(from / step) * step;
    const times = Array.from({ length: 2 * columns }, (_, index) => start + (index * step) / 2);
    this.#plot?.setData([
      times,
      ...lines.map(({ series }) => series.envelope(start, start + to - from, columns)),
    ]);
  }

  destroy(): void {
    this.#plot?.destroy();
  }

  #rebuild(lines: readonly Line[]): void {
    this.destroy();
    const grid = { stroke: themeColour("faint"), width: 1 };
    const axis = { stroke: themeColour("text"), grid, ticks: grid, font: "14px system-ui" };
    const labels: uPlot.Axis.Values = (_plot, ticks, _axis, _space, step) =>
      ticks.map((time) => clockTime(time, step < 1 ? 3 : 0));
    const select = (plot: uPlot): void => {
      const { left, width } = plot.select;
      if (width > 4)
        this.onSelect?.({ from: plot.posToVal(left, "x"), to: plot.posToVal(left + width, "x") });
      plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    };
    this.#plot = new uPlot(
      {
        width: 0,
        height: 0,
        legend: { show: false },
        cursor: { drag: { setScale: false }, points: { show: false } },
        axes: [
          { ...axis, space: 110, values: labels },
          { ...axis, values: (_plot, ticks) => ticks.map(formatValue), size: widthOfLabels },
        ],
        series: [
          {},
          ...lines
            .map(strokeOf)
            .map(({ colour, dash }) => ({ stroke: colour, dash, width: 2, points: { show: false } })),
        ],
        hooks: { setSelect: [select] },
      },
      [[]],
      this.#host,
    );
  }
}
