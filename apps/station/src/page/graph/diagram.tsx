import { Graph, layout } from "@dagrejs/dagre";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { formatRate } from "../format.ts";
import { EmptyState } from "../ui.tsx";
import type { Box, Model } from "./model.ts";
import type { TopicRates } from "./rates.ts";

/** Laying out more than this would freeze the page, and the result would be unreadable. */
const MAX = { boxes: 300, arrows: 900 };
const MAX_LABEL_LENGTH = 48;
const CHARACTER_WIDTH = 7.4;
const BOX_HEIGHT = 42;
/** The characters that a box must have room for in its second line. */
const NOTE_LENGTH = { rate: 7, mismatch: 16 };
/** A node's rounded ends need more room. */
const PADDING = { node: 30, topic: 16 };
/** The usual proportions of the card that holds the diagram. */
const CARD_SHAPE = { width: 3, height: 2 };
/** A small diagram is enlarged by at most this factor to fill the card. */
const MAX_ENLARGEMENT = 1.3;

interface Point {
  readonly x: number;
  readonly y: number;
}

const labelOf = (name: string): string =>
  name.length > MAX_LABEL_LENGTH ? `…${name.slice(1 - MAX_LABEL_LENGTH)}` : name;

function widthOf({ name, kind, isMismatched }: Box): number {
  const noteLength = isMismatched ? NOTE_LENGTH.mismatch : NOTE_LENGTH.rate;
  return Math.max(labelOf(name).length, noteLength) * CHARACTER_WIDTH + PADDING[kind];
}

/** A box's second line. */
function noteOf(box: Box, rates: TopicRates): string {
  if (box.isMismatched) return "⚠ type mismatch";
  const hertz = box.kind === "topic" ? rates.of(box.name) : undefined;
  return hertz === undefined ? "" : formatRate(hertz);
}

/** An SVG path for a smooth curve that begins and ends on the first and last points. */
function curveThrough([first = { x: 0, y: 0 }, ...rest]: readonly Point[]): string {
  const pieces = rest.map(({ x, y }, index) => {
    const next = rest[index + 1];
    return next ? `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}` : `L${x} ${y}`;
  });
  return `M${first.x} ${first.y}${pieces.join("")}`;
}

/** Lays the model out from left to right, or from top to bottom. */
function arrange({ boxes, arrows }: Model, rankdir: "LR" | "TB") {
  const graph = new Graph().setGraph({ rankdir, nodesep: 14, ranksep: 34, marginx: 8, marginy: 8 });
  // Dagre uses ids as object keys, and any node can publish any name. So give it generated ids instead.
  const keys = new Map(boxes.map(({ id }, index) => [id, `box${index}`]));
  const keyOf = (id: string): string => keys.get(id) ?? "";
  for (const box of boxes) graph.setNode(keyOf(box.id), { width: widthOf(box), height: BOX_HEIGHT });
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

/** Arranges the model in whichever direction must shrink less to fit the card, and so has the larger text. */
function arrangeToFit(model: Model) {
  const shrinkage = ({ width, height }: { width: number; height: number }): number =>
    Math.max(width / CARD_SHAPE.width, height / CARD_SHAPE.height);
  const horizontal = arrange(model, "LR");
  const vertical = arrange(model, "TB");
  return shrinkage(horizontal) <= shrinkage(vertical) ? horizontal : vertical;
}

interface DiagramProps {
  readonly model: Model;
  readonly rates: TopicRates;
  /** At 1 the whole diagram fits the card. */
  readonly zoom: number;
  readonly selected: Box | undefined;
  onSelect(box: Box): void;
}

/** Nodes are round and topics square, as in rqt_graph. */
export function Diagram({ model, rates, zoom, selected, onSelect }: DiagramProps): VNode {
  const isTooLarge = model.boxes.length > MAX.boxes || model.arrows.length > MAX.arrows;
  const drawing = useMemo(() => {
    if (isTooLarge || model.boxes.length === 0) return undefined;
    return arrangeToFit(model);
  }, [JSON.stringify(model)]);
  if (isTooLarge)
    return (
      <EmptyState title={`${model.boxes.length} nodes and topics are too many to draw`}>
        Narrow them down with the filter.
      </EmptyState>
    );
  if (!drawing)
    return (
      <EmptyState title="Nothing to draw">
        Clear the filter, or start a node, such as <code>bogie run demo_nodes talker</code>.
      </EmptyState>
    );
  const { width, height } = drawing;
  const size = {
    width: `${100 * zoom}%`,
    height: `${100 * zoom}%`,
    maxWidth: `${MAX_ENLARGEMENT * width * zoom}px`,
  };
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
            class={selected && ends.includes(selected.id) ? "arrow selected" : "arrow"}
            d={path}
            marker-end="url(#head)"
          />
        ))}
        {drawing.boxes.map(({ box, x, y }) => {
          const note = noteOf(box, rates);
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
              onKeyDown={({ key }) => {
                if (key === "Enter" || key === " ") onSelect(box);
              }}
            >
              <rect
                x={-widthOf(box) / 2}
                y={-BOX_HEIGHT / 2}
                width={widthOf(box)}
                height={BOX_HEIGHT}
                rx={box.kind === "node" ? BOX_HEIGHT / 2 : 2}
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
