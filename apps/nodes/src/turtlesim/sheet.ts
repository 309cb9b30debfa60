import { randomUUID } from "node:crypto";
import { type Node, type Publisher, QoS } from "@bogie/core";
import {
  KEPT_PIECES,
  LINES_PER_PIECE,
  PICTURE_CHANNEL,
  TRAIL_CHANNEL,
  TrailPiece,
  TurtlePicture,
} from "@bogie/sim/turtlesim/picture";
import { TrailLayer } from "@bogie/sim/turtlesim/trail-layer";
import type { Stroke } from "@bogie/sim/turtlesim/turtle";

/** What the turtles draw on, and what the station is told of it. */
export class Sheet {
  readonly layer: TrailLayer = new TrailLayer();
  readonly #pieces: Publisher<TrailPiece>;
  readonly #pictures: Publisher<TurtlePicture>;
  #sheet = randomUUID();
  #lines: number[][] = [];
  #shown = "";

  constructor(node: Node) {
    this.#pieces = node.createChannelPublisher(TrailPiece, TRAIL_CHANNEL, {
      ...QoS.latched,
      depth: KEPT_PIECES,
    });
    this.#pictures = node.createChannelPublisher(TurtlePicture, PICTURE_CHANNEL, QoS.latched);
  }

  draw(stroke: Stroke): void {
    const { from, to, pen } = stroke;
    this.layer.draw(stroke);
    if (this.#lines.push([from.x, from.y, to.x, to.y, pen.r, pen.g, pen.b, pen.width]) < LINES_PER_PIECE)
      return;
    this.#pieces.publish({ sheet: this.#sheet, lines: this.#lines });
    this.#lines = [];
  }

  clear(): void {
    this.layer.clear();
    this.#sheet = randomUUID();
    this.#lines = [];
  }

  /** Publishes only what has changed. */
  show(scene: Pick<TurtlePicture, "background" | "turtles">): void {
    const summary = JSON.stringify([scene, this.#sheet, this.#lines.length]);
    if (summary !== this.#shown) this.#pictures.publish({ ...scene, sheet: this.#sheet, lines: this.#lines });
    this.#shown = summary;
  }
}
