import type { EndpointInfo } from "@bogie/core";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useBeat, useGraph, useMounted, useOwned } from "../hooks.ts";
import type { ViewProps } from "../shell/views.ts";
import type { Station } from "../station.ts";
import { Card, Check, Choice, Empty, OldTag, themeColour } from "../ui.tsx";
import { Frames, rootsOf } from "./frames.ts";
import { Goal } from "./goal.tsx";
import { Joints } from "./joints.tsx";
import { drawableTopics, Layer } from "./layers.ts";
import { Stage } from "./stage.ts";
import { Branch } from "./tree.tsx";

const MAX_TOPICS = 64;
/** Each one that is shown crosses the radio. */
const SHOWN_AT_FIRST = 12;
const USUAL_FRAMES = ["map", "world", "odom"];
const BODY_FRAMES = ["base_link", "base_footprint"];

/** The topics that can be drawn. One whose publisher has gone stays, so that its last drawing shows as old. */
class Layers {
  readonly entries = new Map<
    string,
    { readonly source: EndpointInfo; readonly style: number; layer: Layer | undefined }
  >();
  readonly #station: Station;

  constructor(station: Station) {
    this.#station = station;
  }

  offer(sources: readonly EndpointInfo[]): void {
    for (const source of sources) {
      if (this.entries.has(source.name) || this.entries.size >= MAX_TOPICS) continue;
      this.entries.set(source.name, { source, style: this.entries.size % 6, layer: undefined });
      this.show(source.name, this.entries.size <= SHOWN_AT_FIRST);
    }
  }

  show(name: string, isShown: boolean): void {
    const entry = this.entries.get(name);
    entry?.layer?.destroy();
    if (entry) entry.layer = isShown ? new Layer(this.#station, entry.source) : undefined;
  }

  destroy(): void {
    for (const name of this.entries.keys()) this.show(name, false);
  }
}

export function SceneView({ station, rover }: ViewProps): VNode {
  useBeat(100);
  const [attach, stage] = useMounted((host: HTMLDivElement) => new Stage(host));
  const [resets, setResets] = useState(0);
  const frames = useOwned(() => new Frames(station.node), [resets]);
  const layers = useOwned(() => new Layers(station), [resets]);
  layers.offer(useGraph(station.graph, () => drawableTopics(station)));
  const [chosen, choose] = useState("");
  const [showsAxes, setShowsAxes] = useState(true);

  const known = frames.list();
  const roots = rootsOf(known);
  const entries = [...layers.entries.values()];
  const inTf = [...roots, ...known.map(({ frame }) => frame)];
  const names = [
    ...new Set([...inTf, ...entries.flatMap(({ layer }) => layer?.frame?.replace(/^\/+/, "") || [])]),
  ];
  const fixedFrame = chosen || (USUAL_FRAMES.find((name) => inTf.includes(name)) ?? names[0] ?? "");
  for (const { layer, style } of entries) {
    layer?.update(frames, fixedFrame, themeColour(`line-${style}`));
    if (layer && !layer.group.parent) stage?.scene.add(layer.group);
  }
  stage?.showAxes(showsAxes ? inTf : [], frames, fixedFrame);
  stage?.render();

  const body = BODY_FRAMES.find((name) => inTf.includes(name));
  const actions: Readonly<Record<string, () => void>> = {
    Aslant: () => stage?.look("aslant", body),
    Above: () => stage?.look("above", body),
    Closer: () => stage?.zoom(1.5),
    Further: () => stage?.zoom(1 / 1.5),
    Reset: () => setResets(resets + 1),
  };
  const tools = Object.entries(actions).map(([name, act]) => (
    <button key={name} type="button" onClick={act}>
      {name}
    </button>
  ));
  return (
    <>
      <Card title="Scene" area="stage" tools={tools}>
        <div class="scene-frame" ref={attach} />
        {names.length === 0 && (
          <Empty title="Nothing to show">
            Start a node that publishes tf, <code>robot_description</code>, a scan, a cloud, a map, a path or
            odometry. Try <code>bogie demo chair</code>.
          </Empty>
        )}
      </Card>
      <Card title="Contents" area="side">
        <div class="row">
          <span>Fixed frame</span>
          <Choice label="Fixed frame" value={fixedFrame} options={names} onChange={choose} />
        </div>
        <Goal station={station} stage={stage} namespace={rover?.namespace ?? "/"} frame={fixedFrame} />
        <Joints station={station} />
        <h3>Topics</h3>
        {entries.map(({ source: { name, typeName }, style, layer }) => (
          <Check key={name} checked={layer !== undefined} onChange={(isShown) => layers.show(name, isShown)}>
            <i class={`swatch line-${style}`} /> {name} <OldTag ageMs={layer?.ageMs ?? 0} />
            <small>{layer?.problem ? `⚠ ${layer.problem}` : typeName.split("/").at(-1)}</small>
          </Check>
        ))}
        <h3>Frames</h3>
        <Check checked={showsAxes} onChange={setShowsAxes}>
          Show their axes
        </Check>
        <ul class="tree" aria-label="The tree of frames">
          {roots.map((root) => (
            <Branch key={root} name={root} frames={known} />
          ))}
        </ul>
      </Card>
    </>
  );
}
