import { type Graph, QoS } from "@bogie/core";
import {
  API_VERSIONS,
  type ApiVersion,
  joystickApi,
  LUCI_QOS,
  type Stick,
  ZONE_NAMES,
  zoneOf,
} from "@bogie/luci";
import { ScalingStatus, STATUS_CHANNELS } from "@bogie/luci/scaling";
import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { KeyButton, type KeySpec, TakeControls } from "../controls/buttons.tsx";
import { UNKNOWN } from "../format.ts";
import { destroyAll, useGraph, useLatest, useRenderInterval, useRerender, useResource } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { inNamespace, namespacesWith, type Station, VIEW_ONLY } from "../station.ts";
import { type Headline, StatusCard } from "../status-card.tsx";
import { publishedTopics } from "../topics.ts";
import { Card, EmptyState, Readout, Select, STALE_MS } from "../ui.tsx";
import { Obstacles } from "./obstacles.tsx";
import { createSimulatedJoystick } from "./simulated-joystick.ts";
import { ZoneRing } from "./zone-ring.tsx";

const REFRESH_MS = 100;

const KEYS: readonly KeySpec[] = [
  { key: "w", action: "Forward", pad: "Left stick" },
  { key: "a", action: "Left", pad: "Left stick" },
  { key: "s", action: "Back", pad: "Left stick" },
  { key: "d", action: "Right", pad: "Left stick" },
];

/** LUCI's API versions define the same message types differently, so a publisher's type hash tells the version. */
function detectApiVersion(graph: Graph, namespace: string): ApiVersion | undefined {
  const hashes = graph
    .getEndpoints({ kind: "publisher", name: inNamespace(namespace, "luci/joystick_scaling") })
    .map(({ typeHash }) => typeHash);
  return API_VERSIONS.find((version) => hashes.includes(joystickApi(version).JoystickScaling.hash));
}

const valueIfFresh = <Value,>({ value, ageMs }: Latest<Value>): Value | undefined =>
  ageMs < STALE_MS ? value : undefined;
const formatStick = (stick: Stick | undefined): string =>
  stick ? `↕${stick.forward_back} ↔${stick.left_right}` : UNKNOWN;

function headlineOf(status: ScalingStatus | undefined): Headline {
  if (!status)
    return { state: "unknown", title: "? State unknown", detail: "No status comes from luci_scaling_node." };
  const detail = status.explanation ?? "Within the zones' limits.";
  if (status.stop) return { state: "stopped", title: `■ Stopped: ${status.stop}`, detail };
  return { state: "armed", title: "▶ Following the stick", detail };
}

interface ChairDashboardProps {
  readonly station: Station;
  readonly namespace: string;
  /** The control that selects another chair, if there is another. */
  readonly picker: VNode | false;
}

function ChairDashboard({ station, namespace, picker }: ChairDashboardProps): VNode {
  useRenderInterval(REFRESH_MS);
  const rerender = useRerender();
  const { node, graph } = station;
  const topic = (name: string): string => inNamespace(namespace, name);
  const version = useGraph(graph, () => detectApiVersion(graph, namespace)) ?? "2.0";
  const api = useMemo(() => joystickApi(version), [version]);
  const isSimulated = useGraph(
    graph,
    () => graph.getEndpoints({ kind: "subscription", name: topic("chair_sim/stick") }).length > 0,
  );
  const limits = useLatest(node, LuciZoneScaling, topic("luci/scaling"), LUCI_QOS);
  const physical = useLatest(node, api.Joystick, topic("luci/joystick_position"), LUCI_QOS);
  const remote = useLatest(node, api.Joystick, topic("luci/remote_joystick"), LUCI_QOS);
  const output = useLatest(node, api.JoystickScaling, topic("luci/joystick_scaling"), LUCI_QOS);
  const { reported } = useResource(() => {
    const reported = new Latest<ScalingStatus>();
    const subscriptions = Object.values(STATUS_CHANNELS).map((name) =>
      node.createChannelSubscription(ScalingStatus, topic(name), reported.set, QoS.latched),
    );
    return { reported, destroy: () => destroyAll(subscriptions) };
  }, []);
  const joystick = useResource(() => {
    if (!station.mayCommand || !isSimulated) return undefined;
    return createSimulatedJoystick(station, namespace, api, rerender);
  }, [isSimulated, api]);
  const input = joystick?.input;

  const status = valueIfFresh(reported);
  const requested = valueIfFresh(status?.source?.includes("Remote") ? remote : physical);
  return (
    <>
      <StatusCard {...headlineOf(status)}>
        <Readout name="Active source">{status?.source ?? UNKNOWN}</Readout>
        <Readout name="Zone">
          {requested ? ZONE_NAMES[zoneOf(requested.forward_back, requested.left_right)] : UNKNOWN}
        </Readout>
        <Readout name="○ Asked">{formatStick(requested)}</Readout>
        <Readout name="◆ Scaled">{formatStick(valueIfFresh(output))}</Readout>
      </StatusCard>
      <Card title="Zone limits, in percent" area="zones" ageMs={limits.ageMs} tools={picker}>
        <ZoneRing limits={limits.value} requested={requested} scaled={valueIfFresh(output)} input={input} />
      </Card>
      <Obstacles node={node} namespace={namespace} />
      <section class="card controls" aria-label="Controls">
        <TakeControls
          input={input}
          unavailableReason={
            station.mayCommand ? "Only the simulated chair can be driven from here" : VIEW_ONLY
          }
        />
        <div class="keys keys-chair">
          {KEYS.map((spec) => (
            <KeyButton key={spec.key} input={input} spec={spec} />
          ))}
        </div>
        <p class="muted">Or drag in the ring. This is research software, and no medical device.</p>
      </section>
    </>
  );
}

export function ChairView({ station }: ViewProps): VNode {
  const { graph } = station;
  const chairs = useGraph(graph, () =>
    namespacesWith(
      publishedTopics(graph).map(({ name }) => name),
      "luci/(?:joystick_)?scaling",
    ),
  );
  const [selected, select] = useState<string | undefined>(undefined);
  if (selected === undefined && chairs[0]) select(chairs[0]);
  if (selected === undefined) {
    return (
      <EmptyState title="No wheelchair is on the graph">
        Start <code>bogie run luci luci_scaling_node</code>. For a simulated one, run{" "}
        <code>bogie demo chair</code>.
      </EmptyState>
    );
  }
  const picker = chairs.some((other) => other !== selected) && (
    <Select label="Chair" value={selected} options={chairs} onChange={select} />
  );
  return <ChairDashboard key={selected} station={station} namespace={selected} picker={picker} />;
}
