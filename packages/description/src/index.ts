export { type Element, formatXml, parseElements } from "./elements.ts";
export { type Joint, jointTransform, type Mimic, positionOf, type Robot, readRobot } from "./urdf.ts";
export { expandXacro, type XacroOptions } from "./xacro.ts";
