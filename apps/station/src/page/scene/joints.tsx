import type { Graph, ParameterClient, ParameterRange } from "@bogie/core";
import { clamp } from "@bogie/geometry";
import { messageOf } from "@bogie/util/errors";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useGraph, useRerender, useResource } from "../hooks.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { Problem } from "../ui.tsx";

/** joint_state_publisher takes each joint's position from the parameter `zeros.JOINT`. */
const POSITION_PREFIX = "zeros.";
const MAX_JOINTS = 200;
const REFRESH_MS = 2000;
const FULL_TURN: ParameterRange = { from: -Math.PI, to: Math.PI };

interface Slider {
  readonly name: string;
  readonly unit: string;
  readonly range: ParameterRange;
  value: number;
}

/** Keeps sliders and a joint_state_publisher's parameters in step. Only one request is in flight at a time. */
class Sliders {
  list: Slider[] = [];
  problem: string | undefined;
  readonly #client: ParameterClient;
  readonly #unsent = new Map<string, number>();
  #isBusy = false;

  constructor(client: ParameterClient) {
    this.#client = client;
  }

  move(slider: Slider, value: number): void {
    slider.value = value;
    this.#unsent.set(slider.name, value);
    void this.sync();
  }

  /** Sends the newest value of each moved slider. If none has moved, reads the node's values instead. */
  async sync(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      if (this.#unsent.size === 0) await this.#read();
      while (this.#unsent.size > 0) {
        const values = Object.fromEntries(this.#unsent);
        this.#unsent.clear();
        await this.#client.setParametersAtomically(values);
      }
      this.problem = undefined;
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.#isBusy = false;
  }

  destroy(): void {
    this.#client.destroy();
  }

  async #read(): Promise<void> {
    const all = await this.#client.listParameters();
    const names = all.filter((name) => name.startsWith(POSITION_PREFIX)).slice(0, MAX_JOINTS);
    const [values, descriptors] = await Promise.all([
      this.#client.getParameters(names),
      this.#client.describeParameters(names),
    ]);
    this.list = names.map((name, index) => ({
      name,
      unit: descriptors[index]?.description ?? "",
      range: descriptors[index]?.range ?? FULL_TURN,
      value: this.#unsent.get(name) ?? Number(values[index]),
    }));
  }
}

function JointSliders({
  station,
  nodeName,
}: {
  readonly station: Station;
  readonly nodeName: string;
}): VNode {
  const rerender = useRerender();
  const sliders = useResource(() => new Sliders(station.node.createParameterClient(nodeName)), [nodeName]);
  useEffect(() => {
    const refresh = (): void => void sliders.sync().then(rerender);
    const timer = setInterval(refresh, REFRESH_MS);
    refresh();
    return () => clearInterval(timer);
  }, [sliders]);
  return (
    <>
      {sliders.list.map((slider) => {
        const from = Number(slider.range.from);
        const to = Number(slider.range.to);
        return (
          <label key={slider.name} class="joint">
            <span>{slider.name.slice(POSITION_PREFIX.length)}</span>
            <span>
              {slider.value.toFixed(2)} {slider.unit}
            </span>
            <input
              type="range"
              min={from}
              max={to}
              step="any"
              value={slider.value}
              onInput={({ currentTarget }) =>
                sliders.move(slider, clamp(currentTarget.valueAsNumber, from, to))
              }
            />
          </label>
        );
      })}
      <Problem>{sliders.problem}</Problem>
    </>
  );
}

const jointStatePublishers = (graph: Graph): string[] =>
  graph
    .getNodes()
    .filter(({ name }) => name.startsWith("joint_state_publisher"))
    .map(({ fullName }) => fullName);

export function Joints({ station }: { readonly station: Station }): VNode | null {
  const nodes = useGraph(station.graph, () => [...new Set(jointStatePublishers(station.graph))]);
  if (nodes.length === 0) return null;
  return (
    <>
      <h3>Joints</h3>
      {station.mayCommand ? (
        nodes.map((name) => <JointSliders key={name} station={station} nodeName={name} />)
      ) : (
        <p>{VIEW_ONLY}</p>
      )}
    </>
  );
}
