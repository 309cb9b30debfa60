import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Camera } from "../drive/camera.tsx";
import { useBeat, useMounted } from "../hooks.ts";
import type { ViewProps } from "../shell/views.ts";
import { Card, Empty, OldTag, Problem } from "../ui.tsx";
import { AddField } from "./add-field.tsx";
import { Chart, formatValue, type Span, strokeOf } from "./chart.ts";
import { Collection, type Line, plotTime } from "./collection.ts";
import { toCsv } from "./series.ts";

const SECONDS = { least: 0.05, first: 20, most: 600 };

const collection = new Collection();

function download(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: "plot.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

function Entry({ line }: { readonly line: Line }): VNode {
  const { name, last } = line.series;
  const { colour, dash } = strokeOf(line);
  return (
    <li>
      <svg viewBox="0 0 36 10" aria-hidden="true">
        <path d="M0 5H36" stroke={colour} stroke-width="3" stroke-dasharray={dash.join()} />
      </svg>
      <span class="name">{name}</span>
      {last && <OldTag ageMs={1000 * (plotTime() - last.time)} />}
      <strong>{last ? formatValue(last.value) : "–"}</strong>
      <button type="button" aria-label={`Remove ${name}`} onClick={() => collection.remove(line)}>
        ✕
      </button>
      <Problem>{collection.problemOf(line)}</Problem>
    </li>
  );
}

export function PlotView({ station }: ViewProps): VNode {
  useBeat(100);
  const [attach, chart] = useMounted((host: HTMLDivElement) => new Chart(host));
  const [seconds, setSeconds] = useState(SECONDS.first);
  const [pausedAt, setPausedAt] = useState<number | undefined>(undefined);
  const end = pausedAt ?? plotTime();
  const { lines } = collection;
  const show = ({ from, to }: Span): void => {
    setSeconds(Math.max(SECONDS.least, to - from));
    setPausedAt(to);
  };
  const zoom = (factor: number): void => {
    const next = Math.max(SECONDS.least, Math.min(SECONDS.most, seconds * factor));
    setSeconds(next);
    if (pausedAt) setPausedAt(Math.min(plotTime(), pausedAt + (next - seconds) / 2));
  };
  if (chart) chart.onSelect = show;
  chart?.draw(lines, { from: end - seconds, to: end });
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
      <button
        type="button"
        disabled={lines.length === 0}
        onClick={() =>
          download(
            toCsv(
              lines.map(({ series }) => series),
              end - seconds,
              end,
            ),
          )
        }
      >
        Export CSV
      </button>
    </>
  );
  return (
    <>
      <Card title={pausedAt ? "Plot, paused" : "Plot"} area="stage" tools={tools}>
        <div class="plot-frame" ref={attach} hidden={lines.length === 0} />
        {lines.length === 0 && (
          <Empty title="Nothing is plotted">Choose a topic, and then one of its numbers.</Empty>
        )}
      </Card>
      <div class="side stack">
        <Card title="Series">
          <AddField station={station} collection={collection} />
          <ul class="series">
            {lines.map((line) => (
              <Entry key={line.series.name} line={line} />
            ))}
          </ul>
        </Card>
        <Camera station={station} />
      </div>
    </>
  );
}
