import uPlot from "uplot";
import { isDark } from "../shell/theme.ts";
import { LINE_COLOUR_COUNT, themeColour } from "../ui.tsx";
import type { Line } from "./plotted-fields.ts";

const DASHES = [[], [9, 5], [2, 4], [12, 4, 2, 4], [5, 5]];
const PIXELS_PER_COLUMN = 3;
/** A shorter drag is a click, and selects nothing. */
const MIN_SELECTION_PIXELS = 4;
const NO_SELECTION = { left: 0, top: 0, width: 0, height: 0 };
/** Tells uPlot not to call the `setSelect` hook. */
const WITHOUT_HOOKS = false;
const MIN_TIME_LABEL_SPACING = 110;
const VALUE_AXIS = { paddingPixels: 24, pixelsPerCharacter: 9, minCharacters: 3 };
/** Enough to show a latitude to about a centimetre. */
const SIGNIFICANT_DIGITS = 9;

/** There are six colours and five dash patterns, so consecutive styles differ in both. */
export function strokeOf({ style }: Line): { readonly colour: string; readonly dash: number[] } {
  return {
    colour: themeColour(`line-${style % LINE_COLOUR_COUNT}`),
    dash: DASHES[style % DASHES.length] ?? [],
  };
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Formats Unix seconds as a local time of day, with `digits` decimal places. */
function clockTime(seconds: number, digits: number): string {
  const wholeSeconds = new Date(1000 * seconds).toTimeString().slice(0, "HH:MM:SS".length);
  const fractionWithoutZero = (seconds % 1).toFixed(digits).slice(1);
  return wholeSeconds + fractionWithoutZero;
}

export const formatValue = (value: number): string => String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));

function valueAxisWidth(_plot: uPlot, labels: readonly string[] | null): number {
  const lengths = (labels ?? []).map(({ length }) => length);
  return (
    VALUE_AXIS.paddingPixels + VALUE_AXIS.pixelsPerCharacter * Math.max(VALUE_AXIS.minCharacters, ...lengths)
  );
}

/** Draws lines over a span of time. Dragging across the chart selects a shorter span. */
export class Chart {
  onSelect: ((span: Span) => void) | undefined;
  readonly #host: HTMLElement;
  #plot: uPlot | undefined;
  /** Keys for what was last drawn. A change of `lines` needs a new plot, and a change of `view` only new data. */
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
    // Align the columns to multiples of their width in time. Otherwise a scrolling line would flicker.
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
      if (width > MIN_SELECTION_PIXELS)
        this.onSelect?.({ from: plot.posToVal(left, "x"), to: plot.posToVal(left + width, "x") });
      plot.setSelect(NO_SELECTION, WITHOUT_HOOKS);
    };
    this.#plot = new uPlot(
      {
        width: 0,
        height: 0,
        legend: { show: false },
        cursor: { drag: { setScale: false }, points: { show: false } },
        axes: [
          { ...axis, space: MIN_TIME_LABEL_SPACING, values: labels },
          { ...axis, values: (_plot, ticks) => ticks.map(formatValue), size: valueAxisWidth },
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
