export { Chair } from "./chair.ts";
export { CLOUDS, type CloudName, Scan } from "./clouds.ts";
export { clearanceAt, FOOTPRINT } from "./footprint.ts";
export { CAMERA_INFO, encodersOf, imuOf } from "./readings.ts";
export { DOORWAY, DROP_OFF, FLOOR, OBSTACLES, type Rectangle, START } from "./room.ts";
