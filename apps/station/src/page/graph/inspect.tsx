import type { EndpointInfo } from "@bogie/core";
import { messageOf } from "@bogie/util/errors";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatRate } from "../format.ts";
import { useGraph, useResource } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { DynamicSubscription, endpointsOf, publishedTopics } from "../topics.ts";
import { Checkbox, EmptyState, Problem, Select, STALE_MS, StaleTag } from "../ui.tsx";
import { type Box, isMismatched, isPageSubscription } from "./model.ts";
import { RateMeter } from "./rates.ts";
import { toYaml } from "./yaml.ts";

const KIND_LABELS = {
  publisher: "Publishes",
  subscription: "Subscribes",
  service: "Serves",
  client: "Calls",
};

/** "RIHS01_" and eight digits, which is enough to tell two hashes apart. */
const SHOWN_HASH_LENGTH = 15;

function Endpoints({
  endpoints,
  label,
}: {
  readonly endpoints: readonly EndpointInfo[];
  label(endpoint: EndpointInfo): string;
}): VNode {
  const sorted = Object.keys(KIND_LABELS).flatMap((wanted) =>
    endpoints.filter(({ kind }) => kind === wanted),
  );
  const isOneTopic = new Set(endpoints.map(({ name }) => name)).size === 1;
  const showsHashes = isOneTopic && isMismatched(endpoints);
  return (
    <table>
      <tbody>
        {sorted.map((endpoint) => (
          <tr key={endpoint.gid}>
            <th>{KIND_LABELS[endpoint.kind]}</th>
            <td>
              {label(endpoint)}
              <small>
                {endpoint.typeName} {showsHashes && endpoint.typeHash.slice(0, SHOWN_HASH_LENGTH)}
              </small>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Messages({ station, source }: { readonly station: Station; readonly source: EndpointInfo }): VNode {
  const [pausedText, setPausedText] = useState<string | undefined>(undefined);
  const { latest, meter, subscription } = useResource(() => {
    // Holds the function that decodes the newest message, so that only those that are shown get decoded.
    const latest = new Latest<() => unknown>();
    const meter = new RateMeter();
    const subscription = new DynamicSubscription(station, source, (decode) => {
      latest.set(decode);
      meter.count();
    });
    return { latest, meter, subscription, destroy: () => subscription.destroy() };
  }, [source.name, source.typeHash]);
  const { value: decode, ageMs } = latest;
  const text = useMemo(() => {
    try {
      return decode ? toYaml(decode()) : "No message yet.";
    } catch (error) {
      return `This message cannot be read: ${messageOf(error)}`;
    }
  }, [decode]);
  return (
    <>
      <div class="row">
        <strong>{meter.hertz === undefined ? "– Hz" : formatRate(meter.hertz)}</strong>
        <StaleTag ageMs={ageMs} />
        <Checkbox
          checked={pausedText !== undefined}
          onChange={(isPaused) => setPausedText(isPaused ? text : undefined)}
        >
          Pause
        </Checkbox>
      </div>
      <Problem>{subscription.problem}</Problem>
      <pre class={ageMs < STALE_MS ? "" : "faded"}>{pausedText ?? text}</pre>
    </>
  );
}

export function Inspect({
  station,
  selected,
  onSelect,
}: {
  readonly station: Station;
  readonly selected: Box | undefined;
  onSelect(box: Box): void;
}): VNode {
  const { graph } = station;
  const { topics, allEndpoints } = useGraph(graph, () => ({
    topics: publishedTopics(graph),
    allEndpoints: endpointsOf(graph),
  }));
  const topic = selected?.kind === "topic" ? selected.name : "";
  const source = topics.find(({ name }) => name === topic);
  const topicEndpoints = allEndpoints.filter(
    (endpoint) => endpoint.name === topic && !isPageSubscription(endpoint),
  );
  return (
    <>
      <Select
        label="Topic"
        value={topic}
        options={topics.map(({ name }) => name)}
        placeholder="Choose a topic"
        onChange={(name) => onSelect({ id: name, kind: "topic", name })}
      />
      {!selected?.name && (
        <EmptyState title="Nothing is chosen">
          Choose a topic, or click a topic or a node in the drawing.
        </EmptyState>
      )}
      {selected?.kind === "node" && (
        <>
          <h3>{selected.name}</h3>
          <Endpoints
            endpoints={allEndpoints.filter(({ node }) => node.fullName === selected.name)}
            label={({ name }) => name}
          />
        </>
      )}
      <Problem>
        {isMismatched(topicEndpoints) && "These endpoints have different types, and exchange no data."}
      </Problem>
      <Endpoints endpoints={topicEndpoints} label={({ node }) => node.fullName} />
      {source && <Messages key={topic} station={station} source={source} />}
    </>
  );
}
