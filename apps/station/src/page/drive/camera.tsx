import { type EndpointInfo, type Node, QoS } from "@bogie/core";
import { CompressedImage, Image } from "@bogie/msgs/sensor_msgs";
import { toRgba } from "@bogie/sensors/image";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../format.ts";
import { useGraph, useOwned } from "../hooks.ts";
import { Latest } from "../latest.ts";
import { type Station, within } from "../station.ts";
import { published } from "../topics.ts";
import { Card, Choice, Empty, Problem } from "../ui.tsx";

const NEWEST_ONLY = { ...QoS.sensorData, depth: 1 };

/** Draws a topic's pictures. One that comes while another is being decoded replaces any that waits. */
class Feed {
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
      if (width !== this.#canvas.width || height !== this.#canvas.height)
        Object.assign(this.#canvas, { width, height });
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
  /** Its first compressed topic is shown unasked. A raw one never is, as it could fill the radio. */
  readonly namespace?: string;
}

export function Camera({ station: { node, graph }, namespace }: CameraProps): VNode {
  const topics = useGraph(graph, () => published(graph, [CompressedImage, Image]));
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  // Null is off. The choice outlives its publisher, so that the last picture stays through a lost link.
  const [chosen, choose] = useState<EndpointInfo | null | undefined>(undefined);
  const usual = topics.find(
    ({ name, typeName }) =>
      namespace && typeName === CompressedImage.name && name.startsWith(within(namespace, "")),
  );
  if (chosen === undefined && usual) choose(usual);
  const feed = useOwned(
    () => (chosen && canvas ? new Feed(node, chosen, canvas) : undefined),
    [chosen, canvas],
  );
  const names = topics.map(({ name }) => name);
  const pick = (name: string): void => choose(topics.find((topic) => topic.name === name) ?? null);
  return (
    <Card
      title="Camera"
      area="camera"
      ageMs={feed?.shown.ageMs}
      tools={
        <Choice label="Camera topic" value={chosen?.name ?? ""} options={names} none="Off" onChange={pick} />
      }
    >
      <canvas ref={setCanvas} hidden={!feed?.shown.value} role="img" aria-label="The camera's picture" />
      {!chosen && names.length > 0 && <Empty title="The camera is off">Choose a topic above.</Empty>}
      {!chosen && names.length === 0 && (
        <Empty title="No camera">Start a node that publishes Image or CompressedImage.</Empty>
      )}
      {chosen && !feed?.shown.value && !feed?.problem && (
        <Empty title="No picture yet">Waiting for {chosen.name}.</Empty>
      )}
      <Problem>{feed?.problem}</Problem>
    </Card>
  );
}
