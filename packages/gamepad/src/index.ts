export { KeyHold } from "./key-hold.ts";
export { isLayoutName, LAYOUT_NAMES, type LayoutName, type Mapping, mapPad } from "./layouts.ts";
export { PadReader, type PadStatus } from "./reader.ts";
export * from "./rover-keys.ts";
export { fromStandardGamepad } from "./standard.ts";
export { AT_REST, type PadState, toJoy } from "./state.ts";
