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

/**
 * Holds the turtles' trails, and publishes them for the station to draw. Each full batch of lines is sent once, as a
 * `TrailPiece`. The batch that is still growing is sent with every picture.
 */
export class Canvas {
  /** The trails as pixels, for the turtles' colour sensors. */
  readonly layer: TrailLayer = new TrailLayer();
  readonly #pieces: Publisher<TrailPiece>;
  readonly #pictures: Publisher<TurtlePicture>;
  /** Changes whenever the canvas is cleared, so that the station drops the older pieces. */
  #drawingId = randomUUID();
  #pendingLines: number[][] = [];
  #lastPictureKey = "";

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
    this.#pendingLines.push([from.x, from.y, to.x, to.y, pen.r, pen.g, pen.b, pen.width]);
    if (this.#pendingLines.length < LINES_PER_PIECE) return;
    this.#pieces.publish({ sheet: this.#drawingId, lines: this.#pendingLines });
    this.#pendingLines = [];
  }

  clear(): void {
    this.layer.clear();
    this.#drawingId = randomUUID();
    this.#pendingLines = [];
  }

  /** Does nothing if the picture has not changed. */
  publishPicture(scene: Pick<TurtlePicture, "background" | "turtles">): void {
    const key = JSON.stringify([scene, this.#drawingId, this.#pendingLines.length]);
    if (key === this.#lastPictureKey) return;
    this.#pictures.publish({ ...scene, sheet: this.#drawingId, lines: this.#pendingLines });
    this.#lastPictureKey = key;
  }
}
