import { type Node, QoS } from "@bogie/core";
import { toDegrees } from "@bogie/geometry";
import {
  KEPT_PIECES,
  PICTURE_CHANNEL,
  TRAIL_CHANNEL,
  TrailPiece,
  TurtlePicture,
} from "@bogie/sim/turtlesim/picture";
import { PIXELS, PIXELS_PER_UNIT } from "@bogie/sim/turtlesim/turtle";
import type { VNode } from "preact";
import {
  destroyAll,
  type Resource,
  useElementResource,
  useGraph,
  useRerender,
  useResource,
} from "../hooks.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { inNamespace, namespacesWith } from "../station.ts";
import { publishedTopics } from "../topics.ts";
import { Card, EmptyState } from "../ui.tsx";

const MAX_WORLDS = 8;
/** The canvas has this many pixels for each pixel of turtlesim's window, so that trails stay sharp. */
const CANVAS_SCALE = 2;
const TURTLE_COLOURS = ["#7fd66b", "#ffb347", "#ff8fa3", "#f5e663", "#8ee3ef"];

const toPixelX = (x: number): number => x * PIXELS_PER_UNIT;
const toPixelY = (y: number): number => PIXELS - 1 - y * PIXELS_PER_UNIT;

/**
 * Draws the trails of one turtlesim. A sheet is the drawing between two clears. Lines are only ever added to a
 * sheet, so drawing one twice does no harm.
 */
class Trails implements Resource {
  readonly #context: CanvasRenderingContext2D | null;
  #earlyPieces: TrailPiece[] = [];
  #sheet: string | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.#context = canvas.getContext("2d");
    this.#context?.setTransform(CANVAS_SCALE, 0, 0, CANVAS_SCALE, 0, 0);
  }

  /** A piece may arrive before the picture that names its sheet as the current one. It is kept until then. */
  add(piece: TrailPiece): void {
    if (piece.sheet === this.#sheet) this.#draw(piece);
    else this.#earlyPieces = [...this.#earlyPieces.slice(-KEPT_PIECES), piece];
  }

  show(picture: TrailPiece): void {
    if (picture.sheet !== this.#sheet) {
      this.#sheet = picture.sheet;
      this.#context?.clearRect(0, 0, PIXELS, PIXELS);
      for (const piece of this.#earlyPieces) {
        if (piece.sheet === picture.sheet) this.#draw(piece);
      }
      this.#earlyPieces = [];
    }
    this.#draw(picture);
  }

  destroy(): void {
    this.#earlyPieces = [];
  }

  #draw({ lines }: TrailPiece): void {
    const context = this.#context;
    if (!context) return;
    for (const [x0 = 0, y0 = 0, x1 = 0, y1 = 0, r, g, b, width = 1] of lines) {
      context.strokeStyle = `rgb(${r} ${g} ${b})`;
      context.lineWidth = width;
      context.lineCap = "round";
      context.beginPath();
      context.moveTo(toPixelX(x0), toPixelY(y0));
      context.lineTo(toPixelX(x1), toPixelY(y1));
      context.stroke();
    }
  }
}

function World({ node, namespace }: { readonly node: Node; readonly namespace: string }): VNode {
  const rerender = useRerender();
  const [attach, trails] = useElementResource((canvas: HTMLCanvasElement) => new Trails(canvas));
  const feed = useResource(() => {
    if (!trails) return undefined;
    const latest: { picture?: TurtlePicture } = {};
    const onPicture = (picture: TurtlePicture): void => {
      latest.picture = picture;
      trails.show(picture);
      rerender();
    };
    const subscriptions = [
      node.createChannelSubscription(
        TurtlePicture,
        inNamespace(namespace, PICTURE_CHANNEL),
        onPicture,
        QoS.latched,
      ),
      node.createChannelSubscription(
        TrailPiece,
        inNamespace(namespace, TRAIL_CHANNEL),
        (piece) => trails.add(piece),
        {
          ...QoS.latched,
          depth: KEPT_PIECES,
        },
      ),
    ];
    return { latest, destroy: () => destroyAll(subscriptions) };
  }, [trails]);
  const { background = [0, 0, 0], turtles = [] } = feed?.latest.picture ?? {};
  const box = `0 0 ${PIXELS} ${PIXELS}`;
  return (
    <Card title={namespace === "/" ? "turtlesim" : namespace}>
      <div class="turtle-world">
        <svg viewBox={box} aria-hidden="true">
          <rect width={PIXELS} height={PIXELS} fill={`rgb(${background.join(" ")})`} />
        </svg>
        <canvas ref={attach} width={PIXELS * CANVAS_SCALE} height={PIXELS * CANVAS_SCALE} />
        <svg viewBox={box} role="img" aria-label="The turtles">
          {turtles.map(({ name, x, y, theta }, index) => (
            <g key={name} transform={`translate(${toPixelX(x)} ${toPixelY(y)})`}>
              <g
                transform={`rotate(${toDegrees(-theta)})`}
                fill={TURTLE_COLOURS[index % TURTLE_COLOURS.length]}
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
      publishedTopics(graph).map(({ name }) => name),
      PICTURE_CHANNEL,
    ),
  );
  if (namespaces.length === 0) {
    return (
      <EmptyState title="No turtlesim">
        Start <code>bogie run turtlesim turtlesim_node</code>. A stock one has a window of its own.
      </EmptyState>
    );
  }
  return namespaces
    .slice(0, MAX_WORLDS)
    .map((namespace) => <World key={namespace} node={node} namespace={namespace} />);
}
