import { Marker, MarkerArray } from "@bogie/msgs/visualization_msgs";
import { DROP_OFF, FLOOR, OBSTACLES, type Rectangle } from "@bogie/sim/chair";

export const ROOM_FRAME = "room";

/** The floor, whose edges are the outer walls; what stands on it; and the drop-off. Each is a box. */
export function roomMarkers(): MarkerArray {
  const box = (ns: string, { left, bottom, right, top }: Rectangle, height: number, shade: number[]) => {
    const [r, g, b] = shade;
    return {
      header: { frame_id: ROOM_FRAME },
      ns,
      type: Marker.CUBE,
      pose: { position: { x: (left + right) / 2, y: (bottom + top) / 2, z: height / 2 } },
      scale: { x: right - left, y: top - bottom, z: height },
      color: { r, g, b, a: 1 },
    };
  };
  const boxes = [
    box("floor", FLOOR, 0.001, [0.85, 0.85, 0.85]),
    box("drop_off", DROP_OFF, 0.01, [0.8, 0.2, 0.2]),
    ...OBSTACLES.map((solid) => box("solid", solid, 1, [0.4, 0.4, 0.4])),
  ];
  return MarkerArray.create({ markers: boxes.map((marker, id) => ({ ...marker, id })) });
}
