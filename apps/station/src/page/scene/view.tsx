import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { useElementResource, useGraph, useRenderInterval, useResource } from "../hooks.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { Card, Checkbox, EmptyState, Select, StaleTag } from "../ui.tsx";
import { Frames, rootsOf } from "./frames.ts";
import { Goal } from "./goal.tsx";
import { Joints } from "./joints.tsx";
import { drawableTopics } from "./layer-types.ts";
import { Layers } from "./layers.ts";
import { FrameTree } from "./tree.tsx";
import { Viewport } from "./viewport.ts";

const REFRESH_MS = 100;
const ZOOM_STEP = 1.5;
/** Until the user selects a fixed frame, it is the first of these that tf has. */
const DEFAULT_FIXED_FRAMES = ["map", "world", "odom"];
/** The camera buttons centre the view on the first of these that tf has. */
const ROBOT_FRAMES = ["base_link", "base_footprint"];

/** The frames that the layers' messages are in, without leading slashes. tf may not know them. */
function framesOfLayers(layers: Layers): string[] {
  return layers.entries
    .map(({ layer }) => layer?.frame?.replace(/^\/+/, "") ?? "")
    .filter((name) => name !== "");
}

export function SceneView({ station, rover }: ViewProps): VNode {
  useRenderInterval(REFRESH_MS);
  const [attach, viewport] = useElementResource((host: HTMLDivElement) => new Viewport(host));
  const [selectedFrame, selectFrame] = useState("");
  const [showsAxes, setShowsAxes] = useState(true);
  // Reset raises this count, which replaces the tf buffer and the layers with empty ones.
  const [resets, setResets] = useState(0);
  const frames = useMemo(() => new Frames(), [resets]);
  const layers = useResource(() => new Layers(station), [resets]);
  const topics = useGraph(station.graph, () => drawableTopics(station));

  useEffect(() => {
    const listener = frames.listen(station.node);
    return () => listener.destroy();
  }, [frames]);
  useEffect(() => layers.addTopics(topics), [layers, topics]);

  const tfFrames = frames.list();
  const roots = rootsOf(tfFrames);
  const tfNames = [...roots, ...tfFrames.map(({ frame }) => frame)];
  const frameNames = [...new Set([...tfNames, ...framesOfLayers(layers)])];
  const defaultFrame = DEFAULT_FIXED_FRAMES.find((name) => tfNames.includes(name)) ?? frameNames[0] ?? "";
  const fixedFrame = selectedFrame === "" ? defaultFrame : selectedFrame;

  // Draws after every render, and so once per refresh.
  useLayoutEffect(() => {
    if (!viewport) return;
    layers.update(viewport.scene, frames, fixedFrame);
    viewport.showAxes(showsAxes ? tfNames : [], frames, fixedFrame);
    viewport.render();
  });

  const robotFrame = ROBOT_FRAMES.find((name) => tfNames.includes(name));
  const actions: Readonly<Record<string, () => void>> = {
    "3D": () => viewport?.look("oblique", robotFrame),
    Above: () => viewport?.look("above", robotFrame),
    Closer: () => viewport?.zoom(ZOOM_STEP),
    Further: () => viewport?.zoom(1 / ZOOM_STEP),
    Reset: () => setResets(resets + 1),
  };
  const tools = Object.entries(actions).map(([name, action]) => (
    <button key={name} type="button" onClick={action}>
      {name}
    </button>
  ));
  return (
    <>
      <Card title="Scene" area="main-panel" tools={tools}>
        <div class="scene-frame" ref={attach} />
        {frameNames.length === 0 && (
          <EmptyState title="Nothing to show">
            Start a node that publishes tf, <code>robot_description</code>, a scan, a cloud, a map, a path or
            odometry. Try <code>bogie demo chair</code>.
          </EmptyState>
        )}
      </Card>
      <Card title="Contents" area="side">
        <div class="row">
          <span>Fixed frame</span>
          <Select label="Fixed frame" value={fixedFrame} options={frameNames} onChange={selectFrame} />
        </div>
        <Goal station={station} viewport={viewport} namespace={rover?.namespace ?? "/"} frame={fixedFrame} />
        <Joints station={station} />
        <h3>Topics</h3>
        {layers.entries.map(({ source: { name, typeName }, colourIndex, layer }) => (
          <Checkbox
            key={name}
            checked={layer !== undefined}
            onChange={(isShown) => layers.setShown(name, isShown)}
          >
            <i class={`swatch line-${colourIndex}`} /> {name} <StaleTag ageMs={layer?.ageMs ?? 0} />
            <small>{layer?.problem ? `⚠ ${layer.problem}` : typeName.split("/").at(-1)}</small>
          </Checkbox>
        ))}
        <h3>Frames</h3>
        <Checkbox checked={showsAxes} onChange={setShowsAxes}>
          Show their axes
        </Checkbox>
        <ul class="tree" aria-label="The tree of frames">
          {roots.map((root) => (
            <FrameTree key={root} name={root} frames={tfFrames} />
          ))}
        </ul>
      </Card>
    </>
  );
}
