export { findRouter } from "./locate.ts";
export { type RouterProcess, startRouterProcess } from "./process.ts";
