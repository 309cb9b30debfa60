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
import { useBeat, useGraph, useLatest, useOwned, useRedraw } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { ViewProps } from "../shell/views.ts";
import { namespacesWith, type Station, VIEW_ONLY, within } from "../station.ts";
import { published } from "../topics.ts";
import { Card, Choice, Empty, Fact, OLD_MS } from "../ui.tsx";
import { Obstacles } from "./obstacles.tsx";
import { openRider } from "./rider.ts";
import { Ring } from "./ring.tsx";

const KEYS: readonly KeySpec[] = [
  { key: "w", action: "Forward", pad: "Left stick" },
  { key: "a", action: "Left", pad: "Left stick" },
  { key: "s", action: "Back", pad: "Left stick" },
  { key: "d", action: "Right", pad: "Left stick" },
];

function versionOf(graph: Graph, namespace: string): ApiVersion | undefined {
  const hashes = graph
    .getEndpoints({ kind: "publisher", name: within(namespace, "luci/joystick_scaling") })
    .map(({ typeHash }) => typeHash);
  return API_VERSIONS.find((version) => hashes.includes(joystickApi(version).JoystickScaling.hash));
}

const fresh = <Value,>({ value, ageMs }: Latest<Value>): Value | undefined =>
  ageMs < OLD_MS ? value : undefined;
const formatStick = (stick: Stick | undefined): string =>
  stick ? `↕${stick.forward_back} ↔${stick.left_right}` : "–";

function Seat({
  station,
  namespace,
  picker,
}: {
  readonly station: Station;
  readonly namespace: string;
  readonly picker: VNode | false;
}): VNode {
  useBeat(100);
  const redraw = useRedraw();
  const { node, graph } = station;
  const topic = (name: string): string => within(namespace, name);
  const version = useGraph(graph, () => versionOf(graph, namespace)) ?? "2.0";
  const api = useMemo(() => joystickApi(version), [version]);
  const isSimulated = useGraph(
    graph,
    () => graph.getEndpoints({ kind: "subscription", name: topic("chair_sim/stick") }).length > 0,
  );
  const limits = useLatest(node, LuciZoneScaling, topic("luci/scaling"), LUCI_QOS);
  const own = useLatest(node, api.Joystick, topic("luci/joystick_position"), LUCI_QOS);
  const remote = useLatest(node, api.Joystick, topic("luci/remote_joystick"), LUCI_QOS);
  const output = useLatest(node, api.JoystickScaling, topic("luci/joystick_scaling"), LUCI_QOS);
  const { reported } = useOwned(() => {
    const reported = new Latest<ScalingStatus>();
    const subscriptions = Object.values(STATUS_CHANNELS).map((name) =>
      node.createChannelSubscription(ScalingStatus, topic(name), reported.set, QoS.latched),
    );
    return { reported, destroy: () => void subscriptions.map((subscription) => subscription.destroy()) };
  }, []);
  const hands = useOwned(
    () => (station.mayCommand && isSimulated ? openRider(station, namespace, api, redraw) : undefined),
    [isSimulated, api],
  )?.hands;

  const status = fresh(reported);
  const asked = fresh(status?.source?.includes("Remote") ? remote : own);
  const [state, headline] = !status
    ? ["unknown", "? State unknown"]
    : status.stop
      ? ["stopped", `■ Stopped: ${status.stop}`]
      : ["armed", "▶ Following the stick"];
  return (
    <>
      <section class={`card strip ${state}`} aria-label="Status">
        <div class="headline" role="status">
          <strong>{headline}</strong>
          <span>
            {status
              ? (status.explanation ?? "Within the zones' limits.")
              : "No status comes from luci_scaling_node."}
          </span>
        </div>
        <dl>
          <Fact name="Active source">{status?.source ?? "–"}</Fact>
          <Fact name="Zone">{asked ? ZONE_NAMES[zoneOf(asked.forward_back, asked.left_right)] : "–"}</Fact>
          <Fact name="○ Asked">{formatStick(asked)}</Fact>
          <Fact name="◆ Scaled">{formatStick(fresh(output))}</Fact>
        </dl>
      </section>
      <Card title="Zone limits, in percent" area="zones" ageMs={limits.ageMs} tools={picker}>
        <Ring limits={limits.value} asked={asked} scaled={fresh(output)} hands={hands} />
      </Card>
      <Obstacles node={node} namespace={namespace} />
      <section class="card controls" aria-label="Controls">
        <TakeControls
          hands={hands}
          refusal={station.mayCommand ? "Only the simulated chair can be driven from here" : VIEW_ONLY}
        />
        <div class="keys keys-chair">
          {KEYS.map((spec) => (
            <KeyButton key={spec.key} hands={hands} spec={spec} />
          ))}
        </div>
        <p class="quiet">Or drag in the ring. This is research software, and no medical device.</p>
      </section>
    </>
  );
}

export function ChairView({ station }: ViewProps): VNode {
  const { graph } = station;
  const chairs = useGraph(graph, () =>
    namespacesWith(
      published(graph).map(({ name }) => name),
      "luci/(?:joystick_)?scaling",
    ),
  );
  const [chosen, choose] = useState<string | undefined>(undefined);
  if (chosen === undefined && chairs[0]) choose(chairs[0]);
  if (chosen === undefined) {
    return (
      <Empty title="No wheelchair is on the graph">
        Start <code>bogie run luci luci_scaling_node</code>. For a simulated one, run{" "}
        <code>bogie demo chair</code>.
      </Empty>
    );
  }
  const picker = chairs.some((other) => other !== chosen) && (
    <Choice label="Chair" value={chosen} options={chairs} onChange={choose} />
  );
  return <Seat key={chosen} station={station} namespace={chosen} picker={picker} />;
}
