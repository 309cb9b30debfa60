export { findRouter } from "./locate.ts";
export { main } from "./main.ts";
export { type RouterProcess, startRouterProcess } from "./process.ts";
