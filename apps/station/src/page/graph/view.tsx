import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useGraph, useRenderInterval, useResource } from "../hooks.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { endpointsOf, publishedTopics } from "../topics.ts";
import { Card, Checkbox } from "../ui.tsx";
import { Diagnostics } from "./diagnostics.tsx";
import { Diagram } from "./diagram.tsx";
import { Inspect } from "./inspect.tsx";
import { RosLog } from "./log.tsx";
import { type Box, type Filter, modelOf } from "./model.ts";
import { Parameters } from "./parameters.tsx";
import { TopicRates } from "./rates.ts";
import { Record } from "./record.tsx";
import { Services } from "./services.tsx";

const PANELS = { Inspect, Services, Parameters, Log: RosLog, Diagnostics, Record };
const REFRESH_MS = 250;
const ZOOM = { step: 1.4, max: 12 };

/** A diagram of the nodes and topics, like rqt_graph's, beside tabs of tools. */
export function GraphView({ station }: ViewProps): VNode {
  // The measured rates change without causing a render.
  useRenderInterval(REFRESH_MS);
  const { graph } = station;
  const [filter, setFilter] = useState<Filter>({ text: "", showDeadEnds: false, showInternals: false });
  const [zoom, setZoom] = useState(1);
  const [tab, setTab] = useState("Inspect");
  const [selected, setSelected] = useState<Box | undefined>(undefined);
  const model = useGraph(graph, () => modelOf(graph.getNodeNames(), endpointsOf(graph), filter), [filter]);
  const rates = useResource(() => new TopicRates(station.node), []);
  useEffect(() => {
    // Measure only the topics in the diagram. The id of a topic's box is the topic's name.
    const drawnIds = new Set(model.boxes.map(({ id }) => id));
    rates.measure(publishedTopics(graph).filter(({ name }) => drawnIds.has(name)));
  }, [model, rates, graph]);
  const select = (box: Box): void => {
    setSelected(box);
    setTab("Inspect");
  };
  const tools = (
    <>
      <input
        type="search"
        aria-label="Filter by name"
        placeholder="Filter"
        onInput={({ currentTarget }) => setFilter({ ...filter, text: currentTarget.value })}
      />
      <Checkbox
        checked={filter.showDeadEnds}
        onChange={(showDeadEnds) => setFilter({ ...filter, showDeadEnds })}
      >
        Dead ends
      </Checkbox>
      <Checkbox
        checked={filter.showInternals}
        onChange={(showInternals) => setFilter({ ...filter, showInternals })}
      >
        Internals
      </Checkbox>
      <button
        type="button"
        aria-label="Zoom out"
        disabled={zoom <= 1}
        onClick={() => setZoom(Math.max(1, zoom / ZOOM.step))}
      >
        −
      </button>
      <button
        type="button"
        aria-label="Zoom in"
        disabled={zoom >= ZOOM.max}
        onClick={() => setZoom(zoom * ZOOM.step)}
      >
        +
      </button>
    </>
  );
  return (
    <>
      <Card title="Graph" area="main-panel" tools={tools}>
        <Diagram model={model} rates={rates} zoom={zoom} selected={selected} onSelect={select} />
      </Card>
      <section class="card side" aria-label={tab}>
        <header class="tabs">
          {Object.keys(PANELS).map((name) => (
            <button key={name} type="button" aria-pressed={name === tab} onClick={() => setTab(name)}>
              {name}
            </button>
          ))}
        </header>
        <div class="body">
          {Object.entries(PANELS).map(
            ([name, Panel]) =>
              name === tab && <Panel key={name} station={station} selected={selected} onSelect={select} />,
          )}
        </div>
      </section>
    </>
  );
}
