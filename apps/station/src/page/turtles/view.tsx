import { type Node, QoS } from "@bogie/core";
import {
  KEPT_PIECES,
  PICTURE_CHANNEL,
  TRAIL_CHANNEL,
  TrailPiece,
  TurtlePicture,
} from "@bogie/sim/turtlesim/picture";
import { PIXELS, PIXELS_PER_UNIT } from "@bogie/sim/turtlesim/turtle";
import type { VNode } from "preact";
import { type Owned, useGraph, useMounted, useOwned, useRedraw } from "../hooks.ts";
import type { ViewProps } from "../shell/views.ts";
import { namespacesWith, within } from "../station.ts";
import { published } from "../topics.ts";
import { Card, Empty } from "../ui.tsx";

const MAX_WORLDS = 8;
/** Canvas pixels for each of turtlesim's. */
const SHARPNESS = 2;
const SHELLS = ["#7fd66b", "#ffb347", "#ff8fa3", "#f5e663", "#8ee3ef"];

const across = (x: number): number => x * PIXELS_PER_UNIT;
const down = (y: number): number => PIXELS - 1 - y * PIXELS_PER_UNIT;

/** The trails of one turtlesim. Lines are only ever added, so drawing one twice does no harm. */
class Trails implements Owned {
  readonly #pen: CanvasRenderingContext2D | null;
  #pieces: TrailPiece[] = [];
  #sheet: string | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.#pen = canvas.getContext("2d");
    this.#pen?.setTransform(SHARPNESS, 0, 0, SHARPNESS, 0, 0);
  }

  /** A piece may come before the picture that says which sheet is the present one. */
  add(piece: TrailPiece): void {
    if (piece.sheet === this.#sheet) this.#draw(piece);
    else this.#pieces = [...this.#pieces.slice(-KEPT_PIECES), piece];
  }

  show(picture: TrailPiece): void {
    if (picture.sheet !== this.#sheet) {
      this.#sheet = picture.sheet;
      this.#pen?.clearRect(0, 0, PIXELS, PIXELS);
      for (const piece of this.#pieces.splice(0)) if (piece.sheet === picture.sheet) this.#draw(piece);
    }
    this.#draw(picture);
  }

  destroy(): void {
    this.#pieces = [];
  }

  #draw({ lines }: TrailPiece): void {
    const pen = this.#pen;
    if (!pen) return;
    for (const [x0 = 0, y0 = 0, x1 = 0, y1 = 0, r, g, b, width = 1] of lines) {
      Object.assign(pen, { strokeStyle: `rgb(${r} ${g} ${b})`, lineWidth: width, lineCap: "round" });
      pen.beginPath();
      pen.moveTo(across(x0), down(y0));
      pen.lineTo(across(x1), down(y1));
      pen.stroke();
    }
  }
}

function World({ node, namespace }: { readonly node: Node; readonly namespace: string }): VNode {
  const redraw = useRedraw();
  const [attach, trails] = useMounted((canvas: HTMLCanvasElement) => new Trails(canvas));
  const feed = useOwned(() => {
    if (!trails) return undefined;
    const latest: { picture?: TurtlePicture } = {};
    const onPicture = (picture: TurtlePicture): void => {
      latest.picture = picture;
      trails.show(picture);
      redraw();
    };
    const subscriptions = [
      node.createChannelSubscription(
        TurtlePicture,
        within(namespace, PICTURE_CHANNEL),
        onPicture,
        QoS.latched,
      ),
      node.createChannelSubscription(
        TrailPiece,
        within(namespace, TRAIL_CHANNEL),
        (piece) => trails.add(piece),
        {
          ...QoS.latched,
          depth: KEPT_PIECES,
        },
      ),
    ];
    return { latest, destroy: () => subscriptions.map((each) => each.destroy()) };
  }, [trails]);
  const { background = [0, 0, 0], turtles = [] } = feed?.latest.picture ?? {};
  const box = `0 0 ${PIXELS} ${PIXELS}`;
  return (
    <Card title={namespace === "/" ? "turtlesim" : namespace}>
      <div class="pond">
        <svg viewBox={box} aria-hidden="true">
          <rect width={PIXELS} height={PIXELS} fill={`rgb(${background.join(" ")})`} />
        </svg>
        <canvas ref={attach} width={PIXELS * SHARPNESS} height={PIXELS * SHARPNESS} />
        <svg viewBox={box} role="img" aria-label="The turtles">
          {turtles.map(({ name, x, y, theta }, index) => (
            <g key={name} transform={`translate(${across(x)} ${down(y)})`}>
              <g
                transform={`rotate(${(-theta * 180) / Math.PI})`}
                fill={SHELLS[index % SHELLS.length]}
                stroke="#123"
              >
                <path
                  d="M9-14 3-5M9 14 3 5M-10-13-4-5M-10 13-4 5M-18 0h8"
                  stroke-width="5"
                  stroke-linecap="round"
                />
                <circle cx="16" r="5.5" />
                <ellipse rx="13" ry="11" />
              </g>
              <text y="-22">{name}</text>
            </g>
          ))}
        </svg>
      </div>
    </Card>
  );
}

export function TurtlesView({ station: { graph, node } }: ViewProps): VNode | VNode[] {
  const namespaces = useGraph(graph, () =>
    namespacesWith(
      published(graph).map(({ name }) => name),
      PICTURE_CHANNEL,
    ),
  );
  return namespaces.length === 0 ? (
    <Empty title="No turtlesim">
      Start <code>bogie run turtlesim turtlesim_node</code>. A stock one has a window of its own.
    </Empty>
  ) : (
    namespaces
      .slice(0, MAX_WORLDS)
      .map((namespace) => <World key={namespace} node={node} namespace={namespace} />)
  );
}
