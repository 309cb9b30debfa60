export { Chair } from "./chair.ts";
export { CLOUDS, type CloudName, Scan } from "./clouds.ts";
export { gapAround, OUTLINE } from "./outline.ts";
export { CAMERA_INFO, encodersOf, imuOf } from "./readings.ts";
export { type Area, type ChairPose, DOORWAY, DROP_OFF, FLOOR, SOLIDS, START } from "./room.ts";
