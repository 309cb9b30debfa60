import { type EndpointInfo, type Node, QoS } from "@bogie/core";
import { CompressedImage, Image } from "@bogie/msgs/sensor_msgs";
import { toRgba } from "@bogie/sensors/image";
import { messageOf } from "@bogie/util/errors";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useGraph, useResource } from "../hooks.ts";
import { Latest } from "../latest.ts";
import { inNamespace, type Station } from "../station.ts";
import { publishedTopics } from "../topics.ts";
import { Card, EmptyState, Problem, Select } from "../ui.tsx";

const NEWEST_ONLY = { ...QoS.sensorData, depth: 1 };

/** Draws a topic's images on a canvas. While one is being decoded, only the newest of those that follow is kept. */
class CameraFeed {
  /** Set each time that an image is drawn, so its age is that of the picture on the canvas. */
  readonly shown = new Latest<true>();
  problem: string | undefined;
  readonly #canvas: HTMLCanvasElement;
  readonly #subscription: { readonly destroyed: boolean; destroy(): void };

  constructor(
    node: Node,
    { name, typeName }: Pick<EndpointInfo, "name" | "typeName">,
    canvas: HTMLCanvasElement,
  ) {
    this.#canvas = canvas;
    this.#subscription =
      typeName === Image.name
        ? node.createSubscription(
            Image,
            name,
            (image) => this.#draw(() => new ImageData(toRgba(image), image.width)),
            NEWEST_ONLY,
          )
        : node.createSubscription(
            CompressedImage,
            name,
            ({ data }) => this.#draw(() => new Blob([data.slice()])),
            NEWEST_ONLY,
          );
  }

  destroy(): void {
    this.#subscription.destroy();
  }

  async #draw(read: () => ImageBitmapSource): Promise<void> {
    if (document.hidden) return;
    try {
      const bitmap = await createImageBitmap(read());
      if (this.#subscription.destroyed) return bitmap.close();
      const { width, height } = bitmap;
      if (width !== this.#canvas.width || height !== this.#canvas.height) {
        this.#canvas.width = width;
        this.#canvas.height = height;
      }
      this.#canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
      this.shown.set(true);
      this.problem = undefined;
    } catch (error) {
      this.problem = `A picture cannot be shown: ${messageOf(error)}`;
    }
  }
}

interface CameraProps {
  readonly station: Station;
  /** The first compressed topic in this namespace is shown by default. A raw one never is, as it could saturate the radio. */
  readonly namespace?: string;
}

export function Camera({ station: { node, graph }, namespace }: CameraProps): VNode {
  const topics = useGraph(graph, () => publishedTopics(graph, [CompressedImage, Image]));
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  // Undefined means that nothing has been selected yet, and null that the user turned the camera off.
  // The selection outlives its publisher, so that the last picture stays while the link is lost.
  const [selected, select] = useState<EndpointInfo | null | undefined>(undefined);
  const defaultTopic = topics.find(
    ({ name, typeName }) =>
      namespace && typeName === CompressedImage.name && name.startsWith(inNamespace(namespace, "")),
  );
  if (selected === undefined && defaultTopic) select(defaultTopic);
  const feed = useResource(
    () => (selected && canvas ? new CameraFeed(node, selected, canvas) : undefined),
    [selected, canvas],
  );
  const names = topics.map(({ name }) => name);
  const selectByName = (name: string): void => select(topics.find((topic) => topic.name === name) ?? null);
  return (
    <Card
      title="Camera"
      area="camera"
      ageMs={feed?.shown.ageMs}
      tools={
        <Select
          label="Camera topic"
          value={selected?.name ?? ""}
          options={names}
          placeholder="Off"
          onChange={selectByName}
        />
      }
    >
      <canvas ref={setCanvas} hidden={!feed?.shown.value} role="img" aria-label="The camera's picture" />
      {!selected && names.length > 0 && (
        <EmptyState title="The camera is off">Choose a topic above.</EmptyState>
      )}
      {!selected && names.length === 0 && (
        <EmptyState title="No camera">Start a node that publishes Image or CompressedImage.</EmptyState>
      )}
      {selected && !feed?.shown.value && !feed?.problem && (
        <EmptyState title="No picture yet">Waiting for {selected.name}.</EmptyState>
      )}
      <Problem>{feed?.problem}</Problem>
    </Card>
  );
}
