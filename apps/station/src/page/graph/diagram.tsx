import { Graph, layout } from "@dagrejs/dagre";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { formatRate } from "../format.ts";
import { Empty } from "../ui.tsx";
import type { Box, Model } from "./model.ts";
import type { Rates } from "./rates.ts";

/** Laying out more would hold the page up, and nobody could read it. */
const MAX = { boxes: 300, arrows: 900 };
const MAX_LABEL = 48;
const CHARACTER_WIDTH = 7.4;
const HEIGHT = 42;

interface Point {
  readonly x: number;
  readonly y: number;
}

const labelOf = (name: string): string => (name.length > MAX_LABEL ? `…${name.slice(1 - MAX_LABEL)}` : name);
const widthOf = ({ name, kind, isMismatched }: Box): number =>
  Math.max(labelOf(name).length, isMismatched ? 16 : 7) * CHARACTER_WIDTH + (kind === "node" ? 30 : 16);

/** A smooth line that begins and ends on the first and last points. */
function curveThrough([first = { x: 0, y: 0 }, ...rest]: readonly Point[]): string {
  const pieces = rest.map(({ x, y }, index) => {
    const next = rest[index + 1];
    return next ? `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}` : `L${x} ${y}`;
  });
  return `M${first.x} ${first.y}${pieces.join("")}`;
}

function arrange({ boxes, arrows }: Model, rankdir: "LR" | "TB") {
  const graph = new Graph().setGraph({ rankdir, nodesep: 14, ranksep: 34, marginx: 8, marginy: 8 });
  // Names come from peers, and must not be taken for members of an object.
  const keys = new Map(boxes.map(({ id }, index) => [id, `box${index}`]));
  const keyOf = (id: string): string => keys.get(id) ?? "";
  for (const box of boxes) graph.setNode(keyOf(box.id), { width: widthOf(box), height: HEIGHT });
  for (const [from, to] of arrows) graph.setEdge(keyOf(from), keyOf(to), {});
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    boxes: boxes.map((box) => {
      const { x = 0, y = 0 } = graph.node(keyOf(box.id));
      return { box, x, y };
    }),
    arrows: arrows.map((ends) => ({
      ends,
      path: curveThrough(graph.edge(keyOf(ends[0]), keyOf(ends[1])).points ?? []),
    })),
  };
}

interface DiagramProps {
  readonly model: Model;
  readonly rates: Rates;
  /** 1 fits it into the card. */
  readonly zoom: number;
  readonly selected: Box | undefined;
  onSelect(box: Box): void;
}

/** Nodes are round and topics square, as in rqt_graph. */
export function Diagram({ model, rates, zoom, selected, onSelect }: DiagramProps): VNode {
  const isTooLarge = model.boxes.length > MAX.boxes || model.arrows.length > MAX.arrows;
  const drawing = useMemo(() => {
    if (isTooLarge || model.boxes.length === 0) return undefined;
    // Whichever direction leaves the text larger in a card of the usual shape.
    const cramp = ({ width, height }: { width: number; height: number }): number =>
      Math.max(width / 3, height / 2);
    const [across, down] = [arrange(model, "LR"), arrange(model, "TB")];
    return cramp(across) <= cramp(down) ? across : down;
  }, [JSON.stringify(model)]);
  if (isTooLarge)
    return (
      <Empty title={`${model.boxes.length} nodes and topics are too many to draw`}>
        Narrow them down with the filter.
      </Empty>
    );
  if (!drawing)
    return (
      <Empty title="Nothing to draw">
        Clear the filter, or start a node, such as <code>bogie run demo_nodes talker</code>.
      </Empty>
    );
  const { width, height } = drawing;
  const size = { width: `${100 * zoom}%`, height: `${100 * zoom}%`, maxWidth: `${1.3 * width * zoom}px` };
  return (
    <div class="diagram">
      <svg viewBox={`0 0 ${width} ${height}`} style={size} aria-label="Nodes and topics">
        <marker
          id="head"
          viewBox="0 0 10 10"
          refX="9"
          refY="5"
          markerWidth="9"
          markerHeight="9"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0 0 10 5 0 10z" />
        </marker>
        {drawing.arrows.map(({ ends, path }) => (
          <path
            key={ends.join()}
            class={selected && ends.includes(selected.id) ? "arrow chosen" : "arrow"}
            d={path}
            marker-end="url(#head)"
          />
        ))}
        {drawing.boxes.map(({ box, x, y }) => {
          const hertz = box.kind === "topic" ? rates.of(box.name) : undefined;
          const note = box.isMismatched ? "⚠ type mismatch" : hertz === undefined ? "" : formatRate(hertz);
          return (
            // biome-ignore lint/a11y/useSemanticElements: SVG has no button
            <g
              key={box.id}
              class={`box ${box.kind} ${box.isMismatched ? "mismatched" : ""}`}
              transform={`translate(${x} ${y})`}
              role="button"
              tabindex={0}
              aria-label={`${box.kind} ${box.name}`}
              aria-pressed={box.id === selected?.id}
              onClick={() => onSelect(box)}
              onKeyDown={({ key }) => (key === "Enter" || key === " ") && onSelect(box)}
            >
              <rect
                x={-widthOf(box) / 2}
                y={-HEIGHT / 2}
                width={widthOf(box)}
                height={HEIGHT}
                rx={box.kind === "node" ? HEIGHT / 2 : 2}
              />
              <text y={note ? -3 : 5}>{labelOf(box.name)}</text>
              <text y="14" class="note">
                {note}
              </text>
            </g>
          );
        })}
      </svg>
    </div>
  );
}
