import type { EndpointInfo } from "@bogie/core";
import { messageOf } from "@bogie/util/errors";
import { Group, type Object3D } from "three";
import type { Resource } from "../hooks.ts";
import { Latest } from "../latest.ts";
import type { Station } from "../station.ts";
import { LINE_COLOUR_COUNT, STALE_MS, themeColour } from "../ui.tsx";
import type { Drawing } from "./drawing.ts";
import type { Frames } from "./frames.ts";
import { type Draw, LAYER_TYPES } from "./layer-types.ts";
import { dispose } from "./shapes.ts";

const MAX_TOPICS = 64;
/** Further topics start hidden, because each one that is shown pulls its data across the radio. */
const MAX_SHOWN_BY_DEFAULT = 12;
const STALE_COLOUR = "#8a8f98";

/** Subscribes to one topic, and keeps a drawing of its newest message in `group`. */
class Layer {
  readonly group: Group = new Group();
  problem: string | undefined = "no message yet";
  readonly #latest = new Latest<Draw>();
  readonly #subscription: Resource | undefined;
  readonly #isPersistent: boolean;
  #drawn: { readonly draw: Draw; readonly colour: string; readonly drawing?: Drawing } | undefined;

  constructor(station: Station, { name, typeName }: EndpointInfo) {
    const type = LAYER_TYPES.find((each) => each.name === typeName);
    this.#isPersistent = type?.isPersistent ?? false;
    this.#subscription = type?.subscribe(station, name, this.#latest.set);
  }

  get ageMs(): number {
    return this.#isPersistent ? 0 : this.#latest.ageMs;
  }

  get frame(): string | undefined {
    return this.#drawn?.drawing?.frame;
  }

  /** Draws again if the message or the colour has changed, and places the drawing in `fixedFrame`. */
  update(frames: Frames, fixedFrame: string, ownColour: string): void {
    const draw = this.#latest.value;
    if (!draw) return;
    const colour = this.ageMs < STALE_MS ? ownColour : STALE_COLOUR;
    if (draw !== this.#drawn?.draw || colour !== this.#drawn.colour) this.#redraw(draw, colour);
    const drawing = this.#drawn?.drawing;
    if (!drawing) return;
    const stamp = this.#isPersistent ? undefined : drawing.stamp;
    this.group.visible = frames.place(this.group, fixedFrame, drawing.frame, stamp);
    this.problem = this.group.visible
      ? drawing.update?.(frames)
      : `tf has no transform from “${drawing.frame}” to “${fixedFrame}”`;
  }

  destroy(): void {
    this.#subscription?.destroy();
    dispose(this.group);
  }

  #redraw(draw: Draw, colour: string): void {
    const previous = this.#drawn?.drawing;
    try {
      const drawing = draw(colour);
      this.group.add(drawing.object);
      this.#drawn = { draw, colour, drawing };
    } catch (error) {
      this.#drawn = { draw, colour };
      this.problem = messageOf(error);
    }
    if (previous) removeAndDisposeLater(previous.object);
  }
}

/** Disposes only after the scene has been rendered, so that a shader shared with the new drawing stays compiled. */
function removeAndDisposeLater(object: Object3D): void {
  object.removeFromParent();
  queueMicrotask(() => dispose(object));
}

interface LayerEntry {
  readonly source: EndpointInfo;
  readonly colourIndex: number;
  /** Undefined while the topic is hidden. */
  layer: Layer | undefined;
}

/** The scene's topics. A topic stays listed after its publisher has gone, so that its last drawing shows as stale. */
export class Layers {
  readonly #entries = new Map<string, LayerEntry>();
  readonly #station: Station;

  constructor(station: Station) {
    this.#station = station;
  }

  get entries(): readonly Readonly<LayerEntry>[] {
    return [...this.#entries.values()];
  }

  /** Lists those of the topics that are not listed yet. */
  addTopics(sources: readonly EndpointInfo[]): void {
    for (const source of sources) {
      const index = this.#entries.size;
      if (this.#entries.has(source.name) || index >= MAX_TOPICS) continue;
      this.#entries.set(source.name, { source, colourIndex: index % LINE_COLOUR_COUNT, layer: undefined });
      this.setShown(source.name, index < MAX_SHOWN_BY_DEFAULT);
    }
  }

  setShown(name: string, isShown: boolean): void {
    const entry = this.#entries.get(name);
    if (!entry) return;
    entry.layer?.destroy();
    entry.layer = isShown ? new Layer(this.#station, entry.source) : undefined;
  }

  /** Brings every shown layer up to date, and adds new ones to `scene`. */
  update(scene: Object3D, frames: Frames, fixedFrame: string): void {
    for (const { layer, colourIndex } of this.#entries.values()) {
      if (!layer) continue;
      layer.update(frames, fixedFrame, themeColour(`line-${colourIndex}`));
      if (!layer.group.parent) scene.add(layer.group);
    }
  }

  destroy(): void {
    for (const { layer } of this.#entries.values()) layer?.destroy();
    this.#entries.clear();
  }
}
