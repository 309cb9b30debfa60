import { clamp } from "@bogie/geometry";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Camera } from "../drive/camera.tsx";
import { useElementResource, useRenderInterval } from "../hooks.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { Card, EmptyState, Problem, StaleTag } from "../ui.tsx";
import { AddField } from "./add-field.tsx";
import { Chart, formatValue, type Span, strokeOf } from "./chart.ts";
import { type Line, PlottedFields, plotTime } from "./plotted-fields.ts";
import { toCsv } from "./series.ts";

const SPAN_SECONDS = { min: 0.05, initial: 20, max: 600 };
const REFRESH_MS = 100;
/** Long enough for the browser to have started the download. */
const DOWNLOAD_URL_LIFETIME_MS = 10_000;

/** Outside the component, so that samples are still collected while another view is open. */
const plottedFields = new PlottedFields();

function downloadCsv(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: "plot.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_URL_LIFETIME_MS);
}

function LegendEntry({ line }: { readonly line: Line }): VNode {
  const { name, last } = line.series;
  const { colour, dash } = strokeOf(line);
  return (
    <li>
      <svg viewBox="0 0 36 10" aria-hidden="true">
        <path d="M0 5H36" stroke={colour} stroke-width="3" stroke-dasharray={dash.join()} />
      </svg>
      <span class="name">{name}</span>
      {last && <StaleTag ageMs={1000 * (plotTime() - last.time)} />}
      <strong>{last ? formatValue(last.value) : "–"}</strong>
      <button type="button" aria-label={`Remove ${name}`} onClick={() => plottedFields.remove(line)}>
        ✕
      </button>
      <Problem>{plottedFields.problemOf(line)}</Problem>
    </li>
  );
}

export function PlotView({ station }: ViewProps): VNode {
  useRenderInterval(REFRESH_MS);
  const [attach, chart] = useElementResource((host: HTMLDivElement) => new Chart(host));
  const [seconds, setSeconds] = useState(SPAN_SECONDS.initial);
  const [pausedAt, setPausedAt] = useState<number | undefined>(undefined);
  const end = pausedAt ?? plotTime();
  const { lines } = plottedFields;
  const showSpan = ({ from, to }: Span): void => {
    setSeconds(Math.max(SPAN_SECONDS.min, to - from));
    setPausedAt(to);
  };
  const zoom = (factor: number): void => {
    const next = clamp(seconds * factor, SPAN_SECONDS.min, SPAN_SECONDS.max);
    setSeconds(next);
    // While paused, zoom around the middle of the chart.
    if (pausedAt) setPausedAt(Math.min(plotTime(), pausedAt + (next - seconds) / 2));
  };
  const exportCsv = (): void => {
    const allSeries = lines.map(({ series }) => series);
    downloadCsv(toCsv(allSeries, end - seconds, end));
  };
  useLayoutEffect(() => {
    if (!chart) return;
    chart.onSelect = showSpan;
    chart.draw(lines, { from: end - seconds, to: end });
  });
  const tools = (
    <>
      <button type="button" aria-label="Earlier" onClick={() => setPausedAt(end - seconds / 2)}>
        ◀
      </button>
      <button
        type="button"
        aria-label="Later"
        disabled={!pausedAt}
        onClick={() => setPausedAt(Math.min(plotTime(), end + seconds / 2))}
      >
        ▶
      </button>
      <button type="button" aria-label="Zoom out" onClick={() => zoom(2)}>
        −
      </button>
      <output aria-label="Span">{Number(seconds.toPrecision(3))} s</output>
      <button type="button" aria-label="Zoom in" onClick={() => zoom(0.5)}>
        +
      </button>
      <button
        type="button"
        class={pausedAt ? "primary" : ""}
        onClick={() => setPausedAt(pausedAt ? undefined : plotTime())}
      >
        {pausedAt ? "Resume" : "Pause"}
      </button>
      <button type="button" disabled={lines.length === 0} onClick={exportCsv}>
        Export CSV
      </button>
    </>
  );
  return (
    <>
      <Card title={pausedAt ? "Plot, paused" : "Plot"} area="main-panel" tools={tools}>
        <div class="plot-frame" ref={attach} hidden={lines.length === 0} />
        {lines.length === 0 && (
          <EmptyState title="Nothing is plotted">Choose a topic, and then one of its numbers.</EmptyState>
        )}
      </Card>
      <div class="side stack">
        <Card title="Series">
          <AddField station={station} plottedFields={plottedFields} />
          <ul class="series">
            {lines.map((line) => (
              <LegendEntry key={line.series.name} line={line} />
            ))}
          </ul>
        </Card>
        <Camera station={station} />
      </div>
    </>
  );
}
