import type { EndpointInfo } from "@bogie/core";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { PAGE_NODE } from "../../api.ts";
import { formatRate, messageOf } from "../format.ts";
import { useGraph, useOwned } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { endpointsOf, Follower, published } from "../topics.ts";
import { Check, Choice, Empty, OLD_MS, OldTag, Problem } from "../ui.tsx";
import { type Box, isMismatched } from "./model.ts";
import { Meter } from "./rates.ts";
import { toYaml } from "./yaml.ts";

const KINDS = { publisher: "Publishes", subscription: "Subscribes", service: "Serves", client: "Calls" };

function Endpoints({
  endpoints,
  label,
}: {
  readonly endpoints: readonly EndpointInfo[];
  label(endpoint: EndpointInfo): string;
}): VNode {
  const sorted = Object.keys(KINDS).flatMap((wanted) => endpoints.filter(({ kind }) => kind === wanted));
  const showsHashes = new Set(endpoints.map(({ name }) => name)).size === 1 && isMismatched(endpoints);
  return (
    <table>
      <tbody>
        {sorted.map((endpoint) => (
          <tr key={endpoint.gid}>
            <th>{KINDS[endpoint.kind]}</th>
            <td>
              {label(endpoint)}
              <small>
                {endpoint.typeName} {showsHashes && endpoint.typeHash.slice(0, 15)}
              </small>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Messages({ station, source }: { readonly station: Station; readonly source: EndpointInfo }): VNode {
  const [frozen, freeze] = useState<string | undefined>(undefined);
  const { latest, meter, follower } = useOwned(() => {
    const [latest, meter] = [new Latest<() => unknown>(), new Meter()];
    const follower = new Follower(station, source, (decode) => {
      latest.set(decode);
      meter.count();
    });
    return { latest, meter, follower, destroy: () => follower.destroy() };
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
        <OldTag ageMs={ageMs} />
        <Check checked={frozen !== undefined} onChange={(isPaused) => freeze(isPaused ? text : undefined)}>
          Pause
        </Check>
      </div>
      <Problem>{follower.problem}</Problem>
      <pre class={ageMs < OLD_MS ? "" : "faded"}>{frozen ?? text}</pre>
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
  const [topics, all] = useGraph(graph, () => [published(graph), endpointsOf(graph)]);
  const topic = selected?.kind === "topic" ? selected.name : "";
  const source = topics.find(({ name }) => name === topic);
  const ends = all.filter(
    ({ name, kind, node }) => name === topic && !(kind === "subscription" && PAGE_NODE.test(node.name)),
  );
  return (
    <>
      <Choice
        label="Topic"
        value={topic}
        options={topics.map(({ name }) => name)}
        none="Choose a topic"
        onChange={(name) => onSelect({ id: name, kind: "topic", name })}
      />
      {!selected?.name && (
        <Empty title="Nothing is chosen">Choose a topic, or click a topic or a node in the drawing.</Empty>
      )}
      {selected?.kind === "node" && (
        <>
          <h3>{selected.name}</h3>
          <Endpoints
            endpoints={all.filter(({ node }) => node.fullName === selected.name)}
            label={({ name }) => name}
          />
        </>
      )}
      <Problem>{isMismatched(ends) && "These ends have different types, and exchange no data."}</Problem>
      <Endpoints endpoints={ends} label={({ node }) => node.fullName} />
      {source && <Messages key={topic} station={station} source={source} />}
    </>
  );
}
