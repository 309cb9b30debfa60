// The floor plan of the chair's world: two rooms, joined by a doorway.

import type { PlanarPose } from "@bogie/geometry";

export type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

/** An axis-aligned rectangle on the floor, in metres. */
export interface Rectangle {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

const rectangle = (left: number, bottom: number, right: number, top: number): Rectangle => ({
  left,
  bottom,
  right,
  top,
});

const edgesOf = ({ left, bottom, right, top }: Rectangle): Segment[] => [
  [left, bottom, right, bottom],
  [right, bottom, right, top],
  [right, top, left, top],
  [left, top, left, bottom],
];

/** Both rooms. */
export const FLOOR: Rectangle = rectangle(0, 0, 9, 5);
/** The opening in the wall between them, 0.9 m wide. */
export const DOORWAY: Rectangle = rectangle(6, 2.05, 6.12, 2.95);
/** A stairwell in a corner of the first room. */
export const DROP_OFF: Rectangle = rectangle(0, 0, 1.5, 1.2);
/** The wall on both sides of the doorway, and a cupboard. */
export const OBSTACLES: readonly Rectangle[] = [
  rectangle(DOORWAY.left, FLOOR.bottom, DOORWAY.right, DOORWAY.bottom),
  rectangle(DOORWAY.left, DOORWAY.top, DOORWAY.right, FLOOR.top),
  rectangle(3, 0, 4.2, 0.6),
];
export const WALLS: readonly Segment[] = [FLOOR, ...OBSTACLES].flatMap(edgesOf);
export const DROP_EDGES: readonly Segment[] = edgesOf(DROP_OFF);
/** Facing the wall beside the doorway. */
export const START: PlanarPose = { x: 2, y: 3.8, theta: 0 };

/** Converts `segments` from the room's frame to the chair's, in which x is forward and y is left. */
export function toChairFrame({ x, y, theta }: PlanarPose, segments: readonly Segment[]): Segment[] {
  const cos = Math.cos(theta);
  const sin = Math.sin(theta);
  return segments.map(([x1, y1, x2, y2]) => [
    (x1 - x) * cos + (y1 - y) * sin,
    (y1 - y) * cos - (x1 - x) * sin,
    (x2 - x) * cos + (y2 - y) * sin,
    (y2 - y) * cos - (x2 - x) * sin,
  ]);
}
