import { Marker, MarkerArray } from "@bogie/msgs/visualization_msgs";
import { DROP_OFF, FLOOR, OBSTACLES, type Rectangle } from "@bogie/sim/chair";

export const ROOM_FRAME = "room";

interface BoxStyle {
  /** The marker's namespace. */
  readonly ns: string;
  /** In metres. */
  readonly height: number;
  readonly color: { readonly r: number; readonly g: number; readonly b: number };
}

const FLOOR_STYLE: BoxStyle = { ns: "floor", height: 0.001, color: { r: 0.85, g: 0.85, b: 0.85 } };
const DROP_OFF_STYLE: BoxStyle = { ns: "drop_off", height: 0.01, color: { r: 0.8, g: 0.2, b: 0.2 } };
const OBSTACLE_STYLE: BoxStyle = { ns: "solid", height: 1, color: { r: 0.4, g: 0.4, b: 0.4 } };

function box({ left, bottom, right, top }: Rectangle, { ns, height, color }: BoxStyle): Marker {
  return Marker.create({
    header: { frame_id: ROOM_FRAME },
    ns,
    type: Marker.CUBE,
    pose: { position: { x: (left + right) / 2, y: (bottom + top) / 2, z: height / 2 } },
    scale: { x: right - left, y: top - bottom, z: height },
    color: { ...color, a: 1 },
  });
}

/** The room as boxes: the floor, the drop-off and each obstacle. The outer walls are the floor's edges. */
export function roomMarkers(): MarkerArray {
  const boxes = [
    box(FLOOR, FLOOR_STYLE),
    box(DROP_OFF, DROP_OFF_STYLE),
    ...OBSTACLES.map((obstacle) => box(obstacle, OBSTACLE_STYLE)),
  ];
  return MarkerArray.create({ markers: boxes.map((marker, id) => ({ ...marker, id })) });
}
