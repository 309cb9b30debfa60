import type { Graph, ParameterClient, ParameterRange } from "@bogie/core";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { messageOf } from "../format.ts";
import { useGraph, useOwned, useRedraw } from "../hooks.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { Problem } from "../ui.tsx";

const PREFIX = "zeros.";
const MAX_JOINTS = 200;
const REFRESH_MS = 2000;
const FULL_TURN: ParameterRange = { from: -Math.PI, to: Math.PI };

interface Slider {
  readonly name: string;
  readonly unit: string;
  readonly range: ParameterRange;
  value: number;
}

/** A joint_state_publisher's parameters. One request is under way at a time, and it carries the newest values. */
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
    void this.exchange();
  }

  async exchange(): Promise<void> {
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
    const names = all.filter((name) => name.startsWith(PREFIX)).slice(0, MAX_JOINTS);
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

function JointsOf({ station, nodeName }: { readonly station: Station; readonly nodeName: string }): VNode {
  const redraw = useRedraw();
  const sliders = useOwned(() => new Sliders(station.node.createParameterClient(nodeName)), [nodeName]);
  useEffect(() => {
    const refresh = (): void => void sliders.exchange().then(redraw);
    const timer = setInterval(refresh, REFRESH_MS);
    refresh();
    return () => clearInterval(timer);
  }, [sliders]);
  return (
    <>
      {sliders.list.map((slider) => {
        const [from, to] = [Number(slider.range.from), Number(slider.range.to)];
        return (
          <label key={slider.name} class="joint">
            <span>{slider.name.slice(PREFIX.length)}</span>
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
                sliders.move(slider, Math.min(Math.max(currentTarget.valueAsNumber, from), to))
              }
            />
          </label>
        );
      })}
      <Problem>{sliders.problem}</Problem>
    </>
  );
}

const publishersIn = (graph: Graph): string[] =>
  graph
    .getNodes()
    .flatMap(({ name, fullName }) => (name.startsWith("joint_state_publisher") ? fullName : []));

export function Joints({ station }: { readonly station: Station }): VNode | null {
  const nodes = useGraph(station.graph, () => [...new Set(publishersIn(station.graph))]);
  return nodes.length === 0 ? null : (
    <>
      <h3>Joints</h3>
      {station.mayCommand ? (
        nodes.map((name) => <JointsOf key={name} station={station} nodeName={name} />)
      ) : (
        <p>{VIEW_ONLY}</p>
      )}
    </>
  );
}
