export { type Element, formatXml, parseElements } from "./elements.ts";
export { type Joint, jointPosition, jointTransform, type Mimic } from "./joint.ts";
export { type Robot, readRobot } from "./urdf.ts";
export { expandXacro, type XacroOptions } from "./xacro.ts";
